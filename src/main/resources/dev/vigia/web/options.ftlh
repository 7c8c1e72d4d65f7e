<#-- Draws the fields that OptionForm makes from declared options. "problem" is why the form is shown again. -->

<#macro fields list problem tables=[]>
  <div class="columns options">
    <#list list as field>
      <#if field.control() != "schedule"><@one field problem tables/></#if>
    </#list>
  </div>
</#macro>

<#-- A folded section says how many of its options are set, and opens if one is at fault. -->
<#macro folded section problem tables=[] class="card">
  <#local set = section.fields?filter(field -> field.given?has_content)?size>
  <details class="fold ${class}"<#if section.fields?filter(field -> field.isNamedIn(problem))?has_content> open</#if>>
    <summary>${page.text(section.title)}<#if set gt 0> <span class="tag">${page.say("setup.set", set)}</span></#if></summary>
    <@fields section.fields problem tables/>
  </details>
</#macro>

<#macro one field problem tables>
  <#local control = field.control() label = page.text(field.option.label()) fault = page.error(field.faultIn(problem))>
  <#local isGroup = field.option.repeats() && (field.hasRows() || field.choices?has_content) || control == "wording">
  <div class="field<#if field.parts?has_content || control == "wording" || control == "events"> wide</#if>">
    <#if control == "events">
      <@events field/>
    <#elseif isGroup>
      <fieldset aria-describedby="${field.name?url}-hint"><legend>${label}</legend><#if field.hasRows() || control == "wording"><@rows field fault/><#else><@ticks field/></#if></fieldset>
    <#else>
      <label><span>${label}</span><@box field field.name page.text(field.option.shown(field.value())) fault/></label>
    </#if>
    <#if fault?has_content><p class="problem">${fault?cap_first}</p></#if>
    <#if control != "events"><small id="${field.name?url}-hint">${page.text(field.hint())}</small></#if>
    <#if control == "image" && field.given?has_content>
      <p><img class="logo" src="/setup/organisation/logo" alt="${label}"> <button class="plain" name="do" value="remove-logo">${page.say("setup.remove")}</button></p>
    </#if>
    <#list tables?filter(table -> table.key() == field.name) as table><button class="plain" name="do" value="table:${page.name(table)}">${page.say("setup.edit-table", page.say("list." + page.name(table)))}</button></#list>
    <#if ["file", "file-or-figure", "price-structure"]?seq_contains(control)><button class="plain" name="do" value="upload:${field.name}" aria-label="${page.say("setup.upload")} ${label}">${page.say("setup.upload")}</button></#if>
    <#if control == "file-or-figure"><datalist id="${field.name?url}-files"><#list field.choices as choice><option value="${choice.value}"></#list></datalist></#if>
    <#list field.parts as part><@folded section=part problem=problem class="inner"/></#list>
  </div>
</#macro>

<#-- Each box comes with the value that was shown, so that only a change is saved. -->
<#macro was name value><input type="hidden" name="was-${name}" value="${page.typedOr("was-" + name, value)}"></#macro>

<#macro text name value fault>
  <@was name value/><input name="${name}" value="${page.typedOr(name, value)}" autocomplete="off" maxlength="1000"<#if fault?has_content> aria-invalid="true"</#if><#nested>>
</#macro>

<#macro box field name value fault label="">
  <#local control = field.control()>
  <#local said> aria-describedby="${field.name?url}-hint"<#if label?has_content> aria-label="${label}"</#if></#local>
  <#if control == "image">
    <input type="file" name="file" accept=".png,.jpg,.jpeg"${said}>
  <#elseif control == "file-or-figure">
    <@text name value fault> list="${field.name?url}-files"${said}</@text>
  <#elseif field.choices?has_content || control == "file">
    <@was name value/>
    <select name="${name}"${said}<#if fault?has_content> aria-invalid="true"</#if>>
      <#if !field.option.isRequired()><option value="">${field.usual().isEmpty()?then(page.say("setup.not-set"), page.text(field.usual())?remove_ending("."))}</option></#if>
      <#local chosen = page.typedOr(name, value)>
      <#list field.choices as choice><option value="${choice.value}"<#if choice.value == chosen> selected</#if>>${page.text(choice.label)}</option></#list>
    </select>
  <#else>
    <#-- A browser empties a box for dates if the file writes the date in another way. -->
    <#local isDate = control == "date" && value?matches(r"(\d{4}-\d\d-\d\d)?")>
    <@text name value fault><#if isDate> type="date"<#elseif control == "colour"> type="color"</#if>${said}</@text>
  </#if>
</#macro>

<#macro rows field fault>
  <#local isWorded = field.control() == "wording" sides = field.option.sides()>
  <#local left = field.hasSides()?then(page.text(sides.part(0)), "") right = page.text(field.hasSides()?then(sides.part(1), field.option.label()))>
  <#if field.hasSides() || isWorded>
    <div class="row headings<#if isWorded> worded</#if>" aria-hidden="true">
      <#if field.hasSides()><span>${left}</span></#if>
      <#if isWorded><#list page.languages() as language><span lang="${language.code()}">${language.name()}</span></#list><#else><span>${right}</span></#if>
    </div>
  </#if>
  <#list field.rows(page.languages()) as row>
    <div class="row<#if isWorded> worded</#if>">
      <#if field.hasSides()><small aria-hidden="true">${left}</small><@text row.box + ".name" row.left fault> aria-label="${left}"</@text></#if>
      <#if isWorded>
        <#list page.languages() as language><small aria-hidden="true">${language.name()}</small><@text row.box + "." + language.code() row.texts[language.code()] fault> aria-label="${right} (${language.name()})"</@text></#list>
      <#else>
        <@box field row.box row.value fault right/>
      </#if>
    </div>
  </#list>
</#macro>

<#macro ticks field>
  <#local ticked = field.ticked>
  <@was field.name field.value()/><input type="hidden" name="${field.name}" value="">
  <#list field.choices as choice>
    <label class="tick"><input type="checkbox" name="${field.name}" value="${choice.value}"<#if ticked?seq_contains(choice.value)> checked</#if>> ${page.text(choice.label)}</label>
  </#list>
</#macro>

<#macro events field>
  <p class="meta">${page.text(field.option.help())}</p>
  <ul class="changes">
    <#list field.given?filter(file -> file.text?has_content) as file><li><code>${file.text}</code></li></#list>
    <#list field.events() as event>
      <#local words = event?split(" ")>
      <li><strong>${words[2..]?join(" ")}</strong> ${words[0]} – ${words[1]} <button class="plain" name="do" value="remove-event:${event}">${page.say("setup.remove")}</button></li>
    </#list>
  </ul>
  <div class="columns three">
    <#list field.option.parts() as part>
      <label class="field"><span>${page.text(part.label())}</span><input name="event-${part.name()}" value="${page.typed("event-" + part.name())}"<#if page.name(part.type().control) == "date"> type="date"</#if>></label>
    </#list>
  </div>
  <button name="do" value="event">${page.say("events.add")}</button>
</#macro>
