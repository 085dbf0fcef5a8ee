import pytest

from components.charts.combine import compared
from components.pages.inflation_shock import INFLATION_SHOCK_PAGE as PAGE
from wvp_core import run


@pytest.fixture
def replay(tmp_path):
    (tmp_path / "history.csv").write_text("year,inflation (%)\n2001,4\n2002,9\n")
    return run("inflation-shock", history=tmp_path / "history.csv", retirement_year=2000)


def test_a_replay_shows_calendar_years_and_where_history_ends(replay):
    for card in PAGE.cards.values():
        chart = card.chart(replay)
        assert chart.series[0].x[0] in (2000, 2001)
        assert "After 2002" in chart.caveat.say("en")


def test_a_replay_and_a_shock_share_an_axis(replay):
    both = compared(*map(PAGE.cards["power"].chart, PAGE.aligned([replay, run("inflation-shock")])))
    assert {series.x[0] for series in both.series} == {0}


def test_the_link_to_the_old_rules_gives_the_figures_of_the_panel(replay):
    (passage,) = PAGE.panels(replay)[-1].passages
    linked = run(passage.link.study, **passage.link.parameters)
    assert linked.inputs.current_inflation == 0.09
    assert f"{linked.ftk_young_fund:.1%}" in passage.text.say("en")
