<@ui.layout title=page.say("failure") width="narrow">
  <h1>${page.say("failure")}</h1>
  <p class="notice bad lines" role="alert">${page.error(view)}</p>
  <p><a class="button" href="/">${page.say("nav.home")}</a></p>
</@ui.layout>
