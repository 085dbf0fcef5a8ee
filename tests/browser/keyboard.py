"""Walks a page with the Tab key."""

# Notes each control that the Tab key reaches and that shows it has the focus.
_WATCH_FOCUS = """() => {
  const outlined = (node) => node && getComputedStyle(node).outlineStyle !== "none";
  window.reached = new Set();
  document.addEventListener("keyup", ({ target }) => [target, target.closest(".box, .drop")].some(outlined)
    && reached.add(target));
  window.handled = [...document.querySelectorAll("a[href], input, select, summary, button, [data-action]")]
    .filter((node) => node.checkVisibility() && !node.disabled);
  return handled.length + document.querySelectorAll('[tabindex="0"]').length;
}"""
_MISSED = "handled.filter((node) => !reached.has(node)).map((node) => node.outerHTML)"


def missed_by_tab(page):
    stops = page.evaluate(_WATCH_FOCUS)
    for _ in range(stops + 2):
        page.keyboard.press("Tab")
    return page.evaluate(_MISSED)
