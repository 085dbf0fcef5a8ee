// Measures and wraps text, and keeps labels apart.

export const LINE_HEIGHT = 1.3;

const ruler = document.createElement("canvas").getContext("2d");
let rulerFont = "";

export function widthOf(text, font) {
  // Setting a font takes longer than measuring with it.
  if (font !== rulerFont) ruler.font = rulerFont = font;
  return ruler.measureText(text).width;
}

/** Ends in an ellipsis if it is too wide. */
export function cut(text, font, width) {
  if (widthOf(text, font) <= width) return text;
  const letters = [...text];
  while (letters.length && widthOf(`${letters.join("")}…`, font) > width) letters.pop();
  return `${letters.join("")}…`;
}

export function wrap(text, font, width) {
  const lines = [];
  for (const part of text.split(" ")) {
    const joined = lines.length ? `${lines.at(-1)} ${part}` : null;
    if (joined !== null && widthOf(joined, font) <= width) lines[lines.length - 1] = joined;
    else lines.push(part);
  }
  return lines;
}

/** The centres closest to the `wanted` ones at which boxes of these heights fit between `top` and `bottom`. */
export function dodge(boxes, top, bottom) {
  const order = boxes.map((_, index) => index).sort((a, b) => boxes[a].wanted - boxes[b].wanted);
  const stacks = [];
  for (const index of order) {
    const { wanted, height } = boxes[index];
    let stack = { members: [index], height, pull: wanted - height / 2 };
    for (;;) {
      stack.top = Math.max(top, Math.min(stack.pull / stack.members.length, bottom - stack.height));
      const above = stacks.at(-1);
      if (!above || above.top + above.height <= stack.top) break;
      stacks.pop();
      stack = {
        members: [...above.members, ...stack.members],
        height: above.height + stack.height,
        pull: above.pull + stack.pull - above.height * stack.members.length,
      };
    }
    stacks.push(stack);
  }
  const centres = [];
  for (let { members, top: edge } of stacks) {
    for (const index of members) {
      centres[index] = edge + boxes[index].height / 2;
      edge += boxes[index].height;
    }
  }
  return centres;
}

/** Plotly reads tags in text. */
export function escaped(text) {
  return text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");
}
