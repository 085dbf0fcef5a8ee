// Fits a figure from the server to a size: its y axis, its margins and the labels at the ends of its lines.

import { dodge, widthOf, wrap } from "./text_layout.js";

const PADDING = 0.05;
// Room to grow into, so that the axis does not creep along with every step of a drag.
const HEADROOM = 0.2;
const LINE_HEIGHT = 1.3;
const CROWDED = 0.6;
const LARGEST_IN_FULL = 1e8;
const PRELUDE_SHARE = 0.42;
// In units of the type size, but for the room that Plotly gives a mark in the key, which is in pixels.
const KEY_WIDTH = 15;
const NARROWEST_WITH_KEY = 42;
const KEY_MARK = 55;

/** The range of each y axis. With `held`, those on show: they then only grow, and only when the data would leave. */
export function rangesFor({ extent, prelude_extent }, held) {
  return {
    range: rangeFor(extent, held?.range),
    preludeRange: prelude_extent && rangeFor(prelude_extent, held?.preludeRange),
  };
}

function rangeFor([low, high], held) {
  const span = Math.max(high - low, 0.1 * Math.abs(high)) || 1;
  if (held) {
    const room = HEADROOM * Math.max(span, held[1] - held[0]);
    return [low < held[0] ? floor(low - room, low) : held[0], high > held[1] ? high + room : held[1]];
  }
  const slack = (span - (high - low)) / 2 + PADDING * span;
  return [low === 0 ? -PADDING * span * 0.4 : floor(low - slack, low), high + slack];
}

function floor(edge, lowest) {
  return lowest > 0 ? Math.max(edge, 0) : edge;
}

/** Returns Plotly's `data` and `layout`. With `values`, a label also gives its line's last value. */
export function fit({ data, layout, labels }, frame) {
  const { width, height, range, preludeRange, fontSize, values = false, lineScale = 1 } = frame;
  const font = `${fontSize}px ${layout.font.family}`;
  const line = LINE_HEIGHT * fontSize;
  const top = Math.round(hasHeadings(layout) ? 2 * line + 8 : 0.6 * fontSize);
  const bottom = Math.round(2 * line + 10);
  const plotHeight = height - top - bottom;
  const fitted = structuredClone(layout);
  // Returns the width that the axis's numbers need.
  const fitAxis = (axis, range) => {
    const ticks = yTicks(range, plotHeight / (2.6 * fontSize), axis);
    Object.assign(axis, { range: [...range], tick0: 0, dtick: ticks.step, tickformat: ticks.format });
    return Math.ceil(widthOf(ticks.longest, font)) + 8;
  };
  const ticksWidth = fitAxis(fitted.yaxis, range);
  if (layout.legend) return fitCloud(data, fitted, frame, { t: top, b: bottom, l: ticksWidth });

  const wordings = labels.map(({ text, value }) => (values && value ? `${text} ${value}` : text));
  const wrapped = (widest) => wordings.map((text) => wrap(text, font, widest));
  // A crowded column pushes labels away from their lines, which is worse than a narrower plot.
  const narrow = wrapped(values ? 0.33 * width : Math.min(Math.max(0.24 * width, 8 * fontSize), 11 * fontSize));
  const texts = narrow.flat().length * line > CROWDED * plotHeight ? wrapped(0.42 * width) : narrow;
  const toPixel = (y) => (plotHeight * (range[1] - y)) / (range[1] - range[0]);
  const boxes = labels.map(({ y }, index) => ({ wanted: toPixel(y), height: texts[index].length * line }));
  const centres = dodge(boxes, -Math.min(top, 0.6 * fontSize), plotHeight + 0.4 * fontSize);
  const labelTrace = {
    type: "scatter",
    name: "labels",
    // The unseen marker sets each text off from its line.
    mode: "markers+text",
    marker: { size: 0.6 * fontSize, opacity: 0 },
    x: labels.map(({ x }) => x),
    y: centres.map((pixel) => range[1] - (pixel * (range[1] - range[0])) / plotHeight),
    xaxis: labels[0].xaxis,
    text: texts.map((lines) => lines.map(escaped).join("<br>")),
    textfont: { color: labels.map(({ color }) => color), size: fontSize },
    textposition: "middle right",
    cliponaxis: false,
    hoverinfo: "skip",
  };
  const margin = {
    t: top,
    b: bottom,
    l: preludeRange ? fitAxis(fitted.yaxis2, preludeRange) : ticksWidth,
    r: Math.ceil(Math.max(...texts.flat().map((text) => widthOf(text, font))) + fontSize),
  };
  Object.assign(fitted, { width, height, margin });
  fitted.font.size = fontSize;
  if (preludeRange) {
    const gap = Math.min((ticksWidth + fontSize) / Math.max(width - margin.l - margin.r, 1), 0.5);
    const end = PRELUDE_SHARE * (1 - gap);
    [fitted.xaxis2.domain, fitted.xaxis.domain] = [[0, end], [end + gap, 1]];
  }
  fitXAxes(fitted, font);
  const thickened = (line) => line && { line: { ...line, width: line.width * lineScale } };
  const traces = data.map((trace) => ({ ...trace, ...thickened(trace.line) }));
  return { data: [...traces, labelTrace], layout: fitted };
}

/** Whether there are titles above the plot. A cloud's annotations stand inside it. */
function hasHeadings({ annotations, legend }) {
  return Boolean(annotations && !legend);
}

/** A cloud has a key in place of labels: beside the plot, or above it where that would leave too little. */
function fitCloud(data, layout, { width, height, fontSize, lineScale = 1 }, margin) {
  const font = `${fontSize}px ${layout.font.family}`;
  const line = LINE_HEIGHT * fontSize;
  const beside = width > NARROWEST_WITH_KEY * fontSize;
  const keyWidth = beside ? KEY_WIDTH * fontSize : width - margin.l;
  const broken = (text, widest) => wrap(text, font, widest).map(escaped).join("<br>");
  const { legend } = layout;
  legend.title.text = broken(legend.title.text, keyWidth - fontSize);
  legend.font.size = legend.title.font.size = fontSize;
  const above = { orientation: "h", xref: "container", x: 0, yref: "container", y: 1, yanchor: "top", maxheight: 0.6 };
  Object.assign(legend, beside ? { x: 1.01, y: 1 } : above);
  Object.assign(layout.yaxis.title, { font: { size: fontSize }, standoff: 8 });
  margin = { ...margin, l: Math.ceil(margin.l + layout.yaxis.title.text.split("<br>").length * line + 8), r: Math.ceil(beside ? keyWidth : 2 * fontSize) };
  Object.assign(layout, { width, height, margin });
  layout.font.size = fontSize;
  fitXAxes(layout, font);
  for (const flag of layout.annotations) for (const step of ["ax", "ay", "standoff"]) flag[step] *= lineScale;
  const traces = data.map(({ name, marker, ...trace }) => ({
    ...trace,
    name: beside ? broken(name, keyWidth - KEY_MARK) : escaped(name),
    marker: { ...marker, size: marker.size * lineScale },
  }));
  return { data: traces, layout };
}

function fitXAxes(layout, font) {
  const { width, margin } = layout;
  for (const [name, axis] of Object.entries(layout)) {
    if (!name.startsWith("xaxis")) continue;
    axis.title.font = { size: layout.font.size };
    const length = (width - margin.l - margin.r) * (axis.domain ? axis.domain[1] - axis.domain[0] : 1);
    const needed = widthOf(`${axis.tickprefix}${Math.round(axis.range[1])}${axis.ticksuffix}  `, font);
    while (length > 0 && (length * axis.dtick) / (axis.range[1] - axis.range[0]) < needed) axis.dtick *= 2;
  }
}

function yTicks([low, high], most, { tickprefix, ticksuffix }) {
  const rough = (high - low) / Math.min(Math.max(most, 2), 8);
  const magnitude = 10 ** Math.floor(Math.log10(rough));
  const step = [1, 2, 5, 10].map((factor) => factor * magnitude).find((size) => size >= rough);
  const decimals = Math.max(0, -Math.floor(Math.log10(step) + 1e-9));
  const largest = Math.max(Math.abs(low), Math.abs(high));
  const inFull = largest < LARGEST_IN_FULL;
  const places = { minimumFractionDigits: decimals, maximumFractionDigits: decimals };
  const digits = inFull ? largest.toLocaleString("en", places) : "8.88e+88";
  return {
    step,
    format: inFull ? `,.${decimals}f` : ".2~e",
    longest: (low <= -step ? "−" : "") + tickprefix + digits + ticksuffix,
  };
}

/** Plotly reads tags in text. */
function escaped(text) {
  return text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");
}
