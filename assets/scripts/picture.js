// A chart as a picture: one that stands alone on a slide, or the plot alone for a slide that has its own words.

import { rangesFor } from "./axes.js";
import { fit } from "./figure.js";
import { cut, widthOf, wrap } from "./text_layout.js";

// Laid out at this size, and drawn SCALE times as large: 3840 × 2160.
const WIDTH = 1280;
const HEIGHT = 720;
const SCALE = 3;
const MARGIN = 40;
// What a slide of the deck has left between its title and its note.
const ON_A_SLIDE = { width: 1200, height: 490 };
// Of the picture's width.
const PLOT_SHARE = 0.71;
const FOOTER_SIZES = [14, 13, 12, 11];
const INK = "#1b2733";
const MUTED = "#556270";

export async function pictureOf({ title, measure, note, figure }, footer) {
  const canvas = Object.assign(document.createElement("canvas"), { width: WIDTH * SCALE, height: HEIGHT * SCALE });
  const pen = canvas.getContext("2d");
  pen.scale(SCALE, SCALE);
  pen.fillStyle = "white";
  pen.fillRect(0, 0, WIDTH, HEIGHT);
  pen.textBaseline = "top";

  const width = WIDTH - 2 * MARGIN;
  const block = (text, size, colour, { weight = 400 } = {}) => {
    const font = `${weight} ${size}px ${figure.layout.font.family}`;
    const lines = text ? wrap(text, font, width) : [];
    return { lines, font, colour, leading: 1.3 * size, height: 1.3 * size * lines.length + (text ? 4 : 0) };
  };
  const write = (blocks, top) => {
    for (const { lines, font, colour, leading, height } of blocks) {
      Object.assign(pen, { font, fillStyle: colour });
      lines.forEach((line, index) => pen.fillText(line, MARGIN, top + index * leading));
      top += height;
    }
    return top;
  };

  const top = write([block(title, 32, INK, { weight: 600 }), block(measure, 22, MUTED)], 28) + 8;
  const fontOf = (size) => `400 ${size}px ${figure.layout.font.family}`;
  const small = FOOTER_SIZES.find((size) => footer.every((line) => widthOf(line, fontOf(size)) <= width)) ?? 11;
  const foot = [block(note, 17, INK), ...footer.map((line) => block(cut(line, fontOf(small), width), small, MUTED))];
  const bottom = HEIGHT - 18 - foot.reduce((sum, { height }) => sum + height, 0);
  write(foot, bottom);

  const size = { width, height: Math.floor(bottom - top - 10) };
  const image = new Image();
  image.src = await plotted(figure, size);
  await image.decode();
  pen.drawImage(image, MARGIN, Math.round(top), size.width, size.height);
  return new Promise((resolve) => canvas.toBlob(resolve, "image/png"));
}

export async function plotOf({ figure }) {
  return (await fetch(await plotted(figure, ON_A_SLIDE))).blob();
}

/** As a data URL. */
function plotted(figure, size) {
  const fontSize = figure.layout.annotations ? 17 : 20;
  const manner = { fontSize, smallestType: 16, values: true, lineScale: 1.5, leastPlot: PLOT_SHARE * WIDTH };
  const fitted = fit(figure, { ...size, ...rangesFor(figure), ...manner });
  return window.Plotly.toImage(fitted, { ...size, format: "png", scale: SCALE });
}
