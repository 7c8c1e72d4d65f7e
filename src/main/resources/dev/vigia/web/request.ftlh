<#assign state = page.name(view.state)>
<@ui.layout title=page.say("request." + state) section="home" width="narrow">
  <@ui.crumbs [["/", page.say("nav.home")], ["/reports/" + view.report?url, view.report]]/>
  <h1>${page.say("request." + state)}</h1>
  <#if view.isOpen()>
    <progress aria-label="${page.say("request." + state)}"></progress>
    <p class="meta">${page.say("request.patience", page.time(view.dueAt))}</p>
  <#else>
    <p class="notice bad lines" role="alert">${view.note}</p>
  </#if>
</@ui.layout>
