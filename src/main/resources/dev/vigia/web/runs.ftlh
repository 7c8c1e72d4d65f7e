<#import "release.ftlh" as release>
<@ui.layout title=page.say("nav.runs") section="runs">
  <h1>${page.say("nav.runs")}</h1>
  <form class="inline">
    <select name="report" aria-label="${page.say("th.report")}">
      <option value="">${page.say("runs.all")}</option>
      <#list view.reports as report><option value="${report.name}"<#if report.name == view.report> selected</#if>>${page.title(report)} (${report.name})</option></#list>
    </select>
    <button>${page.say("show")}</button>
  </form>
  <#if view.runs.items?has_content>
    <@ui.table ["day", "report", "state", "headline", "file"]>
      <#list view.runs.items as seen>
        <#list seen.parts as part>
          <tr>
            <td class="whole"><a href="/runs/${seen.run.id}">${page.texts().date(seen.run.asOf, "medium")}</a><br><small class="meta">${seen.run.id}</small></td>
            <td>${page.text(part.title)} <small class="meta">${seen.run.report}</small> <@ui.simulated seen.run.simulated/></td>
            <td><@ui.status part.status/> <@release.state seen/></td>
            <td class="prose">${page.text(part.headline)}</td>
            <td class="whole"><@ui.pdf seen part/></td>
          </tr>
        </#list>
      </#list>
    </@ui.table>
  <#else>
    <p class="lead">${page.say("runs.none")}</p>
  </#if>
  <@ui.older view.runs "report=${view.report?url}&"/>
</@ui.layout>
