<#assign kind = view.kind grid = view.grid window = grid.window title = page.text(kind.label())>
<@ui.layout title=title section="rules">
  <@ui.crumbs [["/rules", page.say("nav.rules")]]/>
  <h1>${title}</h1>
  <p class="lead">${page.text(kind.description())}</p>
  <div class="actions">
    <@ui.form "/rules/${kind.name}/drafts"><button class="primary">${page.say("table.edit")}</button></@ui.form>
    <a class="button" href="/rules/${kind.name}/excel">${page.say("table.download")}</a>
    <a class="button" href="/rules/${kind.name}/history">${page.say("history")}</a>
  </div>
  <@ui.drafts view.drafts/>
  <h2>${page.say("table.in-force")}</h2>
  <#if grid.matching gt window.size() || window.search?has_content>
    <form class="inline" action="/rules/${kind.name}">
      <input type="search" name="q" value="${window.search}" aria-label="${page.say("grid.find")}"><button>${page.say("grid.find")}</button>
    </form>
  </#if>
  <ol class="sentences">
    <#list grid.rows as row>
      <li value="${row.number}"><strong>${row.name}</strong> ${row.sentence}
        <#list row.problems as problem><@ui.problem problem/></#list>
        <#list row.cells as cell><#list cell.problems as problem><@ui.problem problem/></#list></#list>
      </li>
    </#list>
  </ol>
  <#if window.from + window.size() lt grid.matching>
    <p><a class="button" href="/rules/${kind.name}?q=${window.search?url}&amp;from=${window.from + window.size()}">${page.say("grid.next")}</a></p>
  </#if>
  <h2>${page.say("table.upload")}</h2>
  <@ui.form action="/rules/${kind.name}/excel" class="card measure" upload=true>
    <label class="field"><span>${page.say("table.upload.file")}</span>
      <input type="file" name="file" accept=".xlsx,.csv" required>
      <small>${page.say("table.upload.hint")}</small>
    </label>
    <button>${page.say("table.upload.do")}</button>
  </@ui.form>
  <h2 id="fields">${page.say("table.fields")}</h2>
  <@ui.table view.fieldHeadings>
    <#list view.fields as field><tr><td><code>${field[0]}</code></td><#list field[1..] as cell><td>${cell}</td></#list></tr></#list>
  </@ui.table>
</@ui.layout>
