import json
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from components.pages import PAGES
from components.state.link import read_link, write_link
from components.state.names import LONGEST_NAME, read_name
from components.state.state import State, example_shown, shared_values
from tests.strategies import plans_of

PAYOUT = PAGES["payout"]


def read(query):
    state, messages = read_link(PAYOUT, query, "en")
    return state, [str(message) for message in messages]


@st.composite
def states(draw, page):
    plan = draw(plans_of(page.study))
    others = plans_of(page.study, **shared_values(page, plan))
    other = draw(st.none() | st.just(plan) | others)
    names = st.text(max_size=LONGEST_NAME).map(read_name) | st.sampled_from(["=1+1", "<b>x</b>", "{a} & 5%#+"])
    return State(
        name=draw(names),
        other_name="" if other is None else draw(names),
        plan=plan,
        other=other,
        editing_other=other is not None and draw(st.booleans()),
        view=draw(st.sampled_from([None, *page.views[1:]])),
        language=draw(st.sampled_from(["en", "nl"])),
    )


@pytest.mark.parametrize("page", PAGES.values(), ids=PAGES)
@settings(max_examples=settings().max_examples // 2)
@given(data=st.data())
def test_every_state_survives_its_link(page, data):
    state = data.draw(states(page))
    assert read_link(page, write_link(page, state), "en") == (state, [])


@given(
    st.dictionaries(
        st.sampled_from([*PAYOUT.fields, "b.policy", "b.exposure", "v", "view", "preset", "name", "b.name"]), st.text()
    )
)
def test_no_link_fails_to_open(parameters):
    state, _ = read("&".join(f"{name}={value}" for name, value in parameters.items()))
    assert read(write_link(PAYOUT, state)) == (state, [])


@pytest.mark.parametrize("study", PAGES)
def test_the_defaults_of_version_1_never_change(study):
    """Links that people have stored leave these out."""
    files = Path(__file__).parent.glob("defaults-version-1*.json")
    (frozen,) = (pinned for file in files if study in (pinned := json.loads(file.read_text(encoding="utf-8"))))
    assert dict(read_link(PAGES[study], "v=1", "en")[0].plan).items() >= frozen[study].items()


def test_a_link_holds_only_differences():
    query = "v=1&smoothing=5&b.smoothing=1&lang=en"
    state, _ = read(query)
    assert (state.plan.smoothing, state.other.smoothing) == (5, 1)
    assert write_link(PAYOUT, state) == query


def test_zeros_are_kept_and_tracking_is_ignored():
    state, messages = read("fbclid=x&rate=0&b.utm=1&sharpe=0&volatility=25%25")
    assert (write_link(PAYOUT, state), messages) == ("v=1&rate=0&volatility=0.25&sharpe=0&lang=en", [])


def test_a_percentage_that_is_not_in_use_does_not_select_its_rule():
    assert read("fixed_decline=0.01")[0].plan.decline_rule == "fixed"
    state, _ = read("fixed_decline=0.01&decline_rule=level")
    assert "decline_rule=level" in write_link(PAYOUT, state)


@pytest.mark.parametrize(
    "bad",
    ["smoothing=0", "rate=", "rate=nan", "policy=x", "equity_share=9", "lang=de", "view=x", "preset=x", "b.real=true"],
)
def test_a_bad_value_is_named_and_spoils_no_other(bad):
    state, [message] = read(f"markup=0.01&{bad}&years=30")
    assert state.plan == PAYOUT.study.model(markup=0.01, years=30)
    assert bad.partition("=")[0] + "=" in message


def test_a_later_version_is_read_with_a_warning():
    state, [message] = read("v=2&smoothing=3")
    assert state.plan.smoothing == 3
    assert "version 2" in message


@pytest.mark.parametrize("preset", PAYOUT.study.presets)
def test_a_preset_is_known_again_from_the_link_that_spells_it_out(preset):
    state, _ = read(write_link(PAYOUT, read(f"preset={preset}")[0]))
    assert example_shown(PAYOUT, state) == preset
