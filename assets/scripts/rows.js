// Fits horizontal bars and their names to a size.

import { yTicks } from "./axes.js";
import { keyOf } from "./key.js";
import { escaped, LINE_HEIGHT, widthOf } from "./text_layout.js";

const INK = "#1b2733";
// Of the width: what the names may take where the rows are too low to have them above the bars.
const MOST_FOR_NAMES = 0.55;
// In units of the type size: a row that holds a name above its bar.
const HIGH_ROW = 1.9;

/**
 * The names stand before the bars, or above them where that would leave the plot too narrow.
 * @param {{data: any[], layout: any, key: any[], rows: [number, string][]}} figure as components/charts/rows.py gives it
 * @param {import("./figure.js").Fitting} frame
 */
export function fitRows({ data, layout: given, key: entries, rows }, frame) {
  const { width, height, range, fontSize, leastPlot, lineScale = 1 } = frame;
  const layout = structuredClone(given);
  const key = keyOf(entries, frame, layout.font.family);
  const widest = Math.max(...rows.map(([, name]) => widthOf(name, `${fontSize}px ${layout.font.family}`)));
  const margin = { t: key.height + 2, b: Math.ceil(LINE_HEIGHT * fontSize + 6), l: 0, r: Math.ceil(1.5 * fontSize) };
  const row = (height - margin.t - margin.b) / rows.length;
  const before = widest + fontSize;
  const above = before > MOST_FOR_NAMES * width || (width - before - margin.r < leastPlot && row >= HIGH_ROW * fontSize);
  margin.l = Math.ceil(above ? 1.5 * fontSize : before);
  const size = Math.min(fontSize, row / (above ? HIGH_ROW : 1.15), (fontSize * (width - margin.l)) / (widest + 4));

  const ticks = yTicks(range, (width - margin.l - margin.r) / (5 * fontSize), layout.xaxis);
  Object.assign(layout.xaxis, { range: [...range], tick0: 0, dtick: ticks.step, tickformat: ticks.format });
  // A bar moves to the foot of its row, to leave the head to its name.
  if (above) layout.yaxis.range = layout.yaxis.range.map((/** @type {number} */ edge) => edge - 0.27);
  const place = above
    ? { xanchor: "left", yanchor: "bottom", yshift: 0.19 * row, bgcolor: "white" }
    : { xanchor: "right", xshift: -4 };
  const names = rows.map(([y, name]) => ({
    ...{ text: escaped(name), font: { color: INK, size }, showarrow: false, borderpad: 0, borderwidth: 0 },
    ...{ xref: "paper", x: 0, y, ...place },
  }));
  Object.assign(layout, { width, height, margin, bargap: above ? 0.62 : 0.25, annotations: [...names, ...key.at(margin)] });
  layout.font.size = fontSize;
  const sized = (/** @type {any} */ trace) =>
    trace.type === "bar" ? trace : { ...trace, marker: { ...trace.marker, size: Math.min(10 * lineScale, 0.6 * row) } };
  return { data: data.map(sized), layout };
}
