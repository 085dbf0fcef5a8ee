// Moves the lines that Plotly has drawn. Plotly.react redraws the axes too, and takes many times as long.

/** Two figures with the same shape differ only in the height of their points. Null if it cannot be sketched. */
export function shapeOf(figure) {
  const plain = figure.data.every(({ mode, name, xaxis }) => xaxis === "x" && (mode === "lines" || name === "labels"));
  const withoutHeights = (key, value) => (key === "y" || key === "customdata" ? undefined : value);
  return plain ? JSON.stringify(figure, withoutHeights) : null;
}

/** `plot` shows a figure of the same shape. Returns false, with nothing moved, if its SVG is not as expected. */
export function sketch(plot, { data, layout }) {
  const groups = [...plot.querySelectorAll(".scatterlayer > .trace")];
  const lines = groups.slice(0, -1).map((group) => group.querySelector(".js-line"));
  const texts = groups.at(-1)?.querySelectorAll(".textpoint text");
  if (groups.length !== data.length || lines.includes(null) || texts.length !== data.at(-1).y.length) return false;

  const { width, height, margin, xaxis, yaxis } = layout;
  const scale = ([from, to], length) => (value) => (((value - from) / (to - from)) * length).toFixed(2);
  const toX = scale(xaxis.range, width - margin.l - margin.r);
  const toY = scale(yaxis.range.toReversed(), height - margin.t - margin.b);
  const points = data.map(({ x, y }) => y.map((value, index) => `${toX(x[index])},${toY(value)}`));

  lines.forEach((line, index) => {
    line.setAttribute("d", `M${points[index].join("L")}`);
    if (!data[index].fill) return;
    // Plotly keeps a band with the trace that it fills towards.
    const outline = [...points[index], ...points[index - 1].toReversed()];
    groups[index - 1].querySelector(".js-fill")?.setAttribute("d", `M${outline.join("L")}Z`);
  });
  texts.forEach((text, index) => {
    for (const part of [text, ...text.querySelectorAll(".line")]) part.setAttribute("y", toY(data.at(-1).y[index]));
  });
  data.forEach(({ y }, index) => (plot.data[index].y = y));
  return true;
}
