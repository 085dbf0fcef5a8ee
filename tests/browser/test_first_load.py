import pytest
from playwright.sync_api import expect

WAITING = "plot => getComputedStyle(plot, '::before').content"


@pytest.mark.parametrize(
    ("language", "loading", "chart"),
    [("en", "Loading…", "Loading the chart…"), ("nl", "Bezig met laden…", "De grafiek wordt geladen…")],
)
def test_each_wait_is_named_until_it_is_over(visit, address, language, loading, chart):
    dashboard = visit("health", wait=False)
    page, held = dashboard.page, {}
    page.route("**/_dash-layout", lambda route: held.update(layout=route))
    page.route("**/vendor/plotly-*", lambda route: held.update(plotly=route))
    with page.expect_request("**/_dash-layout"):
        page.goto(f"{address}payout?lang={language}", wait_until="commit")
    expect(page.get_by_text(loading)).to_be_visible()

    held["layout"].continue_()
    plot = page.locator(".plot").first
    assert plot.evaluate(WAITING) == f'"{chart}"'
    expect(page.get_by_text(loading)).to_be_hidden()

    held["plotly"].continue_()
    dashboard.settle()
    assert plot.evaluate(WAITING) == "none"
