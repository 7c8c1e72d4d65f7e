<#assign state = page.name(view.state)>
<@ui.layout title=page.say("request." + state) section="home" width="narrow">
  <@ui.crumbs [["/", page.say("nav.home")], ["/reports/" + view.report?url, view.report]]/>
  <h1>${page.say("request." + state)}</h1>
  <#if view.isOpen()>
    <progress aria-label="${page.say("request." + state)}"></progress>
    <p class="meta">${page.say("request.patience", page.time(view.dueAt))}</p>
  <#else>
    <p class="notice bad lines" role="alert">${page.error(view.note)}</p>
    <p><a href="/reports/${view.report?url}">${page.say("request.to-report")}</a></p>
  </#if>
</@ui.layout>
