import json
from datetime import UTC
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from components.saved.file import Contents, read_file, write_file
from components.saved.plan import MOST_PLANS, Plan, RefusedError, read_plan
from components.saved.store import Store

VERSION_1 = Path(__file__).parents[2] / "browser" / "plans-version-1.json"
MOMENT = "2026-03-02T09:30:00.000Z"
NAMES = st.sampled_from(["Calm", "Calm (2)", "Reëel ω", "x" * 60, "x" * 56 + " (2)"])
PLANS = st.lists(st.builds(Plan, NAMES, st.sampled_from(["fund?v=1", "payout?v=1", "payout?v=1&a=1"]), st.just(MOMENT)))


def store_with(*plans):
    store = Store({})
    store.merge(plans)
    return Store(store.writes)


@given(PLANS, PLANS)
def test_merging_loses_nothing_keeps_names_apart_and_is_done_once(present, new):
    store = store_with(*present)
    before = store.plans
    added, _ = store.merge(new)
    assert before.items() <= store.plans.items()
    assert len({(plan.study, plan.name) for plan in store.plans.values()}) == len(before) + added
    assert {plan.link for plan in store.plans.values()} == {plan.link for plan in present + new}
    assert all(Store(store.writes).plans[key] == store.plans[key] for key in store.writes)
    assert store.merge(new) == (0, 0)


def test_a_full_list_refuses_a_whole_import():
    store = store_with(*(Plan(str(number), "fund?v=1", MOMENT) for number in range(MOST_PLANS - 1)))
    with pytest.raises(RefusedError, match="at most 1000"):
        store.merge([Plan(name, "fund?v=1", MOMENT) for name in "ab"])
    assert store.writes == {}


def test_a_plan_that_is_brought_back_gets_a_number_if_its_name_was_taken():
    store = store_with(Plan("Calm", "payout?v=1", MOMENT))
    entry = store.remove(*store.entries)
    store.save(Plan("Calm", "payout?v=1&smoothing=1", MOMENT))
    store.restore(entry)
    stored = {"version": 1, "name": "Calm (2)", "link": "payout?v=1", "saved": MOMENT}
    assert json.loads(store.writes[entry.key]) == stored


def test_a_file_of_version_1_is_written_as_it_was_released():
    contents, guessed = read_file(VERSION_1.read_bytes())
    assert (write_file(contents), guessed) == (VERSION_1.read_text(), False)


@given(st.integers(0, 200), st.binary(max_size=4))
def test_a_spoilt_file_is_read_or_refused(place, junk):
    whole = write_file(Contents((Plan("Calm", "payout?v=1", MOMENT),))).encode()
    try:
        assert len(read_file(whole[:place] + junk + whole[place + 1 :])[0].plans) == 1
    except RefusedError as error:
        assert "{" not in error.cause.say("nl")  # noqa: PT017


@pytest.mark.parametrize("saved", [MOMENT, "2026-03-02T10:30+01:00", "2026-03-02 9:30", "2026-03-02 09:30:00 UTC"])
def test_a_date_is_read_in_its_usual_forms(saved):
    plan = read_plan({"name": "Calm", "link": "payout?v=1", "saved": saved})
    assert plan.moment(UTC).isoformat() == "2026-03-02T09:30:00+00:00"
