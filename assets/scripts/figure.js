// Fits a figure from the server to a size: its y axis, its margins and the labels at the ends of its lines.

import { fitXAxes, fitYAxis } from "./axes.js";
import { fitCloud } from "./cloud.js";
import { fitGrid } from "./grid.js";
import { keyOf } from "./key.js";
import { columnOf, labelTrace } from "./labels.js";
import { fitPanels } from "./panels.js";
import { fitRows } from "./rows.js";
import { LINE_HEIGHT, wrap } from "./text_layout.js";

const PLOT_SHARE = 0.7;
const PRELUDE_SHARE = 0.42;
// In units of the type size: a narrower figure has its prelude above the rest.
const NARROWEST_FOR_TWO = 29;
// What labels may always take: this many times the type size, or this share of the width if that is less.
const LABEL_TYPES = 8.4;
const LABEL_SHARE = 0.27;

/**
 * `leastPlot` is the width that the plot should keep.
 * @typedef {import("./plot.js").Frame & {range: number[], preludeRange?: number[], leastPlot: number, values?: boolean, smallestType?: number}} Fitting
 */

/**
 * @param {any} figure as components/charts/figure.py gives it
 * @param {Omit<Fitting, "leastPlot"> & {leastPlot?: number}} wanted
 * @returns {{data: any[], layout: any}}
 */
export function fit(figure, wanted) {
  const frame = { leastPlot: PLOT_SHARE * wanted.width, ...wanted };
  if (figure.grid) return fitGrid(figure, frame);
  if (figure.rows) return fitRows(figure, frame);
  const { width, height, range, preludeRange, fontSize, lineScale = 1 } = frame;
  const layout = structuredClone(figure.layout);
  const { family } = layout.font;
  const font = `${fontSize}px ${family}`;
  const line = LINE_HEIGHT * fontSize;
  const margin = { t: Math.round(preludeRange ? 2 * line + 8 : 0.6 * fontSize), b: Math.round(2 * line + 10), l: 0, r: 0 };
  const plotHeight = () => height - margin.t - margin.b;
  const ticksWidth = fitYAxis(layout.yaxis, range, plotHeight(), fontSize, font);
  if (layout.legend) return fitCloud(figure.data, layout, frame, { t: margin.t, b: margin.b, l: ticksWidth });

  const data = figure.data.map((/** @type {any} */ trace) =>
    trace.line ? { ...trace, line: { ...trace.line, width: trace.line.width * lineScale } } : trace,
  );
  Object.assign(layout, { width, height, margin });
  layout.font.size = fontSize;
  margin.l = preludeRange ? fitYAxis(layout.yaxis2, preludeRange, plotHeight(), fontSize, font) : ticksWidth;
  const forLabels = Math.max(width - margin.l - frame.leastPlot, Math.min(LABEL_TYPES * fontSize, LABEL_SHARE * width));
  if (figure.panels) return fitPanels({ data, layout, panels: figure.panels }, frame, forLabels);

  const key = keyOf(figure.key ?? [], frame, family);
  const keyed = figure.key?.some((/** @type {any} */ { text, short }) => text !== short);
  const stacked = preludeRange && width < NARROWEST_FOR_TWO * fontSize;
  if (stacked) margin.t = Math.round(line + 4);
  // Room for the numbers under the prelude, and for the next heading.
  const between = 2 * line + 10;
  const ownHeight = () => (stacked ? (plotHeight() - between) / 2 : plotHeight());
  const room = { width: forLabels, height: ownHeight() - key.height / (stacked ? 2 : 1), keyed };
  const column = columnOf(figure.labels, room, frame, family);
  margin.r = column.width;
  // The plans' names have left the labels.
  if (column.shortened && key.height) {
    margin.t += key.height;
    layout.annotations = [...(layout.annotations ?? []), ...key.at(margin)];
  }
  if (stacked) {
    fitYAxis(layout.yaxis, range, ownHeight(), fontSize, font);
    margin.l = Math.max(ticksWidth, fitYAxis(layout.yaxis2, preludeRange, ownHeight(), fontSize, font));
    stack(layout, ownHeight() / plotHeight());
  } else if (preludeRange) divide(layout, ticksWidth + fontSize, font);
  fitXAxes(layout, font);
  return { data: [...data, labelTrace(figure.labels, column, range, ownHeight())], layout };
}

/**
 * Puts a prelude above the rest.
 * @param {any} layout @param {number} share of the height, for each
 */
function stack(layout, share) {
  [layout.yaxis.domain, layout.yaxis2.domain] = [[0, share], [1 - share, 1]];
  layout.xaxis2.title = { text: "" };
  for (const heading of layout.annotations.slice(0, 2)) heading.text = heading.text.replace("<br>", " ");
  layout.annotations[1].y = share;
}

/**
 * Shares the width between a prelude and the rest, each under its heading.
 * @param {any} layout @param {number} between in pixels @param {string} font
 */
function divide(layout, between, font) {
  const length = Math.max(layout.width - layout.margin.l - layout.margin.r, 1);
  const gap = Math.min(between / length, 0.5);
  const end = PRELUDE_SHARE * (1 - gap);
  [layout.xaxis2.domain, layout.xaxis.domain] = [[0, end], [end + gap, 1]];
  const [first] = layout.annotations;
  if (!first.text.includes("<br>")) first.text = wrap(first.text, font, (end + gap) * length - 4).join("<br>");
}
