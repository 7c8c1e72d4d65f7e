<@ui.layout title=page.say("nav.rules") section="rules">
  <h1>${page.say("nav.rules")}</h1>
  <p class="lead">${page.say("rules.lead")}</p>
  <@ui.drafts view.drafts/>
  <div class="cards">
    <#list view.tables as entry>
      <article class="card">
        <h3><a href="/rules/${entry.kind.name}">${page.phrase(entry.kind.title())}</a></h3>
        <p>${page.phrase(entry.kind.purpose())}</p>
        <#if entry.changed.isPresent()><p class="meta">${page.say("rules.changed", page.time(entry.changed.get().madeAt))}</p></#if>
      </article>
    </#list>
  </div>
</@ui.layout>
