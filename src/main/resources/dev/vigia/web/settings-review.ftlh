<#import "settings.ftlh" as settings>
<#assign proposal = view.proposal draft = view.draft title = page.text(view.title) here = "/drafts/" + draft.id>
<#assign submitted = page.name(draft.state) == "submitted">
<@ui.layout title=page.say("review.title", title) section="setup">
  <@ui.crumbs [["/setup", page.say("nav.setup")]]/>
  <h1>${page.say("review.title", title)}</h1>
  <#if proposal.offer.isPresent()><@settings.wizard "publish"/></#if>
  <#if submitted><p class="notice">${page.say("review.asked", draft.author, page.time(draft.changedAt))} <q>${draft.reason}</q></p></#if>
  <#if draft.answer?has_content><p class="notice bad">${page.say("review.answer")} <q>${draft.answer}</q></p></#if>
  <#if proposal.conflicts?has_content><p class="notice bad">${page.say("setup.conflicts", proposal.conflicts?join(", "))}</p></#if>
  <h2>${page.say("review.changes")}</h2>
  <#if view.changes?has_content><div class="card"><@settings.changes view.changes/></div><#else><p>${page.say("setup.same")}</p></#if>
  <h2>${page.say("review.check")}</h2>
  <#if view.problems?has_content><@settings.problems view.problems/><#else><p class="passed">${page.say("setup.valid")}</p></#if>
  <@settings.nextRuns view.nextRuns/>
  <div class="actions">
    <#list view.previews as report><a class="button" href="${here}/preview/${report?url}" target="_blank">${page.say("review.preview", report)}</a></#list>
  </div>
  <@ui.decision draft proposal.digest() view/>
  <div class="actions">
    <#if view.own><a class="button" href="${here}">${page.say("setup.back")}</a></#if>
    <#if view.own || page.is("admin")><@ui.form "${here}/discard"><button class="plain">${page.say("review.discard")}</button></@ui.form></#if>
  </div>
</@ui.layout>
