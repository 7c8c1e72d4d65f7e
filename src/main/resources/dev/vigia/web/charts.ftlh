<#-- The published figures of a run. All of it works without scripts; figures.js makes the large chart interactive. -->
<#macro drawing chart class>
  <div class="drawing ${class}">
    <svg role="img" aria-label="${chart.data.title}">
      <#list chart.drawing.up as tick>
        <line x1="0" x2="100%" y1="${tick.percent}%" y2="${tick.percent}%"/>
        <#if class != "small" || tick?is_first || tick?is_last><text x="-6" y="${tick.percent}%" dy="4" text-anchor="end">${tick.label}</text></#if>
      </#list>
      <#list chart.drawing.across as tick>
        <text x="${tick.percent}%" y="100%" dy="17" text-anchor="${tick?is_first?then("start", tick?is_last?then("end", "middle"))}">${tick.label}</text>
      </#list>
      <svg viewBox="0 0 1000 1000" preserveAspectRatio="none" width="100%" height="100%">
        <#list chart.drawing.paths as shape><path class="${shape.style}" d="${shape.path}"/></#list>
      </svg>
    </svg>
  </div>
</#macro>

<#-- The first chart of a run, as a link to the others. -->
<#macro small seen>
  <#local first = page.firstChart(seen)>
  <#if first.isPresent()>
    <a class="small-chart" href="/runs/${seen.run.id}#figures"><span class="meta">${first.get().data.title}</span><@drawing first.get() "small"/></a>
  </#if>
</#macro>

<#macro ofLatestRun report>
  <#local latest = page.latestRun(report)>
  <#if latest.isPresent()><@ofRun latest.get()/></#if>
</#macro>

<#macro ofRun seen>
  <#local found = page.figures(seen)>
  <#if found.isPresent()>
    <#local figures = found.get() data = figures.chart.data run = seen.run>
    <section id="figures">
      <h2>${page.say("figures.title")} <small>${page.texts().date(run.asOf)}</small> <@ui.simulated run.simulated/></h2>
      <div class="card">
        <#if figures.titles?size gt 1>
          <form class="inline" action="${page.path()}#figures">
            <select name="chart" aria-label="${page.say("figures.choose")}">
              <#list figures.titles as title><option value="${title?index}"<#if title?index == figures.chosen> selected</#if>>${title}</option></#list>
            </select>
            <button>${page.say("show")}</button>
          </form>
        </#if>
        <figure class="plot" data-chart="${data.json()}" data-position="${page.say(data.dated?then("figures.date", "figures.position"))}">
          <figcaption><strong>${data.title}</strong></figcaption>
          <#-- Above the chart, the buttons stay still while the figures under the pointer change. -->
          <div class="actions zoom" hidden>
            <#list ["in", "out", "earlier", "later", "all"] as move><button type="button" data-move="${move}">${page.say("figures." + move)}</button></#list>
            <span class="meta">${page.say("figures.hint")}</span>
          </div>
          <@drawing figures.chart "large"/>
          <p class="legend">
            <#list data.series?filter(series -> series.edge != "high") as series>
              <span><svg class="drawing" aria-hidden="true" viewBox="0 0 20 10"><path class="${series.style}" d="${series.style?matches(".*(band|bars)")?then("M0 0H20V10H0Z", (series.style == "points")?then("M10 5h0", "M0 5H20"))}"/></svg>${series.name}</span>
            </#list>
            <#if data.periodsLabel?has_content><span><svg class="drawing" aria-hidden="true" viewBox="0 0 20 10"><path class="periods" d="M0 0H20V10H0Z"/></svg>${data.periodsLabel}</span></#if>
          </p>
        </figure>
        <details>
          <summary>${page.say("figures.table")}</summary>
          <div class="scroll" tabindex="0"><table class="numbers">
            <thead><tr><th scope="col">${page.say(data.dated?then("figures.date", "figures.position"))}</th><#list data.series as series><th scope="col">${series.label}</th></#list></tr></thead>
            <tbody>
              <#list (0..<data.labels?size)?reverse[0..*400] as row>
                <tr><th scope="row">${data.labels[row]}</th><#list data.series as series><td>${data.shown(series?index, row, page.texts())}</td></#list></tr>
              </#list>
            </tbody>
          </table></div>
          <#if data.labels?size gt 400><p class="meta">${page.say("figures.more")}</p></#if>
        </details>
        <p><a href="/runs/${run.id}/chart?chart=${figures.chosen}">${page.say("figures.download")}</a> <span class="meta">${page.say("figures.gaps")}</span></p>
      </div>
      <#if figures.hasMap()><div class="card"><img class="map" src="/runs/${run.id}/map" alt="${page.say("figures.map")}"></div></#if>
      <link rel="stylesheet" href="/uplot.css">
      <script defer src="/uplot.js"></script>
      <script defer src="/figures.js"></script>
    </section>
  </#if>
</#macro>
