<#assign draft = view.draft grid = view.grid window = grid.window title = page.text(view.kind.label())>
<#function isProse column><#return page.name(column.control) == "prose"></#function>
<#assign isCases = page.name(view.sheet) == "cases" here = "/drafts/" + draft.id + isCases?then("/cases", "")>

<#macro control cell row>
  <#local column = cell.column kind = page.name(column.control)>
  <#local shared>name="${cell.field}" id="${cell.field}" aria-label="${column.label}, ${page.say("row", row.number)}"<#if cell.problems?has_content> aria-invalid="true" aria-describedby="${cell.field}-0"</#if></#local>
  <label for="${cell.field}"<#if column.hint?has_content> title="${column.hint}"</#if>>${column.label?cap_first}</label>
  <#if kind == "prose">
    <textarea ${shared} rows="3">${cell.value}</textarea>
  <#elseif kind == "list">
    <select ${shared}>
      <option value=""></option>
      <#list column.options as option><option value="${option.value}"<#if option.value == cell.value> selected</#if>>${option.label}</option></#list>
      <#if cell.value?has_content && !column.options?map(option -> option.value)?seq_contains(cell.value)><option selected>${cell.value}</option></#if>
    </select>
  <#else>
    <input ${shared} type="${(kind == "date" && cell.fitsDatePicker())?then("date", "text")}" value="${cell.value}" autocomplete="off"<#if column.options?has_content> list="options-${column.index}"</#if>>
  </#if>
  <div><#list cell.problems as problem><@ui.problem problem "${cell.field}-${problem?index}"/></#list></div>
</#macro>

<#macro rule row isNew=false>
  <tbody id="row-${row.index}">
    <tr class="sentence"><th scope="rowgroup"><div>
      <span class="number">${isNew?then("+", row.number)}</span>
      <p><#if !isNew><strong>${row.name}<#if row.sentence?has_content>.</#if></strong> </#if>${isNew?then(page.say(isCases?then("cases.new", "grid.new")), row.sentence)}</p>
      <#if !isNew>
        <span class="row-actions"><#list ["copy", "up", "down", "delete"] as action>
          <button class="plain" name="do" value="${action}:${row.index}" aria-label="${page.say("grid." + action)}, ${page.say("row", row.number)}">${page.say("grid." + action)}</button>
        </#list></span>
      </#if></div>
      <#list row.problems as problem><@ui.problem problem/></#list>
    </th></tr>
    <tr class="cells"><#list row.cells?filter(cell -> !isProse(cell.column)) as cell><td class="${page.name(cell.column.control)}<#if grid.isWide(cell.column)> long</#if>"><@control cell row/></td></#list></tr>
    <#local prose = row.cells?filter(cell -> isProse(cell.column))>
    <#if prose?has_content>
      <tr><td><details<#if prose?filter(cell -> cell.problems?has_content)?has_content> open</#if>>
        <summary>${page.say("grid.texts")} <span class="meta">${(prose?filter(cell -> cell.value?has_content && (!cell.column.heading?contains("_") || cell.column.heading?ends_with("_" + page.language())))?first.value)!}</span></summary>
        <div class="texts"><#list prose as cell><div><@control cell row/></div></#list></div>
      </details></td></tr>
    </#if>
  </tbody>
</#macro>

<@ui.layout title="${page.say('steps.draft')}: ${title}" section="rules" width="wide">
  <@ui.crumbs [["/rules", page.say("nav.rules")], ["/rules/" + view.kind.name, title]]/>
  <h1>${isCases?then(page.say("cases.title", title), title)}</h1>
  <@ui.steps "draft"/>
  <#if draft.answer?has_content><p class="notice bad">${page.say("review.answer")} <q>${draft.answer}</q></p></#if>
  <#if page.name(draft.state) == "submitted"><p class="notice">${page.say("grid.submitted")}</p></#if>
  <#if view.conflicts?has_content><p class="notice bad" role="alert">${page.say("grid.two-windows")}</p><@ui.conflicts view.conflicts view.kind/></#if>
  <#if grid.problems?has_content><@ui.problems grid.problems view.kind here/>
  <#elseif isCases && grid.matching gt 0><p class="${view.tested?then("passed", "notice")}">${page.say(view.tested?then("cases.pass", "cases.untested"))}</p></#if>
  <#if isCases && view.reports?has_content>
    <@ui.form "/drafts/${draft.id}/past-day" "card">
      <h2>${page.say("cases.from-day")}</h2>
      <p class="meta">${page.say("cases.from-day.hint")}</p>
      <div class="actions">
        <select name="report" aria-label="${page.say("th.report")}"><#list view.reports as report><option value="${report.name}">${page.title(report)} (${report.name})</option></#list></select>
        <input type="date" name="day" value="${page.typed("day")}" aria-label="${page.say("th.day")}">
        <button>${page.say("cases.add")}</button>
      </div>
    </@ui.form>
  </#if>
  <@ui.form "${here}?${window.query()}">
    <input type="hidden" name="revision" value="${view.revision}">
    <div class="actions toolbar">
      <button name="do" value="save">${page.say("grid.save")}</button>
      <button name="do" value="review" class="primary">${page.say("grid.review")}</button>
      <button name="do" value="${isCases?then("rules", "cases")}">${page.say(isCases?then("cases.back", "cases.edit"))}</button>
      <span class="inline"><input type="search" name="q" value="${window.search}" aria-label="${page.say("grid.find")}"><button name="do" value="find">${page.say("grid.find")}</button></span>
      <span class="inline">
        <select name="column" aria-label="${page.say("grid.add-column")}"><option value=""></option><#list grid.addable as column><option value="${column.heading}">${column.label}</option></#list></select>
        <button name="do" value="add-column">${page.say("grid.add-column")}</button>
      </span>
    </div>
    <p class="meta">${page.say(isCases?then("cases.hint", "grid.hint"))} <a href="/rules/${view.kind.name}#fields" target="_blank">${page.say("table.fields")}</a> · <a href="/drafts/${draft.id}/excel">${page.say("table.download")}</a></p>
    <table class="grid">
      <#list grid.rows as row><@rule row/></#list>
      <@rule grid.blank true/>
    </table>
    <#list grid.columns?filter(column -> column.removable)>
      <p class="meta">${page.say("grid.unused")}
        <#items as column><button class="plain" name="do" value="remove-column:${column.index}" aria-label="${page.say("grid.remove-column", column.label)}">${column.label} ×</button></#items>
      </p>
    </#list>
    <#list grid.columns?filter(column -> page.name(column.control) == "text" && column.options?has_content) as column>
      <datalist id="options-${column.index}"><#list column.options as option><option value="${option.value}"><#if option.label != option.value>${option.label}</#if></option></#list></datalist>
    </#list>
    <div class="actions">
      <#if window.from gt 0><button name="do" value="page:${window.from - window.size()}">${page.say("grid.previous")}</button></#if>
      <span class="meta">${page.say("grid.shown", grid.rows?size, grid.matching)}</span>
      <#if window.from + window.size() lt grid.matching><button name="do" value="page:${window.from + window.size()}">${page.say("grid.next")}</button></#if>
    </div>
  </@ui.form>
</@ui.layout>
