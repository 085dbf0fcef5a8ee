// Small helpers for writing in the page. Text always goes in as text.

export function element(tag, attributes = {}, ...children) {
  const node = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
  node.append(...children);
  return node;
}

export function setText(node, text) {
  if (node.textContent !== text) node.textContent = text;
}

export function setAttribute(node, name, value) {
  if (node.getAttribute(name) !== String(value)) node.setAttribute(name, value);
}

const filledWith = new WeakMap();

/** Rebuilds the node's children from `content`, if that has changed. */
export function fill(node, content, build) {
  const key = JSON.stringify(content);
  if (filledWith.get(node) === key) return;
  filledWith.set(node, key);
  node.replaceChildren(...build(content));
}

export function download(blob, name) {
  const url = URL.createObjectURL(blob);
  element("a", { href: url, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(url), 60_000);
}

export function tableOf([header, ...rows]) {
  const row = ([first, ...cells]) =>
    element("tr", {}, element("th", { scope: "row" }, first), ...cells.map((cell) => element("td", {}, cell)));
  const head = element("tr", {}, ...header.map((name) => element("th", { scope: "col" }, name)));
  return element("table", {}, element("thead", {}, head), element("tbody", {}, ...rows.map(row)));
}
