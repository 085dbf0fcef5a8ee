// Fits a figure from the server to a size: its y axis, its margins and the labels at the ends of its lines.

import { fitXAxes, yTicks } from "./axes.js";
import { fitCloud } from "./cloud.js";
import { fitGrid } from "./grid.js";
import { fitRows } from "./rows.js";
import { dodge, escaped, LINE_HEIGHT, widthOf, wrap } from "./text_layout.js";

const CROWDED = 0.6;
const PRELUDE_SHARE = 0.42;

/** Returns Plotly's `data` and `layout`. With `values`, a label also gives its line's last value. */
export function fit({ data, layout, labels, grid, key, rows }, frame) {
  if (rows) return fitRows({ data, layout, key, rows }, { leastPlot: 0.7 * frame.width, ...frame });
  if (grid) return fitGrid({ data, layout, grid }, frame);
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
