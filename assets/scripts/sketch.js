// Moves the lines that Plotly has drawn. Plotly.react redraws the axes too, and takes many times as long.

const inPrelude = ({ yaxis }) => yaxis === "y2";

/** Two figures with the same shape differ only in the height of their points. Null if it cannot be sketched. */
export function shapeOf(figure) {
  const plain = figure.data.every(
    (trace) => (trace.xaxis === "x" || inPrelude(trace)) && (trace.mode === "lines" || trace.name === "labels"),
  );
  const withoutHeights = (key, value) => (key === "y" || key === "customdata" ? undefined : value);
  return plain && !figure.layout.yaxis.domain ? JSON.stringify(figure, withoutHeights) : null;
}

/** `plot` shows a figure of the same shape. Returns false, with nothing moved, if its SVG is not as expected. */
export function sketch(plot, { data, layout }) {
  const drawn = (subplot) => [...plot.querySelectorAll(`.${subplot} .scatterlayer > .trace`)];
  const [main, prelude] = [drawn("xy"), drawn("x2y2")];
  if (main.length + prelude.length !== data.length) return false;
  const groups = data.map((trace) => (inPrelude(trace) ? prelude : main).shift());
  const lines = groups.slice(0, -1).map((group) => group.querySelector(".js-line"));
  const texts = groups.at(-1).querySelectorAll(".textpoint text");
  if (lines.includes(null) || texts.length !== data.at(-1).y.length) return false;

  const { width, height, margin } = layout;
  const scale = ([from, to], length) => (value) => (((value - from) / (to - from)) * length).toFixed(2);
  const across = ({ range, domain = [0, 1] }) => scale(range, (width - margin.l - margin.r) * (domain[1] - domain[0]));
  const down = ({ range }) => scale(range.toReversed(), height - margin.t - margin.b);
  const toY = down(layout.yaxis);
  const points = data.map((trace) => {
    const [x, y] = inPrelude(trace) ? [across(layout.xaxis2), down(layout.yaxis2)] : [across(layout.xaxis), toY];
    return trace.y.map((value, index) => `${x(trace.x[index])},${y(value)}`);
  });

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
