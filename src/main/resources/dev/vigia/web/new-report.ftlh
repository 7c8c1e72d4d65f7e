<#import "settings.ftlh" as settings>
<@ui.layout title=page.say("new.title") section="setup">
  <@ui.crumbs [["/setup", page.say("nav.setup")]]/>
  <h1>${page.say("new.title")}</h1>
  <@settings.wizard "data"/>
  <p class="lead measure">${page.say("new.lead")}</p>
  <@ui.form action="/setup/new" class="card measure" upload=true>
    <label class="field"><span>${page.say("new.file")}</span>
      <input type="file" name="file" required>
      <small>${page.say("new.file.hint")}</small>
    </label>
    <button class="primary">${page.say("new.upload")}</button>
  </@ui.form>
  <#if view?has_content>
    <@ui.form action="/setup/new/source" class="card measure">
      <label class="field"><span>${page.say("new.source")}</span>
        <select name="source"><#list view as source><option>${source}</option></#list></select>
        <small>${page.say("new.source.hint")}</small>
      </label>
      <button>${page.say("new.fetch")}</button>
    </@ui.form>
  </#if>
</@ui.layout>
