<#import "release.ftlh" as release>
<@ui.layout title=page.say("nav.home") section="home">
  <#assign waiting = view.alerts?filter(followed -> page.name(followed.alert.state) == "open")?size>
  <#assign isNew = !view.reports?has_content && page.is("editor")>
  <h1><#if isNew>${page.say("setup.no-report")}
    <#elseif view.waiting.bulletins?has_content>${page.say((view.waiting.bulletins?size == 1)?then("waiting.one", "waiting.many"), view.waiting.bulletins?size)}
    <#else>${page.say("home." + (waiting == 0)?then("none", (waiting == 1)?then("one", "many")), waiting)}</#if></h1>
  <#if isNew><p><a class="button primary" href="/setup/new">${page.say("new.title")}</a></p></#if>
  <#if !view.refusedChange.isEmpty()>
    <p class="notice bad lines"><strong>${page.say("home.refused")}</strong>
${page.error(view.refusedChange)}</p>
  </#if>
  <#list view.failingDeliveries as failure>
    <p class="notice bad lines"><strong>${page.say("deliveries.failing." + page.name(failure.channel), page.time(failure.since), failure.messages)}</strong>
${page.error(failure.cause)}
<a href="/deliveries">${page.say("deliveries.see")}</a></p>
  </#list>
  <#if view.refusedMessages gt 0>
    <p class="notice bad">${page.say("deliveries.refused", view.refusedMessages)} <a href="/deliveries">${page.say("deliveries.see")}</a></p>
  </#if>
  <@release.waiting view.waiting/>
  <#list view.alerts[0..*3] as followed><@ui.alert followed/></#list>
  <#if view.alerts?size gt 3><p><a href="#alerts">${page.say("more", view.alerts?size - 3)}</a></p></#if>
  <@ui.drafts view.drafts/>
  <#if !isNew><h2>${page.say("reports")}</h2></#if>
  <div class="cards">
    <#list view.reports as standing>
      <#assign report = standing.report>
      <article class="card report">
        <h3>${page.title(report)} <small>${report.name}</small></h3>
        <#if standing.latest.isPresent()>
          <#assign seen = standing.latest.get()>
          <#list seen.parts as part>
            <p class="meta"><@ui.status part.status/> <@ui.simulated seen.run.simulated/>
              <a href="/runs/${seen.run.id}">${page.texts().date(seen.run.asOf)}</a><#if seen.parts?size gt 1> · ${page.text(part.title)}</#if></p>
            <p>${page.text(part.headline)} <@ui.pdf seen part "whole"/></p>
          </#list>
          <@charts.small seen/>
        <#else>
          <p class="meta">${page.say("home.never")} <@ui.simulated report.simulated/></p>
        </#if>
        <footer>
          <span class="meta">
            <#if standing.overdueSince.isPresent()><span class="tag failed">${page.say("home.overdue", page.time(standing.overdueSince.get()))}</span></#if>
            <#if standing.nextRun.isPresent()>${page.say("home.next", page.time(standing.nextRun.get()))}
            <#else>${page.say(report.timing.onArrival?then("home.on-arrival", "home.unscheduled"))}</#if>
            <#if page.is("editor")>· <a href="/setup/reports/${report.name?url}">${page.say("nav.setup")}</a></#if>
          </span>
          <#if page.is("editor")><a class="button" href="/reports/${report.name?url}">${page.say("run-now")}</a></#if>
        </footer>
      </article>
    <#else>
      <#if !isNew><p class="meta">${page.say("home.nothing")}</p></#if>
    </#list>
  </div>
  <#if view.alerts?size gt 3>
    <h2 id="alerts">${page.say("nav.alerts")}</h2>
    <#list view.alerts[3..] as followed><@ui.alert followed/></#list>
  </#if>
  <p class="meta">${page.say("times-in", page.zone())}</p>
</@ui.layout>
