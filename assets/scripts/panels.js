// Fits panels to a size: side by side, or in as many rows as their width asks for.

import { fitXAxes, fitYAxis } from "./axes.js";
import { columnOf, labelTrace } from "./labels.js";
import { LINE_HEIGHT, wrap } from "./text_layout.js";

// In units of the type size.
const NARROWEST_PANEL = 12;
const BETWEEN_PANELS = 1.4;

/** @param {number} position */
const suffix = (position) => (position ? String(position + 1) : "");

/**
 * All rows have the same y axis, and the labels of their last panel.
 * @param {{data: any[], layout: any, panels: import("./labels.js").Label[][]}} figure
 * @param {import("./figure.js").Fitting} frame
 * @param {number} forLabels the width that they may take
 */
export function fitPanels({ data, layout, panels }, frame, forLabels) {
  const { width, height, range, fontSize } = frame;
  const { margin, annotations: headings } = layout;
  const font = `${fontSize}px ${layout.font.family}`;
  const line = LINE_HEIGHT * fontSize;
  let columns = panels.length;
  while (columns > 1 && width - margin.l - forLabels < columns * NARROWEST_PANEL * fontSize) columns = Math.ceil(columns / 2);
  const rows = Math.ceil(panels.length / columns);

  const forHeading = columns === 1 ? width - margin.l : (width - margin.l - forLabels) / columns;
  const broken = headings.map((/** @type {{text: string}} */ { text }) =>
    text.split("<br>").flatMap((part) => wrap(part, font, forHeading)),
  );
  margin.t = Math.round(Math.max(...broken.map((/** @type {string[]} */ lines) => lines.length)) * line + 8);
  const whole = height - margin.t - margin.b;
  // Only the last row has the axis's title.
  const between = margin.t + 1.5 * line;
  const rowHeight = (whole - (rows - 1) * between) / rows;
  fitYAxis(layout.yaxis, range, rowHeight, fontSize, font);
  const column = columnOf(panels[0], { width: forLabels, height: rowHeight }, frame, layout.font.family);
  margin.r = column.width;
  const gap = (BETWEEN_PANELS * fontSize) / (width - margin.l - margin.r);

  const { yaxis } = layout;
  /** @type {Record<string, string>} */
  const rowOf = {};
  const labels = panels.flatMap((own, position) => {
    const [row, left] = [Math.floor(position / columns), ((position % columns) * (1 + gap)) / columns];
    const top = 1 - (row * (rowHeight + between)) / whole;
    const [x, y] = [`x${suffix(position)}`, `y${suffix(row)}`];
    const axis = layout[`xaxis${suffix(position)}`];
    rowOf[x] = y;
    Object.assign(axis, { domain: [left, Math.min(left + (1 + gap) / columns - gap, 1)], anchor: y });
    if (row < rows - 1) axis.title = { text: "" };
    const domain = [Math.max(top - rowHeight / whole, 0), top];
    layout[`yaxis${suffix(row)}`] = { ...yaxis, domain, anchor: `x${suffix(row * columns)}` };
    Object.assign(headings[position], { x: left, y: top, text: broken[position].join("<br>") });
    return (position + 1) % columns ? [] : [labelTrace(own, column, range, rowHeight)];
  });
  fitXAxes(layout, font);
  return { data: [...data, ...labels].map((trace) => ({ ...trace, yaxis: rowOf[trace.xaxis] })), layout };
}
