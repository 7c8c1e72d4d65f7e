<#import "impact.ftlh" as impact>
<#assign proposal = view.proposal draft = proposal.draft title = page.phrase(proposal.kind.title())>
<#assign here = "/drafts/" + draft.id submitted = page.name(draft.state) == "submitted">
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
    <@ui.conflicts proposal.conflicts/>
    <#if view.own>
      <@decision "settlement" "actions"><button name="keep" value="own">${page.say("review.keep-own")}</button><button name="keep" value="theirs">${page.say("review.keep-theirs")}</button></@decision>
    </#if>
  <#elseif proposal.overtaken>
    <p class="notice">${page.say("review.overtaken")}</p>
  </#if>

  <h2>${page.say("review.changes")}</h2>
  <#list view.changes[0..*50] as change>
    <article class="card">
      <h3>${change.rule} <@ui.state "change" change.kind/></h3>
      <#if change.after.isPresent()><p>${page.phrase(change.after.get())}</p><#elseif change.before.isPresent()><p><del>${page.phrase(change.before.get())}</del></p></#if>
      <ul class="changes"><#list change.cells as cell><li><@ui.difference cell/></li></#list></ul>
    </article>
  <#else>
    <p>${page.say("review.same")}</p>
  </#list>
  <#if view.changes?size gt 50><p>${page.say("more", view.changes?size - 50)} <a href="${here}/excel">${page.say("table.download")}</a></p></#if>

  <h2>${page.say("review.check")}</h2>
  <#if view.problems?has_content><@ui.problems view.problems view.own?then(here, "")/><#else><p class="passed">${page.say("review.sound")}</p></#if>
  <#if view.cases.isPresent()>
    <#assign cases = view.cases.get()>
    <#if cases.failures?has_content><p>${page.say("review.cases-fail")}</p><@ui.problems cases.failures/>
    <#elseif cases.count gt 0><p class="passed">${page.say("review.cases-pass", cases.count)}</p></#if>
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
        <h3>${page.title(trial.report)} <@ui.simulated trial.report.simulated/></h3>
        <#if trial.impact.isPresent()><@impact.show trial.impact.get()/><#else><p class="lines">${trial.failure?has_content?then(trial.failure, page.say("review.no-history"))}</p></#if>
      </article>
    </#list>
    <div class="actions">
      <#list view.reports as report><a class="button" href="${here}/preview/${report.name?url}" target="_blank">${page.say("review.preview", page.title(report))}</a></#list>
    </div>
  </#if>

  <#if !view.waiting>
    <h2>${page.say("review.decision")}</h2>
    <#if view.own && !submitted && view.isReady()>
      <@decision "submission" "card measure">
        <@ui.field name="reason" label="review.reason" hint="review.reason.hint" required=true value=page.typed("reason")?has_content?then(page.typed("reason"), draft.reason)/>
        <button class="primary">${page.say(view.mayApprove?then("review.publish", "review.submit"))}</button>
      </@decision>
    <#elseif submitted && view.mayApprove>
      <div class="card measure">
        <#if view.isReady()><@decision "approval"><p><button class="primary">${page.say("review.approve")}</button></p></@decision></#if>
        <@decision "return"><@ui.field name="answer" label="review.why-not" required=true/><button>${page.say("review.send-back")}</button></@decision>
      </div>
    <#else>
      <p>${page.say(submitted?then("review.awaits", view.own?then("review.not-ready", "review.unfinished")), draft.author)}</p>
    </#if>
  </#if>
  <div class="actions">
    <#if view.own><a class="button" href="${here}">${page.say("review.edit")}</a></#if>
    <#if view.own || page.is("admin")><@decision "discard"><button class="plain">${page.say("review.discard")}</button></@decision></#if>
  </div>
</@ui.layout>
