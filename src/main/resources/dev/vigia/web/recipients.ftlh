<#import "settings.ftlh" as settings>
<@ui.layout title=page.say("subject.recipients") section="setup">
  <@ui.crumbs [["/setup", page.say("nav.setup")]]/>
  <h1>${page.say("subject.recipients")}</h1>
  <p class="lead">${page.say("recipients.lead")}</p>
  <@settings.standing view.proposal/>
  <#if view.editable>
    <@ui.form "/setup/recipients">
      <@settings.toolbar/>
      <@settings.recipients view.entries/>
      <section class="card">
        <h2>${page.say("recipients.add")}</h2>
        <@settings.newRecipients view.audiences view.hasMailServer>
          <label class="field"><span>${page.say("th.report")}</span>
            <select name="report">
              <option value="">${page.say("runs.all")}</option>
              <#list view.reports as report><option<#if report == page.typed("report")> selected</#if>>${report}</option></#list>
            </select>
          </label>
        </@settings.newRecipients>
      </section>
    </@ui.form>
  <#else>
    <p>${page.say("recipients.workbook")}</p>
  </#if>
</@ui.layout>
