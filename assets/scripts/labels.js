// The labels at the ends of a chart's lines: how they are worded and broken, and where they stand.

import { dodge, escaped, LINE_HEIGHT, widthOf, wrap } from "./text_layout.js";

// Of the plot's height. A fuller column pushes labels away from their lines.
const CROWDED = 0.72;
// In units of the type size: between a line's end and its label.
const GAP = 0.6;
const SMALLER_TYPE = [1, 0.9, 0.8];

/** As components/charts/labels.py gives it. @typedef {{text: string, shorter: string[], value: string, x: number, y: number, xaxis: string, color: string}} Label */
/** `width` is the margin that it needs. @typedef {{texts: string[][], size: number, width: number, shortened: boolean}} Column */

/**
 * The fullest wording in the largest type that fits the room. If none does, the room gets wider.
 * @param {Label[]} labels
 * @param {{width: number, height: number, keyed?: boolean}} room With `keyed`, the plans' names are left to a key.
 * @param {{fontSize: number, smallestType?: number, values?: boolean}} frame With `values`, a label gives its line's last value too.
 * @param {string} family
 * @returns {Column}
 */
export function columnOf(labels, room, { fontSize, smallestType = fontSize, values = false }, family) {
  if (!labels.length) return { texts: [], size: fontSize, width: fontSize, shortened: false };
  /** @type {(level: number, size: number, width: number) => Column} */
  const set = (level, size, width) => {
    const font = `${size}px ${family}`;
    const texts = labels.map(({ text, shorter, value }) => {
      const name = [text, ...shorter][level];
      return wrap(values && value ? `${name} ${value}` : name, font, width - GAP * size - 2);
    });
    const widest = Math.max(...texts.flat().map((text) => widthOf(text, font)));
    return { texts, size, width: Math.ceil(widest + GAP * size + 1), shortened: level > 0 };
  };
  /** @type {(column: Column) => number} */
  const fill = ({ texts, size }) => (texts.flat().length * LINE_HEIGHT * size) / room.height;

  const sizes = SMALLER_TYPE.map((part) => part * fontSize).filter((size) => size >= smallestType);
  const last = labels[0].shorter.length;
  for (const size of sizes) {
    for (let level = room.keyed ? 1 : 0; level <= last; level++) {
      const column = set(level, size, room.width);
      const isCompact = level === last || column.texts.every((lines) => lines.length <= 2);
      if (isCompact && column.width <= room.width && fill(column) <= CROWDED) return column;
    }
  }
  for (let width = room.width; ; width += fontSize / 2) {
    const column = set(last, Math.min(...sizes), width);
    if (fill(column) <= 0.9 || column.texts.every((lines) => lines.length === 1) || width > 3 * room.width) return column;
  }
}

/**
 * @param {Label[]} labels
 * @param {Column} column
 * @param {number[]} range of the y axis
 * @param {number} height of the plot
 */
export function labelTrace(labels, { texts, size }, [low, high], height) {
  const boxes = labels.map(({ y }, index) => ({
    wanted: (height * (high - y)) / (high - low),
    height: texts[index].length * LINE_HEIGHT * size,
  }));
  const centres = dodge(boxes, -0.6 * size, height + 0.4 * size);
  return {
    type: "scatter",
    name: "labels",
    // The unseen marker sets each text off from its line.
    mode: "markers+text",
    marker: { size: GAP * size, opacity: 0 },
    x: labels.map(({ x }) => x),
    y: centres.map((/** @type {number} */ pixel) => high - (pixel * (high - low)) / height),
    xaxis: labels[0]?.xaxis ?? "x",
    text: texts.map((lines) => lines.map(escaped).join("<br>")),
    textfont: { color: labels.map(({ color }) => color), size },
    textposition: "middle right",
    cliponaxis: false,
    hoverinfo: "skip",
  };
}
