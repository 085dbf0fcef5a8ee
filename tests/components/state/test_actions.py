import pytest

from components.pages import PAGES
from components.state.actions import Action, apply
from components.state.link import read_link, write_link
from components.state.state import example_shown
from wvp_core import InputError

PAYOUT = PAGES["payout"]


def after(query, kind, value="", field=""):
    return apply(PAYOUT, read_link(PAYOUT, query, "en")[0], Action(kind=kind, field=field, value=value))


def test_a_new_policy_starts_from_the_share_on_show():
    assert after("", "choose", "constant", "policy").plan.equity_share == 0.2559


def test_a_slider_stops_at_its_reach_but_a_typed_value_is_refused():
    assert after("years=2", "slide", "1", "equity_share").plan.exposure == pytest.approx(1.5)
    with pytest.raises(InputError, match="from 0% to 15%"):
        after("years=2", "type", "100", "equity_share")


def test_real_terms_apply_to_both_plans_and_outlast_an_example():
    state = after("b.smoothing=1&edit=b", "choose", "true", "real")
    assert (state.plan.real, state.other.real) == (True, True)
    state = after("real=true", "example", "figure-3")
    assert (state.plan.real, state.other.real, example_shown(PAYOUT, state)) == (True, True, "figure-3")


def test_a_change_ends_the_example():
    assert example_shown(PAYOUT, after("preset=figure-1a", "slide", "0.3", "sharpe")) is None


@pytest.mark.parametrize(("edit", "kept"), [("a", 5), ("b", 1)])
def test_unpinning_keeps_the_selected_plan(edit, kept):
    state = after(f"smoothing=5&b.smoothing=1&edit={edit}", "unpin")
    assert (state.plan.smoothing, state.other) == (kept, None)


def test_reset_keeps_only_the_language():
    assert write_link(PAYOUT, after("preset=figure-2&real=true&lang=nl", "reset")) == "v=1&lang=nl"


def test_several_inputs_are_set_at_once_in_the_plan_that_is_edited():
    state = after("compare=on&edit=b", "set", "exposure=0.5&smoothing=3")
    assert write_link(PAYOUT, state) == "v=1&b.smoothing=3&b.exposure=0.5&edit=b&lang=en"
