<#-- The layout, and the pieces that several pages share. -->
<#macro layout title section="" width="">
<!doctype html>
<html lang="${page.language()}" data-locale="${page.locale()}">
<head>
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <title>${title} · Vigia</title>
  <link rel="stylesheet" href="/console.css">
  <link rel="icon" href="/icon.svg">
</head>
<body>
<a class="skip" href="#content">${page.say("nav.skip")}</a>
<header class="masthead">
  <a class="brand" href="/"><strong>Vigia</strong> <span>${page.organisation()}</span></a>
  <nav aria-label="${page.say("nav.main")}">
    <#list [["", "reader"], ["runs", "reader"], ["alerts", "reader"], ["rules", "editor"], ["setup", "editor"], ["accounts", "admin"], ["audit", "admin"]] as link>
      <#local name = link[0]?has_content?then(link[0], "home")>
      <#if page.is(link[1])><a href="/${link[0]}"<#if section == name> aria-current="page"</#if>>${page.say("nav." + name)}</a></#if>
    </#list>
  </nav>
  <div class="personal">
    <#list page.languages()?filter(other -> other.code() != page.language()) as other>
      <a href="${page.inLanguage(other.code())}" lang="${other.code()}">${other.name()}</a>
    </#list>
    <#if page.account()?has_content>
      <a href="/account"<#if section == "account"> aria-current="page"</#if>>${page.account()}</a>
      <@form "/sign-out"><button class="plain">${page.say("sign-out")}</button></@form>
    </#if>
  </div>
</header>
<main id="content" class="${width}">
  <#if page.problem()?has_content>
    <p class="notice bad lines" role="alert">${page.problem()}</p>
  <#elseif page.notice()?has_content>
    <p class="notice good" role="status">${page.notice()}</p>
  </#if>
  <#if page.is("editor") && (section == "home" || section == "rules")>
    <#list page.unusedRuleFiles()[0..*5] as unused>
      <p class="notice bad"><code>rules/${unused.file?replace("\\", "/")?keep_after_last("rules/")}</code>: ${page.text(unused.sentence)}</p>
    </#list>
  </#if>
  <#nested>
</main>
</body>
</html>
</#macro>

<#macro form action class="" upload=false>
  <form method="post"<#if action?has_content> action="${action}"</#if> class="${class}"<#if upload> enctype="multipart/form-data"</#if>>
    <input type="hidden" name="form-token" value="${page.formToken()}">
    <#nested>
  </form>
</#macro>

<#macro field name label type="text" value=page.typed(name) hint="" required=false complete="off">
  <label class="field"><span>${page.say(label)}</span>
    <input type="${type}" name="${name}"<#if type != "password"> value="${value}"</#if> autocomplete="${complete}" maxlength="1000"<#if required> required</#if>>
    <#if hint?has_content><small>${page.say(hint)}</small></#if>
  </label>
</#macro>

<#macro newPassword>
  <@field name="password" label="password.new" type="password" hint="password.hint" required=true complete="new-password"/>
  <@field name="again" label="password.again" type="password" required=true complete="new-password"/>
</#macro>

<#macro status name><span class="badge ${name}">${page.texts().say("status." + name)}</span></#macro>

<#macro state group constant><span class="tag ${page.name(constant)}">${page.say(group + "." + page.name(constant))}</span></#macro>

<#macro simulated shown><#if shown><span class="tag simulated">${page.texts().say("simulated")}</span></#if></#macro>

<#macro crumbs links>
  <p class="crumbs"><#list links as link><a href="${link[0]}">${link[1]}</a> › </#list></p>
</#macro>

<#-- A table whose rows become cards on a narrow screen. Headings are the words "th.NAME". -->
<#macro table headings class="">
  <#local rows><#nested></#local>
  <#local labels = headings?map(heading -> page.term("th", heading))>
  <div class="scroll" tabindex="0"><table class="stacking ${class}">
    <thead><tr><#list labels as label><#if label?has_content><th scope="col">${label}</th><#else><td></td></#if></#list></tr></thead>
    <tbody>${page.labelCells(rows?esc?markup_string, labels?map(label -> label?esc?markup_string))?no_esc}</tbody>
  </table></div>
</#macro>

<#macro older slice query="">
  <#if slice.next gt 0><p><a class="button" href="?${query}from=${slice.next}">${page.say("older")}</a></p></#if>
</#macro>

<#function fileOf output><#return "/runs/" + output.run + "/files/" + output.name?url></#function>

<#-- A part's PDF in the reader's language, or else in any. -->
<#macro pdf seen part class="">
  <#local pdfs = seen.outputs?filter(output -> output.isPdf() && output.part == part.name)>
  <#list (pdfs?filter(output -> output.language == page.language()) + pdfs)[0..*1] as output>
    <a class="${class}" href="${fileOf(output)}">${page.say("open-pdf")}</a>
  </#list>
</#macro>

<#macro alert followed>
  <#local alert = followed.alert severity = page.name(followed.alert.severity)>
  <article class="card edged ${severity}">
    <p class="meta"><@status severity/> <@state "alert" alert.state/> <@simulated followed.simulated/>
      <span>${page.say("alert.origin", alert.report, page.rule(alert.rule), page.value(alert.audience), page.texts().date(alert.opened, "medium"))}</span></p>
    <p class="headline">${page.text(alert.message)}</p>
    <#if page.text(alert.action)?has_content><p><strong>${page.texts().say("action")}</strong> ${page.text(alert.action)}</p></#if>
    <#list followed.steps?filter(step -> page.name(step.kind) != "opened") as step>
      <p class="meta">${page.time(step.madeAt)} · ${page.say("step." + page.name(step.kind), page.actor(step.actor))}<#if step.comment?has_content> <q>${step.comment}</q></#if></p>
    </#list>
    <#if page.name(alert.state) == "open">
      <@form "/alerts/${alert.id}/acknowledgement" "inline">
        <input name="comment" maxlength="1000" aria-label="${page.say("alert.comment")}" placeholder="${page.say("alert.comment")}">
        <button>${page.say("alert.acknowledge")}</button>
      </@form>
    </#if>
  </article>
</#macro>

<#macro drafts entries>
  <#if entries?has_content>
    <h2>${page.say("drafts")}</h2>
    <@table ["what", "author", "state", "when", "why"]>
      <#list entries as entry>
        <#local draft = entry.draft>
        <tr>
          <td><a href="/drafts/${draft.id}${(page.name(draft.state) == "submitted")?then("/review", "")}">${page.text(entry.title)}</a></td>
          <td>${draft.author}</td><td><@state "draft" draft.state/></td><td class="whole">${page.time(draft.changedAt)}</td>
          <td>${draft.answer?has_content?then(draft.answer, draft.reason)}</td>
        </tr>
      </#list>
    </@table>
  </#if>
</#macro>

<#macro steps current>
  <ol class="steps">
    <#list ["draft", "review", "approval", "live"] as step>
      <li<#if step == current> aria-current="step"</#if>>${page.say("steps." + step)}</li>
    </#list>
  </ol>
</#macro>

<#macro problem problem id="">
  <p class="problem ${page.name(problem.level)}"<#if id?has_content> id="${id}"</#if>>${page.text(problem.sentence)?cap_first}</p>
</#macro>

<#-- With "editor", the address of the grid, each leads to its row. -->
<#macro problems list kind editor="">
  <ul class="problems">
    <#list list[0..*20] as problem>
      <li class="problem ${page.name(problem.level)}">
        <#if problem.row gt 1>
          <#local place = page.say("row", problem.row?c) + problem.column?has_content?then(", " + page.column(kind, problem.column), "")>
          <#if editor?has_content><a href="${editor}?from=${problem.row - 2}#row-${problem.row - 2}">${place}</a><#else>${place}</#if>:
        </#if>
        ${page.text(problem.sentence)}
      </li>
    </#list>
    <#if list?size gt 20><li>${page.say("more", list?size - 20)}</li></#if>
  </ul>
</#macro>

<#-- What a change does to each rule and case. -->
<#macro changes list>
  <#list list[0..*50] as change>
    <#local kind = page.name(change.kind)>
    <div class="change">
      <p><strong><#if change.isCase()>${page.say("change.case")} </#if>${page.text(change.name)}</strong> <@state "change" change.kind/></p>
      <#if change.sentence.isPresent()><p>${change.sentence.get()}</p></#if>
      <#local folded = change.isCase() && kind == "added">
      <#if folded><details><summary>${page.say("change.figures")}</summary></#if>
      <ul class="changes">
        <#list change.cells as cell>
          <#local before = cell.before after = cell.after>
          <li>${page.text(cell.label)?cap_first}:
            <#if kind != "added"><del>${before?has_content?then(before, page.say("empty"))}</del></#if><#if kind == "changed"> → </#if><#if kind != "removed"><ins>${after?has_content?then(after, page.say("empty"))}</ins></#if></li>
        </#list>
      </ul>
      <#if folded></details></#if>
    </div>
  </#list>
  <#if list?size gt 50><p>${page.say("more", list?size - 50)}</p></#if>
</#macro>

<#macro conflicts list kind>
  <@table ["rule", "column", "mine", "theirs"]>
    <#list list as conflict>
      <#local absent = page.say(conflict.column?has_content?then("empty", "deleted"))>
      <tr><td>${page.rule(conflict.rule)}</td><td><#if conflict.column?has_content>${page.column(kind, conflict.column)}</#if></td>
        <td>${conflict.mine?has_content?then(conflict.mine, absent)}</td><td>${conflict.theirs?has_content?then(conflict.theirs, absent)}</td></tr>
    </#list>
  </@table>
</#macro>

<#macro edition edition>
  <h2>${page.say("history.version", edition.id)} <small>${page.time(edition.madeAt)}</small></h2>
  <p class="meta"><#if edition.approver?has_content>${page.say("history.who", edition.author, edition.approver)}<#elseif edition.author?has_content>${page.say("history.command", edition.author)}<#else>${page.say("history.disk")}</#if></p>
</#macro>

<#-- The forms that submit, approve or return a draft. "seen" is the digest of what the page shows. -->
<#macro decision draft seen review casesFail=false>
  <#local submitted = page.name(draft.state) == "submitted">
  <#local proof><input type="hidden" name="seen" value="${seen}"></#local>
  <#local despite><#if casesFail><@field name="despite" label="review.despite" hint="review.reason.hint" required=true/></#if></#local>
  <h2>${page.say("review.decision")}</h2>
  <#if review.own && !submitted && review.isReady()>
    <@form "/drafts/${draft.id}/submission" "card measure">${proof}
      <@field name="reason" label="review.reason" hint="review.reason.hint" required=true value=page.typed("reason")?has_content?then(page.typed("reason"), draft.reason)/>
      <#if review.mayApprove>${despite}</#if>
      <button class="primary">${page.say(review.mayApprove?then("review.publish", "review.submit"))}</button>
    </@form>
  <#elseif submitted && review.mayApprove>
    <div class="card measure">
      <#if review.isReady()><@form "/drafts/${draft.id}/approval">${proof}${despite}<p><button class="primary">${page.say("review.approve")}</button></p></@form></#if>
      <@form "/drafts/${draft.id}/return">${proof}<@field name="answer" label="review.why-not" required=true/><button>${page.say("review.send-back")}</button></@form>
    </div>
  <#else>
    <p>${page.say(submitted?then("review.awaits", review.own?then("review.not-ready", "review.unfinished")), draft.author)}</p>
  </#if>
</#macro>
