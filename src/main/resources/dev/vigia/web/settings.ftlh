<#-- The pieces that the pages of settings share. -->

<#-- A field that comes with the value that was shown, so that only a change is saved. -->
<#macro input name value label type="text" hint="">
  <input type="hidden" name="was-${name}" value="${page.typedOr("was-" + name, value)}">
  <@ui.field name=name label=label type=type value=page.typedOr(name, value) hint=hint/>
</#macro>

<#-- An option is worded by "GROUP.OPTION" if there are such words. -->
<#macro select name value options label group>
  <input type="hidden" name="was-${name}" value="${page.typedOr("was-" + name, value)}">
  <label class="field"><span>${page.say(label)}</span>
    <select name="${name}">
      <#list options as option>
        <#local key = option?replace(" ", "-") worded = page.term(group, key)>
        <option value="${option}"<#if option == page.typedOr(name, value)> selected</#if>>${(worded == key)?then(option, worded)}</option>
      </#list>
    </select>
  </label>
</#macro>

<#macro wizard current>
  <ol class="steps">
    <#list ["data", "reading", "details", "publish"] as step>
      <li<#if step == current> aria-current="step"</#if>>${page.say("wizard." + step)}</li>
    </#list>
  </ol>
</#macro>

<#-- Says where the author's own draft stands. -->
<#macro standing proposal>
  <#if proposal.draft.isPresent()>
    <#local draft = proposal.draft.get()>
    <#if draft.answer?has_content><p class="notice bad">${page.say("review.answer")} <q>${draft.answer}</q></p></#if>
    <#if page.name(draft.state) == "submitted"><p class="notice">${page.say("grid.submitted")}</p>
    <#elseif proposal.conflicts?has_content || (!proposal.offer.isPresent() && !page.notice()?has_content)>
      <p class="notice">${page.say("setup.unpublished")} <a href="/drafts/${draft.id}/review">${page.say("setup.see-changes")}</a></p>
    </#if>
  </#if>
</#macro>

<#macro toolbar>
  <div class="actions toolbar">
    <button name="do" value="save">${page.say("setup.save")}</button>
    <#nested>
    <button name="do" value="review" class="primary">${page.say("setup.review")}</button>
  </div>
</#macro>

<#macro nextRuns times>
  <#if times?has_content>
    <p><strong>${page.say("schedule.next")}</strong> <span class="meta">${page.say("times-in", times[0].getZone().getId())}</span></p>
    <ul class="next-runs"><#list times as time><li>${page.weekdayAndTime(time)?cap_first}</li></#list></ul>
  </#if>
</#macro>

<#macro problems list>
  <#list list[0..*20] as problem><p class="notice bad lines">${page.error(problem)}</p></#list>
</#macro>

<#-- With "only", the name of a report, a recipient of other reports too cannot be removed here. -->
<#macro recipients entries only="">
  <#if entries?has_content>
    <@ui.table ["to", "audiences", "language", "reports", "action"]>
      <#list entries as entry>
        <tr>
          <td class="anywhere">${entry.address}</td>
          <td>${entry.audiences?map(audience -> page.value(audience))?join(", ")}<#if entry.company?has_content> (${entry.company})</#if></td>
          <td>${page.languageName(entry.language)}</td>
          <td>${entry.reports?has_content?then(entry.reports?join(", "), page.say("runs.all"))}</td>
          <td>
            <#if !only?has_content || entry.reports?size == 1>
              <button class="plain" name="do" value="remove:${entry.key}" aria-label="${page.say("setup.remove")} ${entry.address}">${page.say("setup.remove")}</button>
            <#else>
              <a href="/setup/recipients">${page.say("recipients.whole-list")}</a>
            </#if>
          </td>
        </tr>
      </#list>
    </@ui.table>
  <#else>
    <p>${page.say("recipients.none")}</p>
  </#if>
</#macro>

<#macro newRecipients audiences hasMailServer onAlert=[]>
  <@ui.field name="addresses" label="recipients.addresses" hint="recipients.addresses.hint"/>
  <div class="columns">
    <label class="field"><span>${page.say("recipients.audience")}</span>
      <select name="audience">
        <#list audiences + onAlert as audience>
          <option value="${audience}"<#if audience == page.typed("audience")> selected</#if>>${page.value(audience)?cap_first}<#if onAlert?seq_contains(audience)> ${page.say("recipients.on-alert")}</#if></option>
        </#list>
      </select>
    </label>
    <label class="field"><span>${page.say("th.language")}</span>
      <select name="language">
        <#list page.languages() as language><option value="${language.code()}" lang="${language.code()}"<#if language.code() == page.typedOr("language", page.language())> selected</#if>>${language.name()}</option></#list>
      </select>
    </label>
    <#nested>
  </div>
  <button name="do" value="add">${page.say("recipients.add")}</button>
  <#if !hasMailServer><p class="meta">${page.say("recipients.no-server")}</p></#if>
</#macro>

<#macro row cells>
  <#list cells as cell>${page.heading(cell.heading)}: ${(cell.heading == "audience")?then(page.value(cell.text), cell.text)}<#sep> · </#list>
</#macro>

<#macro changes list>
  <#list list as change>
    <#local kind = page.name(change.kind)>
    <div class="change">
      <p><code>${change.path}</code> <@ui.state "file" change.kind/></p>
      <ul class="changes">
        <#list change.values as value>
          <li>${value.key?cap_first}: <#if value.before?has_content><del>${value.before}</del></#if><#if value.before?has_content && value.after?has_content> → </#if><#if value.after?has_content><ins>${value.after}</ins></#if></li>
        </#list>
        <#list change.removed[0..*100] as cells><li>${page.say("setup.row-removed")} <del><@row cells/></del></li></#list>
        <#list change.added[0..*100] as cells><li>${page.say("setup.row-added")} <ins><@row cells/></ins></li></#list>
        <#local unlisted = [change.removed?size - 100, 0]?max + [change.added?size - 100, 0]?max>
        <#if unlisted gt 0><li>${page.say("more", unlisted)}</li></#if>
      </ul>
    </div>
  </#list>
</#macro>
