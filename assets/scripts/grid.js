// Fits a grid of cells and its key to a size.

import { fitXAxes } from "./axes.js";
import { LINE_HEIGHT, widthOf } from "./text_layout.js";

// In units of the type size.
const NARROWEST_WITH_KEY = 52;
// In pixels: the room that Plotly gives a mark in the key and a line of it, and that around a number in its cell.
const KEY_MARK = 46;
const KEY_LINE = 21;
const CELL_PADDING = 4;
const SMALLER_MARK = 0.75;

/**
 * The key stands beside the grid, or above it where that would leave too little. Numbers that do not fit their cells
 * get shorter, and then smaller.
 * @param {{data: any[], layout: any, grid: {columns: number}}} figure as components/charts/grid.py gives it
 * @param {import("./figure.js").Fitting} frame
 */
export function fitGrid({ data, layout: given, grid }, { width, height, fontSize, leastPlot, lineScale = 1 }) {
  const layout = structuredClone(given);
  const font = `${fontSize}px ${layout.font.family}`;
  const widest = (/** @type {string[]} */ texts) => Math.max(...texts.map((text) => widthOf(text, font)));
  const line = LINE_HEIGHT * fontSize;
  const key = data.filter(({ showlegend }) => showlegend !== false).map(({ name }) => name);
  const [left, entry] = [Math.ceil(line + 2 * fontSize + 4), widest(key) + KEY_MARK];
  const beside = width > NARROWEST_WITH_KEY * fontSize && width - left - entry >= leastPlot;
  const keyLines = Math.ceil(key.length / Math.max(Math.floor((width - fontSize) / entry), 1));
  const margin = {
    t: Math.ceil((layout.annotations.length ? line : 0) + (beside ? 4 : keyLines * Math.max(KEY_LINE, line + 3) + 16)),
    b: Math.ceil(2 * line + 10),
    l: left,
    r: Math.ceil(beside ? entry + 6 : fontSize),
  };
  // Only above y = 1 does Plotly let a key be wider than the plot.
  const corner = { x: -margin.l / (width - margin.l - margin.r), y: 1 + (margin.t - 1) / (height - margin.t - margin.b) };
  const above = { orientation: "h", ...corner, xanchor: "left", yanchor: "top", maxheight: 0.6 };
  Object.assign(layout.legend, beside ? { x: 1.005, y: 1 } : above);
  Object.assign(layout, { width, height, margin });
  Object.assign(layout.yaxis.title, { font: { size: fontSize }, standoff: 4 });
  layout.font.size = layout.legend.font.size = fontSize;
  fitXAxes(layout, font);

  const room = (width - margin.l - margin.r) / grid.columns - CELL_PADDING;
  /** @type {(trace: any) => string[][]} */
  const wordingsOf = ({ text = [], meta }) => [...text.entries()].map(([cell, full]) => [full, ...meta.shorter[cell]]);
  const wordings = data.flatMap(wordingsOf);
  const widths = wordings[0].map((_, level) => widest(wordings.map((each) => each[level])));
  // Half the type size leaves room for a mark between two numbers.
  const level = widths.findIndex((needed, index) => needed + fontSize / 2 <= room || index === widths.length - 1);
  const size = fontSize * Math.min(room / widths[level], 1);
  const traces = data.map((trace) =>
    trace.type === "bar"
      ? { ...trace, text: wordingsOf(trace).map((each) => each[level]), textfont: { ...trace.textfont, size } }
      : { ...trace, marker: { ...trace.marker, size: trace.marker.size * lineScale * (level ? SMALLER_MARK : 1) } },
  );
  return { data: traces, layout };
}
