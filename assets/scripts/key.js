// A key above a plot: short texts in their own colours, which flow over as many lines as they need.

import { cut, escaped, LINE_HEIGHT, widthOf } from "./text_layout.js";

/**
 * Plotly's annotations, and the height that they take at the top of the figure.
 * @param {{text: string, short?: string, color: string}[]} entries `short` is for when one line does not hold all
 * @param {{width: number, fontSize: number}} frame
 * @param {string} family
 * @returns {{height: number, at: (margin: {l: number, t: number}) => object[]}}
 */
export function keyOf(entries, { width, fontSize }, family) {
  const line = LINE_HEIGHT * fontSize;
  const font = `${fontSize}px ${family}`;
  let [left, top] = [0, 0];
  const gap = 1.2 * fontSize;
  const isTight = entries.reduce((sum, { text }) => sum + gap + widthOf(text, font), -gap) > width;
  const placed = entries.map(({ text: whole, short = whole, color }) => {
    const text = cut(isTight ? short : whole, font, width - 2);
    const needed = widthOf(text, font);
    if (left && left + needed > width) [left, top] = [0, top + line];
    const place = { text, color, left, top };
    left += needed + gap;
    return place;
  });
  return {
    height: entries.length ? Math.ceil(top + line) : 0,
    at: (margin) =>
      placed.map(({ text, color, left, top }) => ({
        ...{ xref: "paper", x: 0, xanchor: "left", xshift: left - margin.l },
        ...{ yref: "paper", y: 1, yanchor: "top", yshift: margin.t - top },
        ...{ text: escaped(text), font: { color, size: fontSize }, showarrow: false, borderpad: 0, borderwidth: 0 },
      })),
  };
}
