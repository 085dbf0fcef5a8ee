"""Tablets and phones, help tips, and the room that a plot keeps."""

import pytest
from playwright.sync_api import expect

from tests.browser.pictures import picture_faults

PHONE = {"width": 360, "height": 640}
SCREENS = [(360, 640), (390, 844), (640, 360), (844, 390), (768, 1024), (1024, 768)]
LONG_NAMES = "name=Voorstel+van+het+bestuur+nummer+1&b.name=Voorzichtig+alternatief+met+reserve&b.smoothing=1"
FITTED = """name => {
  const plot = document.querySelector(`[data-chart="${name}"] .plot`);
  return ['width', 'height'].every(size => plot.layout?.[size] === Math.floor(plot.getBoundingClientRect()[size]));
}"""
IS_ON_TOP = """node => {
  const { x, y, width, height } = node.getBoundingClientRect();
  const place = node.closest('.plot') ?? node;
  return [y + 1, y + height - 1].every(down => place.contains(document.elementFromPoint(x + width / 2, down)));
}"""
CAN_BE_TOUCHED = f"nodes => nodes.map(node => node.offsetHeight >= 34 && ({IS_ON_TOP})(node))"


def resize(dashboard, width, height, chart):
    dashboard.page.set_viewport_size({"width": width, "height": height})
    dashboard.page.evaluate("scrollTo(0, 0); document.querySelector('aside').scrollTo(0, 0)")
    dashboard.page.wait_for_function(FITTED, arg=chart)
    assert dashboard.page.evaluate("document.documentElement.scrollWidth") == width
    assert dashboard.misplaced_texts() == [], (width, height)


def test_the_fan_stays_in_view_while_the_sliders_scroll(visit):
    dashboard = visit("payout?lang=nl")
    page, plot = dashboard.page, dashboard.card("income").locator(".nsewdrag")
    for screen in SCREENS:
        resize(dashboard, *screen, "income")
        first = page.locator('.masthead nav a, #export-opener, [data-field="smoothing"] [type="range"]')
        assert first.evaluate_all(CAN_BE_TOUCHED) == [True] * 9, screen

        dashboard.slider("sharpe").evaluate("slider => slider.scrollIntoView({block: 'end'})")
        assert dashboard.slider("sharpe").evaluate(IS_ON_TOP), screen
        assert plot.evaluate(IS_ON_TOP), screen
        assert plot.bounding_box()["height"] >= 220, screen


@pytest.mark.parametrize("link", ["what-if?", "plan-map?", "one-life?scenarios=200&", "scheme-map?scenarios=50&"])
def test_a_phone_opens_on_the_answer_and_a_slider(visit, link):
    dashboard = visit(f"{link}lang=nl")
    first = dashboard.page.locator('[data-position="0"]')
    for screen, shown in {(360, 640): "", (390, 844): "#story, "}.items():
        resize(dashboard, *screen, first.get_attribute("data-chart"))
        for part in dashboard.page.locator(f'{shown}[data-position="0"] h2').all():
            expect(part).to_be_in_viewport(ratio=1)
        expect(dashboard.page.get_by_role("slider").first).to_be_in_viewport(ratio=0.8)


def test_figure_1_takes_more_rows_on_a_narrower_screen(visit):
    dashboard = visit("payout?lang=nl").click("example", "figure-1")
    for screen, rows in {(1280, 600): 1, (768, 1024): 2, (360, 640): 4}.items():
        resize(dashboard, *screen, "figure-1")
        boxes = [panel.bounding_box() for panel in dashboard.card("figure-1").locator(".nsewdrag").all()]
        assert (len(boxes), len({round(box["y"]) for box in boxes})) == (4, rows)
        assert all(box["width"] > 150 and box["x"] + box["width"] < screen[0] for box in boxes)


@pytest.mark.parametrize("link", ["payout?", "scheme?scenarios=100&"])
def test_long_names_leave_the_plot_its_room(visit, link):
    dashboard = visit(f"{link}lang=nl&{LONG_NAMES}")
    plot = dashboard.page.locator('[data-position="0"] .plot')
    assert plot.locator(".nsewdrag").bounding_box()["width"] >= 0.7 * plot.bounding_box()["width"]
    assert dashboard.page.locator('[data-position="0"]').evaluate("card => card.getBoundingClientRect().bottom") <= 600
    assert "B: Voorzichtig" in plot.text_content()
    assert (dashboard.misplaced_texts(), picture_faults(dashboard.page)) == ([], [])


def test_a_tip_follows_taps_and_stays_on_the_screen(visit):
    dashboard = visit("payout?lang=nl", viewport=PHONE, has_touch=True)
    page = dashboard.page
    for holder in [dashboard.control("smoothing"), dashboard.control("real"), page.locator(".chip").last]:
        tip = holder.locator(".tip")
        opener = holder.get_by_role("button") if holder.get_attribute("data-field") else holder.locator(".mark")
        for close in [opener.tap, lambda: page.keyboard.press("Escape"), lambda: page.touchscreen.tap(2, 320)]:
            opener.tap()
            expect(tip).to_be_in_viewport(ratio=1)
            close()
            expect(tip).to_be_hidden()


def test_escape_on_a_tip_does_nothing_else(visit):
    dashboard = visit()
    page, tip = dashboard.page, dashboard.control("smoothing").locator(".tip")
    page.click("#export-opener")
    dashboard.control("smoothing").get_by_role("button").hover()
    expect(tip).to_be_visible()
    page.keyboard.press("Escape")
    expect(tip).to_be_hidden()
    expect(page.locator("#export-menu")).to_be_visible()
    page.keyboard.press("Escape")
    expect(page.locator("#export-menu")).to_be_hidden()
