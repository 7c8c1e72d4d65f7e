<#macro rights role audiences company>
  <label class="field"><span>${page.say("th.role")}</span>
    <select name="role"><#list ["reader", "editor", "approver", "admin"] as each><option value="${each}"<#if each == role> selected</#if>>${page.say("role." + each)}: ${page.say("role." + each + ".may")}</option></#list></select>
  </label>
  <@ui.field name="audiences" label="th.audiences" value=audiences hint="accounts.audiences"/>
  <@ui.field name="company" label="th.company" value=company hint="accounts.company"/>
</#macro>
<@ui.layout title=page.say("nav.accounts") section="accounts">
  <h1>${page.say("nav.accounts")}</h1>
  <#if view.link?has_content><p class="notice good" role="status">${page.say("accounts.link", view.invited)} <code class="secret">${view.link}</code></p></#if>
  <#list view.accounts as account>
    <details class="card measure">
      <summary><strong>${account.name}</strong> <@ui.state "role" account.role/> <span class="meta">${account.audiences?split("|")?map(audience -> page.value(audience))?join(", ")} ${account.company}</span>
        <#if view.isOfProvider(account)><span class="tag">${page.say("accounts.provider")}</span></#if>
        <#if account.disabled><span class="tag failed">${page.say("accounts.disabled")}</span><#elseif !account.passwordHash?has_content><span class="tag waiting">${page.say("accounts.invited")}</span></#if>
      </summary>
      <@ui.form "/accounts/change">
        <input type="hidden" name="account" value="${account.name}">
        <#if view.isOfProvider(account)><p class="meta">${page.say("accounts.provider.rights")}</p><#else><@rights page.name(account.role) account.audiences account.company/></#if>
        <label class="tick"><input type="checkbox" name="disabled" value="yes"<#if account.disabled> checked</#if>> ${page.say("accounts.disabled")}</label>
        <div class="actions"><button>${page.say("save")}</button><button formaction="/accounts/invitation">${page.say(view.isOfProvider(account)?then("accounts.make-local", "accounts.invite"))}</button></div>
        <#if view.hasProvider && account.name != page.account()>
          <details><summary>${page.say(view.isOfProvider(account)?then("accounts.hand-over.again", "accounts.hand-over"))}</summary>
            <p>${page.say("accounts.hand-over.effect", account.name)}</p>
            <button formaction="/accounts/handover">${page.say("accounts.hand-over.confirm")}</button>
          </details>
        </#if>
      </@ui.form>
    </details>
  </#list>
  <h2>${page.say("accounts.new")}</h2>
  <@ui.form "/accounts" "card measure">
    <@ui.field name="name" label="th.name" required=true/>
    <@rights page.typed("role") page.typed("audiences") page.typed("company")/>
    <button class="primary">${page.say("accounts.add")}</button>
  </@ui.form>
</@ui.layout>
