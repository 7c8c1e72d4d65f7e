<#assign kind = view.kind title = page.phrase(kind.title())>
<@ui.layout title="${page.say('history')}: ${title}" section="rules">
  <@ui.crumbs [["/rules", page.say("nav.rules")], ["/rules/" + kind.name, title]]/>
  <h1>${page.say("history")}</h1>
  <#list view.revisions.items as revision>
    <#assign edition = revision.edition>
    <article class="card">
      <h3>${page.say("history.version", edition.id)} <small>${page.time(edition.madeAt)}</small></h3>
      <p class="meta">${edition.author?has_content?then(page.say("history.who", edition.author, edition.approver), page.say("history.disk"))}</p>
      <#if edition.reason?has_content><p><q>${edition.reason}</q></p></#if>
      <ul class="changes">
        <#list revision.differences[0..*50] as change>
          <li><@ui.state "change" change.kind/> <strong>${change.rule}</strong> <@ui.difference change/></li>
        <#else>
          <li>${page.say("history.same")}</li>
        </#list>
        <#if revision.differences?size gt 50><li>${page.say("more", revision.differences?size - 50)}</li></#if>
      </ul>
      <#if page.is("approver")>
        <@ui.form "/rules/${kind.name}/rollback">
          <input type="hidden" name="edition" value="${edition.id}"><input type="hidden" name="seen" value="${view.latest}">
          <button>${page.say("history.roll-back", edition.id)}</button>
        </@ui.form>
      </#if>
    </article>
  <#else>
    <p class="lead">${page.say("history.none")}</p>
  </#list>
  <@ui.older view.revisions/>
</@ui.layout>
