<@ui.layout title=page.say("welcome") width="narrow">
  <h1>${page.say("welcome")}</h1>
  <p class="lead">${view.name?has_content?then(page.say("welcome.invited", view.name), page.say("welcome.first"))}</p>
  <@ui.form "" "card">
    <#if !view.name?has_content><@ui.field name="name" label="th.name" required=true complete="username"/></#if>
    <@ui.newPassword/>
    <button class="primary">${page.say("welcome.enter")}</button>
  </@ui.form>
</@ui.layout>
