// Fits a cloud of dots and its key to a size.

import { fitXAxes } from "./axes.js";
import { escaped, LINE_HEIGHT, wrap } from "./text_layout.js";

// In units of the type size, but for the room that Plotly gives a mark in the key, which is in pixels.
const KEY_WIDTH = 15;
const NARROWEST_WITH_KEY = 42;
const KEY_MARK = 55;

/** A cloud has a key in place of labels: beside the plot, or above it where that would leave too little. */
export function fitCloud(data, layout, { width, height, fontSize, lineScale = 1, leastPlot = 0 }, margin) {
  const font = `${fontSize}px ${layout.font.family}`;
  const line = LINE_HEIGHT * fontSize;
  const titleWidth = layout.yaxis.title.text.split("<br>").length * line + 8;
  const besideKey = width - margin.l - titleWidth - KEY_WIDTH * fontSize;
  const beside = width > NARROWEST_WITH_KEY * fontSize && besideKey >= leastPlot;
  const keyWidth = beside ? KEY_WIDTH * fontSize : width - margin.l;
  const broken = (text, widest) => wrap(text, font, widest).map(escaped).join("<br>");
  const { legend } = layout;
  legend.title.text = broken(legend.title.text, keyWidth - fontSize);
  legend.font.size = legend.title.font.size = fontSize;
  const above = { orientation: "h", xref: "container", x: 0, yref: "container", y: 1, yanchor: "top", maxheight: 0.6 };
  Object.assign(legend, beside ? { x: 1.01, y: 1 } : above);
  Object.assign(layout.yaxis.title, { font: { size: fontSize }, standoff: 8 });
  margin = { ...margin, l: Math.ceil(margin.l + titleWidth), r: Math.ceil(beside ? keyWidth : 2 * fontSize) };
  Object.assign(layout, { width, height, margin });
  layout.font.size = fontSize;
  fitXAxes(layout, font);
  for (const flag of layout.annotations) for (const step of ["ax", "ay", "standoff"]) flag[step] *= lineScale;
  const traces = data.map(({ name, marker, ...trace }) => ({
    ...trace,
    name: beside ? broken(name, keyWidth - KEY_MARK) : escaped(name),
    ...(marker
      ? { marker: { ...marker, size: marker.size * lineScale } }
      : { line: { ...trace.line, width: trace.line.width * lineScale } }),
  }));
  return { data: traces, layout };
}
