<#assign report = "/setup/reports/" + view.report?url>
<@ui.layout title=page.say("file.title") section="setup">
  <@ui.crumbs [["/setup", page.say("nav.setup")], [report, view.report]]/>
  <h1>${page.say("file.title")}</h1>
  <@ui.form action="${report}/files/${view.option?url}" class="card measure" upload=true>
    <label class="field"><span>${page.say("new.file")}</span><input type="file" name="file" required><small>${page.say("file.hint")}</small></label>
    <button class="primary">${page.say("file.upload")}</button>
  </@ui.form>
</@ui.layout>
