import pytest

PLACE_OF_DOT = """(plot, pick) => {
  const trace = plot.data.findIndex(({ meta }) => meta?.picks.includes(pick));
  const dots = plot.querySelectorAll('.scatterlayer > .trace')[trace].querySelectorAll('.point');
  const { x, y, width, height } = dots[plot.data[trace].meta.picks.indexOf(pick)].getBoundingClientRect();
  return [x + width / 2, y + height / 2];
}"""


def test_a_click_on_the_map_loads_the_plan_and_the_tabs_carry_it(visit):
    page = visit("plan-map?policy=constant")
    place = page.card("map").locator(".plot").evaluate(PLACE_OF_DOT, "policy=sustainable&smoothing=1&exposure=1.0")
    page.page.mouse.move(*place)
    page.page.wait_for_selector('.hovertext:has-text("over the legal ceiling")')
    page.page.mouse.click(*place)
    page.page.wait_for_url("**smoothing=1*")
    first_payout = page.settle().result("first_payout")
    assert page.link == {"v": "1", "smoothing": "1", "exposure": "1", "lang": "en"}
    assert list(page.lines("map")["own"]) == [pytest.approx(int(first_payout.strip("€")), abs=0.5)]

    with page.page.expect_navigation():
        page.page.click('[data-tab="payout"]')
    assert page.settle().result("first_payout") == first_payout


def test_the_best_plan_follows_a_drag_and_opens_on_the_payout_page(visit):
    page = visit("best-plan")
    before = page.result("first_payout")
    page.grab("max_yearly_fall", 0.16)
    page.move("max_yearly_fall", 0.05, steps=4)
    page.page.wait_for_selector(f'[data-result="first_payout"]:not(:text-is("{before}"))')
    found = page.release().result("first_payout")

    link = page.page.get_by_role("link", name="Open it on the Payout page")
    assert link.bounding_box()["y"] < 580
    with page.page.expect_navigation():
        link.click()
    assert (page.settle().result("first_payout"), page.link["decline_rule"]) == (found, "legal_max")


def test_the_key_fits_a_phone(visit):
    page = visit("plan-map?lang=nl&b.rate=0.02", viewport={"width": 390, "height": 1200})
    assert page.card("map").locator(".legendtext").count() == 8
    assert page.misplaced_texts() == []
