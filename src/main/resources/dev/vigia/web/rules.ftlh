<@ui.layout title=page.say("nav.rules") section="rules">
  <h1>${page.say("nav.rules")}</h1>
  <p class="lead">${page.say("rules.lead")}</p>
  <#if view.newerDefaults><p class="notice">${page.say("rules.newer-defaults")}</p></#if>
  <#if view.unloadable?has_content>
    <div class="notice bad"><strong>${page.say("rules.unloadable")}</strong>
      <ul>
        <#list view.unloadable[0..*20] as problem>
          <li><#if problem.file?has_content><code>${problem.file?replace("\\", "/")?keep_after_last("rules/")}</code><#if problem.row gt 0>, ${page.say("row", problem.row)?lower_case}</#if><#if problem.column?has_content>, <code>${problem.column}</code></#if>: </#if>${page.text(problem.sentence)}</li>
        </#list>
      </ul>
    </div>
  </#if>
  <@ui.drafts view.drafts/>
  <div class="cards">
    <#list view.tables as entry>
      <article class="card">
        <h2><a href="/rules/${entry.kind.name}">${page.text(entry.kind.label())}</a></h2>
        <p>${page.text(entry.kind.description())}</p>
        <#if entry.changed.isPresent()><p class="meta">${page.say("rules.changed", page.time(entry.changed.get().madeAt))}</p></#if>
      </article>
    </#list>
  </div>
</@ui.layout>
