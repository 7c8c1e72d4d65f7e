<#import "settings.ftlh" as settings>
<#assign values = view.values>
<@ui.layout title=page.say("subject.organisation") section="setup">
  <@ui.crumbs [["/setup", page.say("nav.setup")]]/>
  <h1>${page.say("subject.organisation")}</h1>
  <p class="lead">${page.say("organisation.lead")}</p>
  <@settings.standing view.proposal/>
  <@ui.form action="/setup/organisation" upload=true>
    <@settings.toolbar/>
    <div class="card columns">
      <@settings.texts key="organisation" values=view.names/>
      <div>
        <label class="field"><span>${page.say("key.logo")}</span><input type="file" name="file" accept=".png,.jpg,.jpeg"><small>${page.say("key.logo.hint")}</small></label>
        <#if values["logo"]??>
          <p><img class="logo" src="/setup/organisation/logo" alt="${page.say("key.logo")}"> <button class="plain" name="do" value="remove-logo">${page.say("setup.remove")}</button></p>
        </#if>
      </div>
      <@settings.input name="colour" type="color" value=(values["colour"]!view.usualColour)?ensure_starts_with("#")?lower_case hint="key.colour.hint"/>
      <@settings.select name="time-zone" value=values["time-zone"]!"" options=view.zones/>
      <@settings.select name="holidays" value=values["holidays"]!"" options=view.calendars hint="key.holidays.hint"/>
    </div>
  </@ui.form>
</@ui.layout>
