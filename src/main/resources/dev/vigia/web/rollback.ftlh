<#assign kind = view.kind title = page.text(kind.label()) history = "/rules/" + kind.name + "/history">
<@ui.layout title="${page.say('rollback.title', view.undone)}" section="rules">
  <@ui.crumbs [["/rules", page.say("nav.rules")], ["/rules/" + kind.name, title], [history, page.say("history")]]/>
  <h1>${page.say("rollback.title", view.undone)}</h1>
  <p class="lead">${page.say("rollback.lead", view.undone)}</p>
  <h2>${page.say("review.changes")}</h2>
  <div class="card"><#if view.changes?has_content><@ui.changes view.changes/><#else><p>${page.say("rollback.same")}</p></#if></div>
  <@ui.form "/rules/${kind.name}/rollback" "card measure">
    <input type="hidden" name="edition" value="${view.undone}"><input type="hidden" name="seen" value="${view.latest}">
    <@ui.field name="reason" label="rollback.reason" hint="review.reason.hint" required=true/>
    <div class="actions"><button class="primary">${page.say("rollback.confirm")}</button><a href="${history}">${page.say("cancel")}</a></div>
  </@ui.form>
</@ui.layout>
