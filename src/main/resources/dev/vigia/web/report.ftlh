<#import "release.ftlh" as release>
<#assign report = view.report>
<@ui.layout title=page.title(report) section="home">
  <@ui.crumbs [["/", page.say("nav.home")]]/>
  <h1>${page.title(report)} <small>${report.name}</small></h1>
  <p class="actions"><a class="button" href="/setup/reports/${report.name?url}">${page.say("nav.setup")}</a></p>
  <#if view.stopped.isPresent()>
    <#assign stopped = view.stopped.get()>
    <@ui.form "/reports/${report.name?url}/acceptance" "notice bad">
      <strong>${page.say("stopped.title", page.time(stopped.madeAt))}</strong>
      <@release.findings page.text(stopped.findings)/>
      <p>${page.say("stopped.how")}</p>
      <input type="hidden" name="delivery" value="${stopped.id}">
      <button>${page.say("stopped.accept")}</button>
    </@ui.form>
  </#if>
  <@ui.form action="/reports/${report.name?url}/runs" class="card measure" upload=true>
    <#if report.simulated><p><@ui.simulated true/> ${page.say("report.simulated", report.name)}</p></#if>
    <#if view.source?has_content>
      <p>${page.say("report.source", view.source)}</p>
    <#else>
      <label class="field"><span>${page.say("report.file")}</span>
      <input type="file" name="file">
      <small>${page.say("upload.hint", view.input)}</small>
    </label>
    </#if>
    <@ui.field name="as-of" label="report.as-of" type="date" hint="report.as-of.hint"/>
    <label class="tick"><input type="checkbox" name="send" value="yes"<#if page.typed("send")?has_content> checked</#if>> ${page.say("report.send")}</label>
    <button class="primary">${page.say("run-now")}</button>
  </@ui.form>
  <@charts.ofLatestRun report.name/>
  <#if view.uploads?has_content>
    <h2>${page.say("uploads")}</h2>
    <@ui.table ["when", "file", "who", "state"]>
      <#list view.uploads as upload>
        <tr>
          <td class="whole">${page.time(upload.madeAt)}</td><td><a href="/uploads/${upload.id}">${upload.name}</a></td>
          <td>${page.actor(upload.actor)}</td><td><@ui.state "upload" upload.state/></td>
        </tr>
      </#list>
    </@ui.table>
  </#if>
  <#if view.dueRuns.items?has_content>
    <h2>${page.say("report.recent-runs")}</h2>
    <@ui.table ["when", "cause", "state", "run", "note"]>
      <#list view.dueRuns.items as due>
        <tr>
          <td class="whole">${page.time(due.dueAt)}</td><td>${page.say("cause." + page.name(due.cause))}</td><td><@ui.state "due" due.state/></td>
          <td><#if due.run??><a href="/runs/${due.run}"><code>${due.run}</code></a></#if></td><td class="lines">${page.error(due.note)}</td>
        </tr>
      </#list>
    </@ui.table>
    <@ui.older view.dueRuns/>
  </#if>
</@ui.layout>
