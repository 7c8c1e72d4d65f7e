<#import "settings.ftlh" as settings>
<#assign name = page.name(view.table) title = page.say("list." + name) report = "/setup/reports/" + view.report?url>
<@ui.layout title=title section="setup">
  <@ui.crumbs [["/setup", page.say("nav.setup")], [report, view.report]]/>
  <h1>${title} <small>${view.path}</small></h1>
  <p class="lead">${page.say("list." + name + ".lead")}</p>
  <@settings.standing view.proposal/>
  <@settings.problems view.problems/>
  <@ui.form "${report}/tables/${name}">
    <input type="hidden" name="seen" value="${view.seen}">
    <@settings.toolbar/>
    <p class="meta">${page.say("list.hint")}</p>
    <table class="grid">
      <#list view.rows as row>
        <#assign place = (row?index lt view.filled)?then(page.say("row", row?index + 2), page.say("list.new"))>
        <tbody>
          <tr class="sentence"><th scope="rowgroup"><div><p>${place}</p>
            <#if row?index lt view.filled><button class="plain" name="do" value="delete:${row?index}" aria-label="${page.say("grid.delete")}, ${place}">${page.say("grid.delete")}</button></#if>
          </div></th></tr>
          <tr class="cells">
            <#list row as cell>
              <#assign field = "cell-" + row?index + "-" + cell?index>
              <td><label for="${field}">${page.heading(view.headings[cell?index])?cap_first}</label><input id="${field}" name="${field}" value="${cell}" autocomplete="off"></td>
            </#list>
          </tr>
        </tbody>
      </#list>
    </table>
  </@ui.form>
</@ui.layout>
