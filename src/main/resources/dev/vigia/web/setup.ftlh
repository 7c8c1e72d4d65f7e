<@ui.layout title=page.say("nav.setup") section="setup">
  <h1>${page.say("nav.setup")}</h1>
  <p class="lead">${page.say("setup.lead")}</p>
  <div class="actions">
    <a class="button primary" href="/setup/new">${page.say("new.title")}</a>
    <a class="button" href="/setup/recipients">${page.say("subject.recipients")} (${view.recipients})</a>
    <a class="button" href="/setup/organisation">${page.say("subject.organisation")}</a>
    <a class="button" href="/setup/history">${page.say("history")}</a>
  </div>
  <@ui.drafts view.drafts/>
  <h2>${page.say("reports")}</h2>
  <div class="cards">
    <#list view.reports as entry>
      <article class="card">
        <h3><a href="/setup/reports/${entry.report.name?url}">${page.title(entry.report)}</a> <small>${entry.report.name}</small></h3>
        <p>${page.text(entry.schedule.sentence())} <#if entry.paused><span class="tag waiting">${page.say("setup.paused")}</span></#if> <@ui.simulated entry.report.simulated/></p>
      </article>
    <#else>
      <p>${page.say("setup.no-report")}</p>
    </#list>
  </div>
</@ui.layout>
