<#import "impact.ftlh" as impact>
<#assign proposal = view.proposal draft = proposal.draft title = page.text(proposal.kind.label())>
<#assign here = "/drafts/" + draft.id submitted = page.name(draft.state) == "submitted">
<#assign casesFail = view.cases.isPresent() && view.cases.get().failures?has_content>
<#macro decision action class="">
  <@ui.form "${here}/${action}" class><input type="hidden" name="seen" value="${proposal.digest()}"><#nested></@ui.form>
</#macro>
<@ui.layout title="${page.say('steps.review')}: ${title}" section="rules">
  <@ui.crumbs [["/rules", page.say("nav.rules")], ["/rules/" + proposal.kind.name, title]]/>
  <h1>${page.say("review.title", title)}</h1>
  <@ui.steps submitted?then("approval", "review")/>
  <#if submitted><p class="notice">${page.say("review.asked", draft.author, page.time(draft.changedAt))} <q>${draft.reason}</q></p></#if>
  <#if draft.answer?has_content><p class="notice bad">${page.say("review.answer")} <q>${draft.answer}</q></p></#if>
  <#if proposal.conflicts?has_content>
    <p class="notice bad">${page.say("review.conflicts")}</p>
    <@ui.conflicts proposal.conflicts proposal.kind/>
    <#if view.own>
      <@decision "settlement" "actions"><button name="keep" value="own">${page.say("review.keep-own")}</button><button name="keep" value="theirs">${page.say("review.keep-theirs")}</button></@decision>
    </#if>
  <#elseif proposal.overtaken>
    <p class="notice">${page.say("review.overtaken")}</p>
  </#if>

  <h2>${page.say("review.changes")}</h2>
  <#if view.changes?has_content><div class="card"><@ui.changes view.changes/></div><#else><p>${page.say("review.same")}</p></#if>
  <#if view.changes?size gt 50><p><a href="${here}/excel">${page.say("table.download")}</a></p></#if>

  <h2>${page.say("review.check")}</h2>
  <#assign uncompared = view.reports?has_content && !view.compared>
  <#if view.problems?has_content><@ui.problems view.problems proposal.kind view.own?then(here, "")/>
  <#elseif !uncompared><p class="passed">${page.say("review.sound")}</p></#if>
  <#if uncompared><p>${page.say(view.waiting?then("review.comparing", "review.uncompared"))}</p></#if>
  <#if casesFail>
    <p>${page.say("review.cases-fail")}</p><@ui.problems view.cases.get().failures proposal.kind view.own?then(here + "/cases", "")/>
  <#elseif view.cases.isPresent() && view.cases.get().count gt 0>
    <p class="passed">${page.say("review.cases-pass", view.cases.get().count)}</p>
  </#if>

  <#if view.reports?has_content>
    <div class="heading">
      <h2>${page.say("review.impact")}</h2>
      <nav class="tabs" aria-label="${page.say("review.period")}">
        <#list [1, 3, 5] as years><a href="${here}/review?years=${years}"<#if years == view.years> aria-current="true"</#if>>${page.say((years == 1)?then("review.year", "review.years"), years)}</a></#list>
      </nav>
    </div>
    <#if view.waiting>
      <div class="card" role="status"><progress aria-label="${page.say("review.impact")}"></progress>
        <p>${page.say("review.waiting")} <a href="${here}/review?years=0">${page.say("review.skip")}</a></p></div>
    </#if>
    <#list view.trials as trial>
      <article class="card impact">
        <h3>${page.title(trial.report)} <small>${trial.report.name}</small> <@ui.simulated trial.report.simulated/></h3>
        <#if trial.impact.isPresent()><@impact.show trial.impact.get()/><#else><p class="lines">${trial.failure.isEmpty()?then(page.say("review.no-history"), page.error(trial.failure))}</p></#if>
        <#if view.own && trial.days?has_content>
          <@ui.form "${here}/past-day" "actions">
            <input type="hidden" name="report" value="${trial.report.name}"><span>${page.say("cases.keep-day")}</span>
            <#list trial.days as day><button name="day" value="${day}">${page.texts().date(day, "medium")}</button></#list>
          </@ui.form>
        </#if>
      </article>
    </#list>
    <div class="actions">
      <#list view.reports as report><a class="button" href="${here}/preview/${report.name?url}" target="_blank">${page.say("review.preview", page.title(report) + " (" + report.name + ")")}</a></#list>
    </div>
  </#if>

  <#if !view.waiting>
    <@ui.decision draft proposal.digest() view casesFail/>
  </#if>
  <div class="actions">
    <#if view.own><a class="button" href="${here}">${page.say("review.edit")}</a><a class="button" href="${here}/cases">${page.say("cases.edit")}</a></#if>
    <#if view.own || page.is("admin")><@decision "discard"><button class="plain">${page.say("review.discard")}</button></@decision></#if>
  </div>
</@ui.layout>
