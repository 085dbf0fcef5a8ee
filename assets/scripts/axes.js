// The range and the ticks of a figure's axes.

import { widthOf } from "./text_layout.js";

const PADDING = 0.05;
// Room to grow into, so that the axis does not creep along with every step of a drag.
const HEADROOM = 0.2;
const LARGEST_IN_FULL = 1e8;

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

export function fitXAxes(layout, font) {
  const { width, margin } = layout;
  for (const [name, axis] of Object.entries(layout)) {
    if (!name.startsWith("xaxis")) continue;
    axis.title.font = { size: layout.font.size };
    const length = (width - margin.l - margin.r) * (axis.domain ? axis.domain[1] - axis.domain[0] : 1);
    const needed = widthOf(`${axis.tickprefix}${Math.round(axis.range[1])}${axis.ticksuffix}  `, font);
    while (length > 0 && (length * axis.dtick) / (axis.range[1] - axis.range[0]) < needed) axis.dtick *= 2;
  }
}

/** Returns the width that the axis's numbers need. */
export function fitYAxis(axis, range, length, fontSize, font) {
  const ticks = yTicks(range, length / (2.6 * fontSize), axis);
  Object.assign(axis, { range: [...range], tick0: 0, dtick: ticks.step, tickformat: ticks.format });
  return Math.ceil(widthOf(ticks.longest, font)) + 8;
}

export function yTicks([low, high], most, { tickprefix, ticksuffix }) {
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
