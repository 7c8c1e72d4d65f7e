<#import "release.ftlh" as release>
<#assign upload = view.upload trial = view.trial state = page.name(view.upload.state) verdict = page.name(view.trial.verdict)>
<#assign address = "/uploads/" + upload.id>
<@ui.layout title=page.say("upload.title", upload.name) section="home">
  <@ui.crumbs [["/", page.say("nav.home")], ["/reports/" + upload.report?url, page.title(view.report)]]/>
  <h1>${page.say("upload.title", upload.name)}</h1>
  <p class="lead"><@ui.state "upload" upload.state/> ${page.say("upload." + state + ".means", view.input)}</p>

  <h2>${page.say("upload.checks")}</h2>
  <div class="notice ${(verdict == "accepted")?then("good", "bad")}">
    <strong>${page.say("verdict." + verdict)}</strong><@release.findings page.text(trial.findings)/>
  </div>

  <#if page.text(trial.reading)?has_content>
    <h2>${page.say("upload.reading")}</h2>
    <@release.findings page.text(trial.reading)/>
  </#if>

  <h2>${page.say("upload.bulletin", page.texts().date(trial.date()))}</h2>
  <#list trial.parts as part>
    <article class="card edged ${part.status}">
      <p class="meta"><@ui.status part.status/> ${page.text(part.title)}</p>
      <p class="headline">${page.text(part.headline)}</p>
      <#list (part.pdfs?filter(name -> name?ends_with("-" + page.language() + ".pdf")) + part.pdfs)[0..*1] as name>
        <p><a class="button" href="${address}/files/${name?url}">${page.say("open-pdf")}</a></p>
      </#list>
    </article>
  </#list>
  <#if trial.warnings?has_content><h2>${page.say("run.warnings")}</h2><p class="lines">${trial.warnings?map(warning -> page.error(warning))?join("\n")}</p></#if>

  <#if state == "trial">
    <h2>${page.say("upload.decide")}</h2>
    <@ui.form "${address}/publication" "card measure">
      <#if verdict == "stopped">
        <label class="tick"><input type="checkbox" name="accept" value="yes" required> ${page.say("upload.accept")}</label>
      </#if>
      <#if view.report.timing.onArrival>
        <p>${page.say("upload.on-arrival")}</p>
      <#else>
        <label class="tick"><input type="checkbox" name="send" value="yes"> ${page.say("report.send")}</label>
        <#if view.report.timing.isScheduled()><p>${page.say("upload.scheduled")}</p></#if>
      </#if>
      <button<#if verdict != "stopped"> class="primary"</#if>>${page.say(view.report.timing.onArrival?then("upload.publish-and-send", "upload.publish"))}</button>
    </@ui.form>
    <@ui.form "${address}/discard"><button<#if verdict == "stopped"> class="primary"</#if>>${page.say("upload.discard")}</button></@ui.form>
  <#elseif state == "published">
    <h2>${page.say("upload.wrong")}</h2>
    <@ui.form "${address}/undo" "card measure">
      <p>${page.say("upload.undo.how")}</p>
      <button>${page.say("upload.undo")}</button>
    </@ui.form>
  </#if>
  <#if view.run.isPresent() && view.run.get().run??><p><a href="/runs/${view.run.get().run}">${page.say("upload.run")}</a></p></#if>
  <p class="meta">${page.say("upload.origin", page.actor(upload.actor), page.time(upload.madeAt))}</p>
</@ui.layout>
