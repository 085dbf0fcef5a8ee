// Fits horizontal bars and their names to a size.

import { yTicks } from "./axes.js";
import { keyOf } from "./key.js";
import { escaped, LINE_HEIGHT, widthOf } from "./text_layout.js";

const INK = "#1b2733";
// Of a card's width.
const MOST_FOR_NAMES = 0.5;
// In units of the type size: a row that holds a name above its bar.
const HIGH_ROW = 1.9;

/**
 * The names stand before the bars, or above them where that would leave the plot too narrow.
 * @param {{data: any[], layout: any, key: any[], rows: [number, string][]}} figure as components/charts/rows.py gives it
 * @param {import("./figure.js").Fitting} frame
 */
export function fitRows({ data, layout: given, key: entries, rows }, frame) {
  const { width, height, range, fontSize, smallestType = fontSize, values: isPicture, leastPlot, lineScale = 1 } = frame;
  const layout = structuredClone(given);
  const key = keyOf(entries, frame, layout.font.family);
  const widest = Math.max(...rows.map(([, name]) => widthOf(name, `${fontSize}px ${layout.font.family}`)));
  const margin = { t: key.height + 2, b: Math.ceil(LINE_HEIGHT * fontSize + 6), l: 0, r: Math.ceil(1.5 * fontSize) };
  const row = (height - margin.t - margin.b) / rows.length;
  const forNames = isPicture ? width - margin.r - leastPlot : MOST_FOR_NAMES * width;
  /** @param {number} room */
  const typeIn = (room) => Math.min(fontSize, (fontSize * (room - 8)) / widest);
  const above = typeIn(forNames) < smallestType;
  const size = above ? Math.min(typeIn(width - margin.r), row / HIGH_ROW) : Math.min(typeIn(forNames), row / 1.15);
  margin.l = above ? margin.r : Math.ceil((widest * size) / fontSize + 8);

  const ticks = yTicks([range[0], range[1]], (width - margin.l - margin.r) / (3.5 * fontSize), layout.xaxis);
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
