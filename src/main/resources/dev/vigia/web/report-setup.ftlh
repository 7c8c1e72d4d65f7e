<#import "settings.ftlh" as settings>
<#assign here = "/setup/reports/" + view.name?url isNew = view.proposal.offer.isPresent() readers = view.readers>
<#assign own = view.titles[page.language()] title = own?has_content?then(own, page.term("kind", page.name(view.kind)))>
<@ui.layout title=title section="setup">
  <@ui.crumbs [["/setup", page.say("nav.setup")]]/>
  <h1>${title} <small>${view.name}</small></h1>
  <#if isNew><@settings.wizard "details"/></#if>
  <@settings.standing view.proposal/>
  <@ui.form here>
    <@settings.toolbar><button name="do" value="preview" formtarget="_blank">${page.say("setup.preview")}</button></@settings.toolbar>
    <section class="card">
      <h2>${page.say("setup.about")}</h2>
      <div class="columns">
        <@settings.texts key="title" values=view.titles hint="key.title.hint"/>
        <#list view.details as detail>
          <#if detail.options?has_content><@settings.select name=detail.key value=detail.value options=detail.options hint="key.${detail.key}.hint"/>
          <#else><@settings.input name=detail.key value=detail.value hint="key.${detail.key}.hint"/></#if>
        </#list>
      </div>
      <div class="actions">
        <#list view.tables as table><button name="do" value="table:${page.name(table)}">${page.say("list." + page.name(table))}</button></#list>
        <a href="${isNew?then(here + "/reading", "/reports/" + view.name?url)}">${page.say(isNew?then("reading.title", "setup.runs"))}</a>
      </div>
    </section>
    <section class="card">
      <h2>${page.say("key.schedule")}</h2>
      <div class="columns">
        <@settings.select name="days" value=view.schedule.days options=view.schedule.options() label="schedule.days" group="days"/>
        <@settings.input name="time" value=view.schedule.time type="time" label="schedule.time"/>
        <@settings.input name="words" value=view.schedule.words label="schedule.words" hint="schedule.words.hint"/>
        <#if !isNew><@settings.select name="paused" value=view.paused?then("yes", "") options=["", "yes"] label="th.state" group="running" hint="key.paused.hint"/></#if>
      </div>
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
    <#if page.name(view.kind) == "mortality">
      <section class="card">
        <h2>${page.say("events.title")}</h2>
        <p class="meta">${page.say("events.lead")}</p>
        <ul class="changes">
          <#list view.events as event>
            <li><strong>${event.name!}</strong> ${event.from!} – ${event.to!} <button class="plain" name="do" value="remove-event:${event.from!} ${event.to!} ${event.name!}">${page.say("setup.remove")}</button></li>
          </#list>
        </ul>
        <div class="columns three">
          <@ui.field name="event-name" label="th.name"/><@ui.field name="event-from" label="events.from" type="date"/><@ui.field name="event-to" label="events.to" type="date"/>
        </div>
        <button name="do" value="event">${page.say("events.add")}</button>
      </section>
    </#if>
  </@ui.form>
</@ui.layout>
