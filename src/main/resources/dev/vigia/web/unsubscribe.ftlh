<#assign subscription = view.subscription
         title = view.report.isPresent()?then(page.title(view.report.get()), subscription.report)
         state = subscription.isStopped()?then("stopped", "active")>
<@ui.layout title=page.say("unsubscribe." + state) width="narrow">
  <h1>${page.say("unsubscribe." + state)}</h1>
  <p class="lead">${page.say("unsubscribe." + state + ".lead", subscription.address, title)}</p>
  <p>${page.say("unsubscribe.corrections")}</p>
  <#if subscription.isStopped()>
    <@ui.form "/unsubscribe/${subscription.code}/undo"><button>${page.say("unsubscribe.undo")}</button></@ui.form>
  <#else>
    <@ui.form "/unsubscribe/${subscription.code}"><button class="primary">${page.say("unsubscribe.stop")}</button></@ui.form>
  </#if>
</@ui.layout>
