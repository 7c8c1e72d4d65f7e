<#import "settings.ftlh" as settings>
<#import "options.ftlh" as options>
<#assign here = "/setup/reports/" + view.name?url isNew = view.proposal.offer.isPresent() readers = view.readers>
<#assign own = page.text(view.title) title = own?has_content?then(own, page.term("kind", page.name(view.kind)))>
<@ui.layout title=title section="setup">
  <@ui.crumbs [["/setup", page.say("nav.setup")]]/>
  <h1>${title} <small>${view.name}</small></h1>
  <#if isNew><@settings.wizard "details"/></#if>
  <@settings.standing view.proposal/>
  <#if !view.unreadable.isEmpty()><p class="notice bad lines" role="alert"><strong>${page.say("reading.failed")}</strong> ${page.error(view.unreadable)}</p></#if>
  <@ui.form here>
    <@settings.toolbar><button name="do" value="preview" formtarget="_blank">${page.say("setup.preview")}</button></@settings.toolbar>
    <section class="card">
      <h2>${page.text(view.sections[0].title)}</h2>
      <@options.fields view.sections[0].fields view.problem view.tables/>
      <div class="actions">
        <a href="${isNew?then(here + "/reading", "/reports/" + view.name?url)}">${page.say(isNew?then("reading.title", "setup.runs"))}</a>
      </div>
    </section>
    <section class="card">
      <h2>${page.text(view.timing[0].fields[0].option.label())}</h2>
      <div class="columns">
        <@settings.select name="days" value=view.schedule.days options=view.schedule.options() label="schedule.days" group="days"/>
        <@settings.input name="time" value=view.schedule.time type="time" label="schedule.time"/>
        <@settings.input name="words" value=view.schedule.words label="schedule.words" hint="schedule.words.hint"/>
      </div>
      <@options.fields view.timing[0].fields view.problem/>
      <@options.folded section=view.timing[1] problem=view.problem class="inner"/>
      <button name="do" value="schedule">${page.say("schedule.show")}</button>
      <#if view.nextRuns?has_content><@settings.nextRuns view.nextRuns/><#else><p class="meta">${view.paused?then(page.say("setup.paused"), page.text(view.schedule.sentence()))}.</p></#if>
    </section>
    <section class="card">
      <h2>${page.say("subject.recipients")}</h2>
      <#if !readers.editable><p>${page.say("recipients.workbook")}</p>
      <#elseif !(readers.always + readers.onAlert)?has_content><p>${page.say("recipients.no-audience")} <a href="/rules/audiences">${page.say("nav.rules")}</a></p>
      <#else>
        <@settings.recipients readers.entries view.name/>
        <@settings.newRecipients readers.always readers.hasMailServer readers.onAlert/>
      </#if>
    </section>
    <h2>${page.say("setup.more")}</h2>
    <p class="meta">${page.say("setup.rows")}</p>
    <#list view.sections[1..] as section><@options.folded section view.problem view.tables/></#list>
  </@ui.form>
</@ui.layout>
