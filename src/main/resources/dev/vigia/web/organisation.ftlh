<#import "settings.ftlh" as settings>
<#import "options.ftlh" as options>
<@ui.layout title=page.say("subject.organisation") section="setup">
  <@ui.crumbs [["/setup", page.say("nav.setup")]]/>
  <h1>${page.say("subject.organisation")}</h1>
  <p class="lead">${page.say("organisation.lead")}</p>
  <@settings.standing view.proposal/>
  <@ui.form action="/setup/organisation" upload=true>
    <@settings.toolbar/>
    <div class="card"><@options.fields view.sections[0].fields view.problem/></div>
    <#list view.sections[1..] as section><@options.folded section view.problem/></#list>
  </@ui.form>
</@ui.layout>
