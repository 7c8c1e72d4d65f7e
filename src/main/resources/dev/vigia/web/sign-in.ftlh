<@ui.layout title=page.say("sign-in") width="narrow">
  <h1>${page.say("sign-in")}</h1>
  <@ui.form "" "card">
    <@ui.field name="name" label="th.name" required=true complete="username"/>
    <@ui.field name="password" label="password" type="password" required=true complete="current-password"/>
    <button class="primary">${page.say("sign-in")}</button>
  </@ui.form>
  <p class="meta">${page.say("sign-in.help")}</p>
</@ui.layout>
