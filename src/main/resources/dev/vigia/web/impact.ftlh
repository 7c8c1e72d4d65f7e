<#-- What a draft would have done to one report. -->
<#macro chart chart label>
  <figure class="chart">
    <figcaption><strong>${page.say("chart.title")}</strong>
      <#list ["both", "after", "before"] as series><span class="key ${series}">${page.say("chart." + series)}</span></#list>
    </figcaption>
    <svg role="img" aria-label="${label}">
      <#list chart.counts as tick>
        <line x1="0" x2="100%" y1="${tick.percent}%" y2="${tick.percent}%"/><text x="-8" y="${tick.percent}%" dy="4" text-anchor="end">${tick.label}</text>
      </#list>
      <#list chart.dates as tick>
        <line x1="${tick.percent}%" x2="${tick.percent}%" y1="0" y2="103%"/><text x="${tick.percent}%" y="100%" dy="22" text-anchor="middle">${tick.label}</text>
      </#list>
      <svg viewBox="0 0 ${chart.days} ${chart.top}" preserveAspectRatio="none" width="100%" height="100%">
        <path class="before" d="${chart.before}"/><path class="after" d="${chart.after}"/><path class="both" d="${chart.both}"/>
      </svg>
    </svg>
  </figure>
</#macro>

<#macro show impact>
  <p class="headline">${impact.headline}</p>
  <dl class="figures">
    <div><dt>${page.say("impact.a-year")}</dt><dd>${impact.aYearBefore} → ${impact.aYearAfter}</dd></div>
    <#list ["gained", "lost", "earlier", "later"] as kind><div><dt>${page.say("impact." + kind)}</dt><dd>${impact[kind]}</dd></div></#list>
  </dl>
  <#if impact.chart.isPresent()><@chart impact.chart.get() impact.headline/></#if>
  <#if impact.changes.rows?has_content>
    <details<#if impact.changes.rows?size lte 6> open</#if>>
      <summary>${page.say("impact.list")}</summary>
      <@ui.table impact.changes.headings>
        <#list impact.changes.rows as row><tr><#list row as cell><td>${cell}</td></#list></tr></#list>
      </@ui.table>
      <#if impact.unlisted gt 0><p class="meta">${page.say("more", impact.unlisted)}</p></#if>
    </details>
  </#if>
</#macro>
