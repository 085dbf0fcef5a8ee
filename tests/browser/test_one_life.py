"""The chart with two y axes, and taking over a plan from another page."""

import numpy as np

_LINE_BOXES = """plot => [...plot.querySelectorAll('.js-line')]
  .map(line => line.getBoundingClientRect()).map(box => [box.left, box.right, box.top, box.bottom])"""
_SKETCH_THEN_DRAW = f"""async plot => {{
  const {{ sketch }} = await import(new URL('sketch.js', document.querySelector('script[type=module]').src));
  const boxes = {_LINE_BOXES};
  const lower = {{ data: plot.data.map(trace => ({{ ...trace, y: trace.y.map(y => y / 2) }})), layout: plot.layout }};
  const [before, done, sketched] = [boxes(plot), sketch(plot, lower), boxes(plot)];
  await Plotly.newPlot(plot, lower);
  return [done, before, sketched, boxes(plot)];
}}"""


def test_the_plan_last_seen_is_fetched_and_both_axes_are_sketched_as_plotly_draws_them(visit):
    page = visit("one-life?floor=0.8&scenarios=200&lang=en")
    here = page.page.url
    assert page.page.locator('[data-action="take-offer"]').count() == 0
    page.page.goto(here.partition("one-life")[0] + "payout?smoothing=3")
    page.settle()
    page.page.goto(here)
    page.settle().click("take-offer")
    assert (page.link["floor"], page.link["smoothing"]) == ("0.8", "3")

    done, before, sketched, drawn = page.card("life").locator(".plot").evaluate(_SKETCH_THEN_DRAW)
    assert done
    assert not np.allclose(before, drawn, atol=1)
    assert np.allclose(sketched, drawn, atol=1)
