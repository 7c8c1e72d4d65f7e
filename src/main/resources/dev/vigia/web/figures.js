// Replaces the drawing of a run's chart with one that can be zoomed and pointed at. The figures are those in the page.
"use strict";

(() => {
  const figure = document.querySelector("figure.plot");
  const chart = JSON.parse(figure.dataset.chart);
  if (chart.x.length < 2) {
    return;
  }

  const DAY = 86400;
  const HEIGHT = 320;
  const FEWEST_POINTS = 4;
  const locale = document.documentElement.dataset.locale;
  const numbers = new Intl.NumberFormat(locale, { maximumFractionDigits: 10 });
  const unit = chart.dated ? DAY : 1;
  const x = chart.x.map((position) => position * unit);
  const gap = (x.at(-1) - x[0]) / (x.length - 1);
  const whole = { min: x[0] - gap / 2, max: x.at(-1) + gap / 2 };

  // The legend's samples carry the style sheet's look for each layer, so the two drawings cannot differ.
  const look = (style) => getComputedStyle(figure.querySelector(`.legend .${style}`));

  function series({ label, style, edge }) {
    const { fill, stroke, strokeWidth, strokeDasharray } = look(style);
    const common = { label, value: (plot, value) => (value == null ? "–" : numbers.format(value)) };
    if (edge) {
      return { ...common, stroke: fill, width: 0, points: { show: false } };
    }
    if (style.endsWith("bars")) {
      return { ...common, stroke: fill, fill, width: 0, paths: uPlot.paths.bars({ size: [0.6, 60] }), points: { show: false } };
    }
    const dotted = style === "points" || style === "main-dotted";
    return {
      ...common,
      stroke,
      width: style === "points" ? 0 : parseFloat(strokeWidth),
      dash: strokeDasharray === "none" ? undefined : strokeDasharray.split(",").map((length) => parseFloat(length) * devicePixelRatio),
      cap: "round",
      points: { show: dotted, size: 5, fill: stroke, filter: dotted ? null : isolated },
    };
  }

  // A figure between two withheld ones has no line, so it gets a dot.
  function isolated(plot, column) {
    const values = plot.data[column];
    return [...values.keys()].filter((i) => values[i] != null && values[i - 1] == null && values[i + 1] == null);
  }

  function shadePeriods(plot) {
    const { left, top, width, height } = plot.bbox;
    const place = (position) => Math.max(left, Math.min(left + width, plot.valToPos(position * unit, "x", true)));
    plot.ctx.save();
    plot.ctx.fillStyle = look("periods").fill;
    chart.periods.forEach(([from, to]) => plot.ctx.fillRect(place(from), top, place(to) - place(from), height));
    plot.ctx.restore();
  }

  function dateLabels(plot, ticks, axis, space, step) {
    const parts = step >= 365 * DAY ? { year: "numeric" } : step >= 28 * DAY ? { month: "short", year: "numeric" } : { day: "numeric", month: "short" };
    const format = new Intl.DateTimeFormat(locale, { ...parts, timeZone: "UTC" });
    return ticks.map((tick) => format.format(tick * 1000));
  }

  const numberLabels = (plot, ticks) => ticks.map((tick) => numbers.format(tick));
  const axis = { stroke: "#56616c", grid: { stroke: "#e3e7eb", width: 1 }, ticks: { show: false } };
  const across = chart.dated
    ? { values: dateLabels, incrs: [1, 2, 7, 14, 30, 60, 90, 180, 365, 730, 1825, 3650, 9125].map((days) => days * DAY) }
    : { values: (plot, ticks) => ticks.map(String) };

  const holder = document.createElement("div");
  const plot = new uPlot(
    {
      width: figure.clientWidth,
      height: HEIGHT,
      tzDate: (seconds) => uPlot.tzDate(new Date(seconds * 1000), "Etc/UTC"),
      scales: {
        x: { time: chart.dated, range: (plot, min, max) => (min === x[0] && max === x.at(-1) ? [whole.min, whole.max] : [min, max]) },
        y: { range: (plot, min, max) => (chart.from_zero ? uPlot.rangeNum(Math.min(0, min), Math.max(0, max), 0.1, true) : uPlot.rangeNum(min, max, 0.1, true)) },
      },
      axes: [
        { ...axis, ...across, space: 80, grid: { show: false } },
        { ...axis, values: numberLabels, size: (plot, labels) => 20 + 7 * Math.max(2, ...(labels ?? []).map((label) => label.length)) },
      ],
      series: [
        { label: figure.dataset.position, value: (plot, value, column, row) => chart.labels[row] ?? "–" },
        ...chart.series.map(series),
      ],
      bands: chart.series.flatMap(({ edge, style }, i) => (edge === "low" ? [{ series: [i + 2, i + 1], fill: look(style).fill }] : [])),
      cursor: { y: false },
      legend: { markers: { show: false } },
      hooks: { drawClear: chart.periods.length ? [shadePeriods] : [] },
    },
    [x, ...chart.series.map(({ values }) => values)],
    holder,
  );
  figure.querySelector("div.drawing").replaceWith(holder);
  holder.querySelector("canvas").setAttribute("role", "img");
  holder.querySelector("canvas").setAttribute("aria-label", chart.title);
  new ResizeObserver(() => plot.setSize({ width: figure.clientWidth, height: HEIGHT })).observe(figure);

  // Each move gives the new width and right end. Zooming keeps the newest figures in view.
  const moves = {
    in: (width, end) => [Math.max(width / 2, Math.min(width, FEWEST_POINTS * gap)), end],
    out: (width, end) => [width * 2, end],
    earlier: (width, end) => [width, end - width / 2],
    later: (width, end) => [width, end + width / 2],
    all: () => [Infinity, whole.max],
  };
  const buttons = figure.querySelector(".zoom");
  buttons.hidden = false;
  buttons.querySelectorAll("button").forEach((button) =>
    button.addEventListener("click", () => {
      const [asked, end] = moves[button.dataset.move](plot.scales.x.max - plot.scales.x.min, plot.scales.x.max);
      const width = Math.min(asked, whole.max - whole.min);
      const max = Math.min(whole.max, Math.max(end, whole.min + width));
      plot.setScale("x", { min: max - width, max });
    }),
  );
})();
