<@ui.layout title=page.say("sign-in") width="narrow">
  <h1>${page.say("sign-in")}</h1>
  <#if view.providerLink?has_content>
    <p><a class="button primary" href="${view.providerLink}">${view.providerLabel?has_content?then(page.say("sign-in.with", view.providerLabel), page.say("sign-in.provider"))}</a></p>
    <h2>${page.say("sign-in.local")}</h2>
  </#if>
  <@ui.form (view.next == "/")?then("/sign-in", "/sign-in?next=" + view.next?url) "card">
    <@ui.field name="name" label="th.name" required=true complete="username"/>
    <@ui.field name="password" label="password" type="password" required=true complete="current-password"/>
    <button<#if !view.providerLink?has_content> class="primary"</#if>>${page.say("sign-in")}</button>
  </@ui.form>
  <p class="meta">${page.say("sign-in.help")}</p>
</@ui.layout>
