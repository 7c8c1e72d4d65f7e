<@ui.layout title=page.say("deliveries") section="home">
  <@ui.crumbs [["/", page.say("nav.home")]]/>
  <h1>${page.say("deliveries")}</h1>
  <#if view.messages?has_content>
    <p class="lead">${page.say("deliveries.lead")}</p>
    <@ui.form "/deliveries/again"><p><button class="primary">${page.say("deliveries.all-again")}</button></p></@ui.form>
    <@ui.table ["to", "subject", "state", "note", "delivery-action"]>
      <#list view.messages as message>
        <tr>
          <td>${message.address?has_content?then(message.shownAddress(), page.say("deliveries.output"))}</td>
          <td class="prose">${message.subject}<br><small>${page.time(message.madeAt)}</small></td>
          <td><@ui.state "message" message.state/></td>
          <td class="prose">${page.error(message.note)}</td>
          <td class="whole"><@ui.form "/deliveries/${message.id}/again"><button>${page.say("deliveries.again")}</button></@ui.form></td>
        </tr>
      </#list>
    </@ui.table>
    <#if view.unlisted gt 0><p class="meta">${page.say("more", view.unlisted)}</p></#if>
  <#else>
    <p class="lead">${page.say("deliveries.none")}</p>
  </#if>
  <#if view.stopped?has_content>
    <h2>${page.say("deliveries.stopped")}</h2>
    <@ui.table ["to", "stopped-report", "when"]>
      <#list view.stopped as subscription>
        <tr><td>${subscription.address}</td><td>${subscription.report}</td><td class="whole">${page.time(subscription.stoppedAt)}</td></tr>
      </#list>
    </@ui.table>
  </#if>
</@ui.layout>
