<@ui.layout title=page.say("nav.audit") section="audit">
  <h1>${page.say("nav.audit")}</h1>
  <@ui.table ["when", "who", "what", "detail"]>
    <#list view.items as event>
      <tr><td class="whole">${page.time(event.madeAt)}</td><td>${page.actor(event.actor)}</td><td>${page.term("event", event.action)}</td><td class="lines">${page.error(event.detail)}</td></tr>
    </#list>
  </@ui.table>
  <@ui.older view/>
</@ui.layout>
