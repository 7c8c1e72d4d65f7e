<#assign kind = view.kind title = page.text(kind.label())>
<@ui.layout title="${page.say('history')}: ${title}" section="rules">
  <@ui.crumbs [["/rules", page.say("nav.rules")], ["/rules/" + kind.name, title]]/>
  <h1>${page.say("history")}</h1>
  <#list view.revisions.items as revision>
    <#assign edition = revision.edition>
    <article class="card">
      <@ui.edition edition/>
      <#if revision.reason?has_content><p><q>${revision.reason}</q></p></#if>
      <#if revision.despite?has_content><p class="notice bad">${page.say("history.despite")} <q>${revision.despite}</q></p></#if>
      <#if revision.changes?has_content><@ui.changes revision.changes/><#else><p>${page.say("history.same")}</p></#if>
      <#if page.is("approver")>
        <p><a class="button" href="/rules/${kind.name}/rollback?edition=${edition.id}">${page.say("history.roll-back", edition.id)}</a></p>
      </#if>
    </article>
  <#else>
    <p class="lead">${page.say("history.none")}</p>
  </#list>
  <@ui.older view.revisions/>
</@ui.layout>
