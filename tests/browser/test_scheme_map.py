from tests.browser.jobs import orders

PLACE_OF_CELL = """(plot, pick) => {
  const bars = plot.data.filter(({ type }) => type === 'bar');
  const trace = bars.findIndex(({ meta }) => meta?.picks.includes(pick));
  const cells = plot.querySelectorAll('.barlayer > .trace')[trace].querySelectorAll('.point path');
  const { x, y, width, height } = cells[bars[trace].meta.picks.indexOf(pick)].getBoundingClientRect();
  return [x + width / 2, y + height / 2];
}"""


def test_the_map_is_computed_once_follows_the_limits_and_opens_a_design(visit):
    page = visit("scheme-map?scenarios=100&hedge=0.9&seed=7")
    fitting, ordered = int(page.result("fitting")), orders(page)
    assert ordered == 1

    page.type("max_yearly_risk", "3").choose("measure", "cut_chance").press("smoothing", "End")
    assert int(page.result("fitting")) != fitting
    assert (page.link["measure"], page.misplaced_texts()) == ("cut_chance", [])
    page.type("min_expectation", "200")
    assert page.card("designs").locator("h2").inner_text().startswith("No design fits, unless")
    assert orders(page) == ordered

    place = page.card("designs").locator(".plot").evaluate(PLACE_OF_CELL, "smoothing=2&equity_share=0.9")
    page.page.mouse.move(*place)
    page.page.wait_for_selector('.hovertext:has-text("one year is over the limit of 3%")')
    page.page.mouse.click(*place)
    page.page.wait_for_selector('[data-tab="scheme"][aria-current="page"]')
    kept = {"hedge": "0.9", "max_yearly_risk": "0.03", "min_expectation": "2", "seed": "7"}
    assert page.settle().link.items() >= (kept | {"smoothing": "2", "equity_share": "0.9"}).items()

    page.page.click('[data-tab="scheme-map"]')
    page.page.wait_for_selector('[data-chart="designs"]')
    assert (page.settle().result("own"), orders(page)) == ("Does not fit", ordered)

    # Two maps side by side have narrow cells, which get shorter numbers in the same type.
    page.click("pin").type("min_expectation", "100")
    numbers = page.card("designs").locator(".bartext:not(:empty)")
    assert numbers.evaluate_all("texts => texts.map(text => text.style.fontSize)") == ["13px"] * 220
    assert page.misplaced_texts() == []
    page.page.set_viewport_size({"width": 390, "height": 1200})
    page.page.wait_for_function("document.querySelector('[data-chart=designs] .plot').layout.width < 390")
    assert page.misplaced_texts() == []
