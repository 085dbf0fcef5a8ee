"""The presentation mode and its guided tour."""

from components.pages import PAGES

_OVERFLOW = """() => [document.documentElement, document.querySelector('aside')]
  .some(node => node.scrollHeight > node.clientHeight || node.scrollWidth > node.clientWidth)"""


def test_a_consultant_presents_and_steps_through_the_figures(visit):
    dashboard = visit("payout?smoothing=3&b.smoothing=7&name=Ours&lang=en").click("present")
    page = dashboard.page

    def press(*keys):
        for key in keys:
            page.keyboard.press(key)
        dashboard.settle()
        return page.locator("[data-step]:visible").get_attribute("data-step")

    def charts():
        return [card.get_attribute("data-chart") for card in page.locator(".card:visible").all()]

    assert (charts(), page.locator('[type="range"]:visible').count()) == (["income"], 6)
    page.click('.chart-choice [data-value="equity"]')
    dashboard.settle()
    assert charts() == ["equity"]

    own = dashboard.link
    assert (press("ArrowRight", "ArrowLeft"), dashboard.link) == ("", own)
    dashboard.click("tour", "start")
    assert press(*["ArrowRight"] * 5, "ArrowLeft") == "figure-2"
    assert charts() == ["absorption"]
    dashboard.slider("smoothing").focus()
    assert press("ArrowLeft") == ""
    assert dashboard.link["smoothing"] == "9"

    dashboard.click("language", "nl")
    page.wait_for_selector('.screen[lang="nl"]')
    dashboard.click("tour", "1")
    assert "Figuur 3" in page.locator("[data-step]:visible").inner_text()
    for width, height in ((1280, 600), (1920, 1080)):
        page.set_viewport_size({"width": width, "height": height})
        card, tour = dashboard.card("income").bounding_box(), page.locator(".tour").bounding_box()
        assert 0.85 * height < card["y"] + card["height"] <= tour["y"]
        assert not page.evaluate(_OVERFLOW)

    page.keyboard.press("Escape")
    dashboard.settle()
    assert len(charts()) > 1
    assert not page.locator(".tour").is_visible()
    assert dashboard.settle().link == own | {"lang": "nl"}


def test_every_way_out_of_the_tour_gives_the_plans_back(visit):
    dashboard = visit("payout?v=1&smoothing=3&b.smoothing=7&name=Ours&lang=en").click("present")
    page, own = dashboard.page, dashboard.link
    past_the_end = f"button => {{ for (let i = 0; i < {len(PAGES['payout'].tour)}; i++) button.click() }}"
    for leave in (
        lambda: page.locator(".tour .onward").evaluate(past_the_end),
        lambda: dashboard.click("tour", "stop"),
        page.go_back,
        page.reload,
    ):
        assert "name" not in dashboard.click("tour", "start").click("tour", "1").type("smoothing", "2").link
        leave()
        page.wait_for_selector('[data-action="tour"][data-value="start"]', state="attached")
        assert (dashboard.settle().link, dashboard.box("smoothing").input_value()) == (own, "3")
