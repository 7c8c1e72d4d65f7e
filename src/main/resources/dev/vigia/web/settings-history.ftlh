<#import "settings.ftlh" as settings>
<@ui.layout title=page.say("history") section="setup">
  <@ui.crumbs [["/setup", page.say("nav.setup")]]/>
  <h1>${page.say("history")}</h1>
  <#list view.items as revision>
    <#assign edition = revision.edition>
    <article class="card">
      <@ui.edition edition/>
      <#if edition.reason?has_content><p><q>${edition.reason}</q></p></#if>
      <@settings.changes revision.changes/>
      <@ui.form "/setup/history/undo"><input type="hidden" name="edition" value="${edition.id}"><button>${page.say("setup.undo", edition.id)}</button></@ui.form>
    </article>
  <#else>
    <p class="lead">${page.say("setup.no-history")}</p>
  </#list>
  <@ui.older view/>
</@ui.layout>
