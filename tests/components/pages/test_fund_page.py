import pytest

import wvp_core
from components.pages import PAGES


def title_of(card, **inputs):
    return str(PAGES["fund"].cards[card].chart(wvp_core.run("fund", scenarios=2, **inputs)).title)


def test_the_title_names_exactly_those_who_lose():
    field = wvp_core.run("fund", scenarios=2).playing_field
    gain = field.fund_cap_in_fund / field.fund_cap_alone - 1
    assert f"under {field.ages[gain > 0][0]} may start up to {-gain[0]:.2%} lower" in title_of("playing_field")


@pytest.mark.parametrize(
    ("card", "inputs", "said"),
    [
        ("playing_field", {"members": "new"}, "nobody loses"),
        ("playing_field", {"smoothing": 1}, "the same here as alone"),
        ("risk", {"inflow": 0}, "stays 0.70%"),
        ("risk", {"inflow": 0, "policy": "constant"}, "% to "),
        ("capacity", {"inflow": 2}, "up to"),
    ],
)
def test_a_title_follows_the_plan(card, inputs, said):
    assert said in title_of(card, **inputs)


def test_the_page_opens_on_what_closing_the_fund_would_do():
    page, closed = PAGES["fund"], wvp_core.run("fund", inflow=0, scenarios=20)
    fund = wvp_core.run("fund", scenarios=20)
    chart = page.cards[page.views[0]].chart(fund)
    drawn = {series.key: series.y for series in chart.series if series.role != "table_only"}
    assert drawn["closed"] == pytest.approx(closed.sustainable_equity_share)
    assert f"if closed, {closed.sustainable_equity_share[20]:.1%} in 20 years" in chart.title.say("en")
    assert "closed" not in page.cards["equity"].chart(closed).title.say("en")
