<@ui.layout title=page.say("nav.alerts") section="alerts">
  <h1>${page.say("nav.alerts")}</h1>
  <#list view.items as followed><@ui.alert followed/><#else><p class="lead">${page.say("alerts.none")}</p></#list>
  <@ui.older view/>
</@ui.layout>
