<#import "settings.ftlh" as settings>
<#assign here = "/setup/reports/" + view.name?url + "/reading">
<@ui.layout title=page.say("reading.title") section="setup">
  <@ui.crumbs [["/setup", page.say("nav.setup")]]/>
  <h1>${page.say("reading.title")} <small>${view.name}</small></h1>
  <@settings.wizard "reading"/>
  <#if view.doubt.isPresent()>
    <#assign doubt = view.doubt.get()>
    <@ui.form here "card measure">
      <fieldset>
        <legend>${page.say("reading.doubt")} ${page.text(doubt.option.label())}</legend>
        <p class="meta">${page.error(view.problem)?replace("(?s)(?<=\\.) [^.]*--" + doubt.option.name() + "\\b.*", "", "r")}</p>
        <#list doubt.answers as answer>
          <label class="tick"><input type="radio" name="answer" value="${doubt.option.name()}=${answer}" required> ${page.text(doubt.labelOf(answer))}</label>
        </#list>
      </fieldset>
      <button class="primary">${page.say("reading.answer")}</button>
    </@ui.form>
  <#elseif !view.problem.isEmpty()>
    <p class="notice bad lines" role="alert"><strong>${page.say("reading.failed")}</strong>
${page.error(view.problem)}</p>
  <#else>
    <div class="card">
      <p class="headline">${page.say("reading.suits", page.term("kind", page.name(view.understood.get().kind)))}</p>
      <#assign reading = view.understood.get()>
      <ul><#list reading.sentences as sentence><li>${sentence}</li></#list></ul>
      <#if reading.sample.rows?has_content>
        <p><strong>${page.say("reading.sample")}</strong></p>
        <div class="scroll" tabindex="0"><table>
          <thead><tr><#list reading.sample.headings as heading><th scope="col">${page.term("heading", heading)}</th></#list></tr></thead>
          <tbody><#list reading.sample.rows as row><tr><#list row as cell><td>${cell}</td></#list></tr></#list></tbody>
        </table></div>
      </#if>
      <@ui.form here><button class="primary" name="do" value="accept">${page.say("reading.accept")}</button></@ui.form>
    </div>
  </#if>
  <h2>${page.say("reading.change")}</h2>
  <#if view.offer.answers?has_content>
    <@ui.form here>
      <ul class="changes">
        <#list view.answered() as question><#list question.answers as answer>
          <li>${page.text(question.option.label())}: <strong>${page.text(question.labelOf(answer))}</strong> <button class="plain" name="withdraw" value="${question.option.name()}=${answer}">${page.say("reading.withdraw")}</button></li>
        </#list></#list>
      </ul>
    </@ui.form>
  </#if>
  <@ui.form here "inline">
    <select name="answer" aria-label="${page.say("reading.change")}" required>
      <option value="">${page.say("reading.choose")}</option>
      <#list view.others as question>
        <optgroup label="${page.text(question.option.label())}">
          <#list question.answers as answer><option value="${question.option.name()}=${answer}">${page.text(question.labelOf(answer))}</option></#list>
        </optgroup>
      </#list>
    </select>
    <button>${page.say("reading.again")}</button>
  </@ui.form>
  <@ui.form "/drafts/${view.proposal.draft.get().id}/discard" "actions"><button class="plain">${page.say("reading.discard")}</button></@ui.form>
</@ui.layout>
