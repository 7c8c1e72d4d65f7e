<#-- The pieces that show input checks, sign-off and corrections. -->

<#macro state seen>
  <#local name = seen.state()>
  <#local tones = {"sent": "sent", "waiting": "waiting", "withdrawn": "failed", "corrected": "failed", "rejected": "failed"}>
  <#if name != "unsent" || page.is("editor")><span class="tag ${tones[name]!""}">${page.say("bulletin." + name)}</span></#if>
  <#if seen.dispatch.isPresent() && seen.dispatch.get().corrects?has_content><span class="tag">${page.say("bulletin.correction")}</span></#if>
</#macro>

<#macro findings text>
  <#if text?has_content><ul><#list text?split("\n") as finding><li>${finding}</li></#list></ul></#if>
</#macro>

<#-- For Home: what waits for a member of staff. -->
<#macro waiting work>
  <#list work.bulletins as seen>
    <#local part = seen.parts[0]>
    <article class="card edged ${part.status}">
      <p class="meta"><@ui.status part.status/> <@state seen/> ${page.text(part.title)}, ${page.texts().date(seen.run.asOf)}</p>
      <p class="headline">${page.text(part.headline)}</p>
      <p><a class="button primary" href="/runs/${seen.run.id}">${page.say("waiting.review")}</a></p>
    </article>
  </#list>
  <#list work.stopped as delivery>
    <p class="notice bad"><a href="/reports/${delivery.report?url}">${page.say("waiting.stopped", delivery.report, page.time(delivery.madeAt))}</a></p>
  </#list>
  <#list work.trials as upload>
    <p class="notice"><a href="/uploads/${upload.id}">${page.say("waiting.trial", upload.name, upload.report, page.actor(upload.actor))}</a></p>
  </#list>
</#macro>

<#-- What a reader must know before reading a run. -->
<#macro notices seen release>
  <#local dispatch = release.dispatch name = seen.state()>
  <#if name == "superseded">
    <p class="notice"><a href="/runs/${dispatch.run}">${page.say("release.superseded", dispatch.run)}</a></p>
  <#elseif ["withdrawn", "corrected", "rejected", "lapsed"]?seq_contains(name)>
    <p class="notice bad"><strong>${page.say("release." + name)}</strong>
      <#if name != "lapsed" && release.steps?has_content && !release.steps?last.comment.isEmpty()><q>${page.error(release.steps?last.comment)}</q></#if>
      <#if release.correctedBy?has_content><a href="/runs/${release.correctedBy}">${page.say("release.see-correction")}</a></#if></p>
  </#if>
  <#if dispatch.corrects?has_content>
    <p class="notice"><a href="/runs/${dispatch.corrects}">${page.say("release.corrects", dispatch.corrects)}</a>
      <#if dispatch.reason?has_content><q>${dispatch.reason}</q></#if></p>
  </#if>
  <#if release.findings.isPresent()>
    <#local delivery = release.findings.get()>
    <div class="notice bad"><strong>${page.say("verdict." + page.name(delivery.verdict))}</strong><@findings page.text(delivery.findings)/></div>
  </#if>
</#macro>

<#macro decisions seen release>
  <#local name = seen.state() address = "/runs/" + seen.run.id>
  <#if release.hold.isPresent()>
    <#local hold = release.hold.get()>
    <h2>${page.say("sign.title")}</h2>
    <p>${hold.rule?has_content?then(page.say("sign.rule", page.rule(hold.rule)), page.say("sign.refused-before"))}
      ${page.say("sign.signers", hold.names()?map(signer -> page.term("role", signer))?join(", "))}
      <#if hold.deadline??>${page.say("sign." + page.name(hold.ifUnsigned), page.time(hold.deadline))}</#if></p>
    <#if release.maySign>
      <div class="cards">
        <@ui.form "${address}/signature" "card">
          <@ui.field name="comment" label="sign.comment" hint="sign.comment.hint"/>
          <button class="primary">${page.say("sign.sign")}</button>
        </@ui.form>
        <@ui.form "${address}/rejection" "card">
          <@ui.field name="reason" label="sign.reason" hint="sign.reason.hint" required=true/>
          <button>${page.say("sign.reject")}</button>
        </@ui.form>
      </div>
    </#if>
  <#elseif page.is("approver") && (name == "sent" || (name == "withdrawn" && !release.correctedBy?has_content))>
    <h2>${page.say("correct.title")}</h2>
    <div class="cards">
      <@ui.form "${address}/correction" "card">
        <p>${page.say("correct.how")} <a href="/reports/${seen.run.report?url}">${page.say("correct.inputs")}</a></p>
        <@ui.field name="why" label="correct.reason" hint="correct.reason.hint" required=true/>
        <button>${page.say("correct.correct")}</button>
      </@ui.form>
      <#if name == "sent">
        <@ui.form "${address}/withdrawal" "card">
          <p>${page.say("withdraw.how")}</p>
          <@ui.field name="reason" label="withdraw.reason" hint="withdraw.reason.hint" required=true/>
          <button>${page.say("withdraw.withdraw")}</button>
        </@ui.form>
      </#if>
    </div>
  </#if>
  <#if page.is("editor") && release.steps?has_content && page.name(release.dispatch.state) != "preview">
    <h2>${page.say("release.history")}</h2>
    <@ui.table ["when", "state", "who", "note"]>
      <#list release.steps as step>
        <tr><td class="whole">${page.time(step.madeAt)}</td><td>${page.say("bulletin." + page.name(step.state))}</td><td>${page.actor(step.actor)}</td><td>${page.error(step.comment)}</td></tr>
      </#list>
    </@ui.table>
  </#if>
</#macro>
