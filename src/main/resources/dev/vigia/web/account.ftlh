<@ui.layout title=view.account.name section="account">
  <h1>${view.account.name} <@ui.state "role" view.account.role/></h1>
  <#if view.newToken?has_content><p class="notice good" role="status">${page.say("token.once")} <code class="secret">${view.newToken}</code></p></#if>
  <#if view.isOfProvider()>
  <p class="measure">${page.say("account.provider")}</p>
  <#if view.account.audiences?has_content><p>${page.say("th.audiences")}: ${view.account.audiences} ${view.account.company}</p></#if>
  <#else>
  <h2>${page.say("password")}</h2>
  <@ui.form "/account/password" "card measure">
    <@ui.field name="current" label="password.current" type="password" required=true complete="current-password"/>
    <@ui.newPassword/>
    <button>${page.say("password.change")}</button>
  </@ui.form>
  <h2>${page.say("tokens")}</h2>
  <p>${page.say("tokens.lead")} <a href="/api/openapi.json">OpenAPI</a></p>
  <#if view.tokens?has_content>
    <@ui.table ["purpose", "used", "expires", "action"]>
      <#list view.tokens as token>
        <tr><td>${token.label}</td><td>${page.time(token.usedAt)}</td><td>${page.time(token.expiresAt)}</td>
          <td><@ui.form "/account/revocation"><button class="plain" name="token" value="${token.digest}">${page.say("token.revoke")}</button></@ui.form></td></tr>
      </#list>
    </@ui.table>
  </#if>
  <@ui.form "/account/tokens" "card measure"><@ui.field name="label" label="th.purpose" required=true/><button>${page.say("token.make")}</button></@ui.form>
  </#if>
</@ui.layout>
