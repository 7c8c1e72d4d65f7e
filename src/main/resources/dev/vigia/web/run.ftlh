<#import "release.ftlh" as release>
<#assign run = view.seen.run title = page.text(view.seen.parts[0].title)>
<@ui.layout title=title section="runs">
  <@ui.crumbs [["/runs", page.say("nav.runs")]]/>
  <h1>${title} <small>${run.report}</small></h1>
  <p class="lead">${page.texts().dateline(run.asOf)} <@ui.simulated run.simulated/> <@release.state view.seen/></p>
  <#if view.release.isPresent()><@release.notices view.seen view.release.get()/></#if>
  <#if run.late><p class="notice bad">${page.texts().say("late-input")}</p></#if>
  <#list view.seen.parts as part>
    <article class="card edged ${part.status}">
      <p class="meta"><@ui.status part.status/> ${page.text(part.title)}</p>
      <p class="headline">${page.text(part.headline)}</p>
      <p><@ui.pdf view.seen part "button primary"/></p>
    </article>
  </#list>
  <#if view.release.isPresent()><@release.decisions view.seen view.release.get()/></#if>
  <#if !["withdrawn", "corrected"]?seq_contains(view.seen.state())><@charts.ofRun view.seen/></#if>
  <h2>${page.say("run.files")}</h2>
  <ul class="files"><#list view.seen.outputs as output><li><a href="${ui.fileOf(output)}">${output.name}</a></li></#list></ul>
  <#if page.is("editor")>
    <#if !run.warnings.isEmpty()><h2>${page.say("run.warnings")}</h2><p class="lines">${page.error(run.warnings)}</p></#if>
    <h2>${page.say("run.deliveries")}</h2>
    <#if view.deliveries?has_content>
      <@ui.table ["to", "subject", "state", "note"]>
        <#list view.deliveries as message>
          <tr><td>${message.shownAddress()}</td><td class="prose">${message.subject}</td><td><@ui.state "message" message.state/></td><td>${page.error(message.note)}</td></tr>
        </#list>
      </@ui.table>
      <#if view.deliveries?filter(message -> page.name(message.state) == "refused")?has_content><p><a href="/deliveries">${page.say("deliveries.see")}</a></p></#if>
    <#else>
      <p>${page.say("run.unsent")}</p>
    </#if>
  </#if>
  <p class="meta">${page.say("run.origin", run.id, page.time(run.madeAt), run.version)}</p>
</@ui.layout>
