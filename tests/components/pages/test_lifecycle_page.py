import wvp_core
from components.pages.lifecycle import LIFECYCLE_PAGE, charts
from components.state.actions import Action, apply
from components.state.link import read_link, write_link
from components.state.state import State
from components.view.controls import control_states


def test_a_typed_word_removes_the_floor_and_survives_the_link():
    start = State(LIFECYCLE_PAGE.study.defaults(), "nl")
    state = apply(LIFECYCLE_PAGE, start, Action(kind="type", field="floor", value="geen"))
    link = write_link(LIFECYCLE_PAGE, state)
    assert "floor=none" in link
    assert read_link(LIFECYCLE_PAGE, link, "nl")[0].plan.floor is None
    control = control_states(LIFECYCLE_PAGE, state.plan, None, lambda _: {}, "nl")["floor"]
    assert (control["text"], control["value"]) == ("geen", 1.5)


def test_each_point_of_the_sweep_loads_its_own_floor():
    chart = charts.sweep(wvp_core.run("lifecycle", scenarios=500))
    (clickable,) = (series for series in chart.series if series.picks)
    assert [pick["floor"] for pick in clickable.picks] == clickable.x.tolist()


def test_no_floor_is_marked_as_best_if_none_helps():
    chart = charts.sweep(wvp_core.run("lifecycle", scenarios=50, contribution=0.005))
    assert "point" not in {series.role for series in chart.series}
    assert chart.title.say("en").startswith("None")
