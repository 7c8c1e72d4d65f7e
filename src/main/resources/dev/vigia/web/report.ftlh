<#assign report = view.report>
<@ui.layout title=page.title(report) section="home">
  <@ui.crumbs [["/", page.say("nav.home")]]/>
  <h1>${page.title(report)} <small>${report.name}</small></h1>
  <@ui.form action="/reports/${report.name?url}/runs" class="card measure" upload=true>
    <#if report.simulated><p><@ui.simulated true/> ${page.say("report.simulated", report.name)}</p></#if>
    <label class="field"><span>${page.say("report.file")}</span>
      <input type="file" name="file">
      <small>${page.say("report.file.hint", view.input)}</small>
    </label>
    <@ui.field name="as-of" label="report.as-of" type="date" hint="report.as-of.hint"/>
    <label class="tick"><input type="checkbox" name="send" value="yes"<#if page.typed("send")?has_content> checked</#if>> ${page.say("report.send")}</label>
    <button class="primary">${page.say("run-now")}</button>
  </@ui.form>
  <#if view.ledger.items?has_content>
    <h2>${page.say("report.ledger")}</h2>
    <@ui.table ["when", "cause", "state", "run", "note"]>
      <#list view.ledger.items as due>
        <tr>
          <td class="whole">${page.time(due.dueAt)}</td><td>${page.say("cause." + page.name(due.cause))}</td><td><@ui.state "due" due.state/></td>
          <td><#if due.run??><a href="/runs/${due.run}"><code>${due.run}</code></a></#if></td><td class="lines">${due.note}</td>
        </tr>
      </#list>
    </@ui.table>
    <@ui.older view.ledger/>
  </#if>
</@ui.layout>
