import pytest
from hypothesis import given

from tests.wvp_core.payout.plans import any_plans
from wvp_core import InputError, run
from wvp_core.payout import PayoutInputs
from wvp_core.payout.payout.study import PAYOUT


@given(any_plans())
def test_the_follower_alone_leads_back_to_the_driver(inputs):
    (follower,) = inputs.followers()
    reached = getattr(PAYOUT.compute(inputs).inputs, follower)
    solved, notes = PAYOUT.amend(inputs.changed(**{inputs.driver: 0.5}), {follower: reached})
    assert getattr(solved, inputs.driver) == pytest.approx(getattr(inputs, inputs.driver), abs=1e-7)
    assert notes == []


def test_the_result_reports_both_as_used():
    result = run("payout", equity_share=0.2)
    assert result.equity_share[0] == pytest.approx(0.2)
    assert result.inputs.equity_share == pytest.approx(0.2)
    assert result.inputs.exposure == pytest.approx(0.2 / result.recovery_capacity[0])


def test_without_smoothing_they_are_equal():
    assert run("payout", smoothing=1, equity_share=0.2).inputs.exposure == 0.2
    assert run("payout", smoothing=1, policy="constant", exposure=0.2).inputs.equity_share == 0.2


def test_the_driver_stays_put_when_the_period_changes():
    plan, _ = PAYOUT.amend(PayoutInputs(), {"equity_share": 0.2})
    shorter = PAYOUT.compute(PAYOUT.amend(plan, {"smoothing": 2})[0]).inputs
    assert shorter.exposure == plan.exposure
    assert shorter.equity_share > 0.25


def test_the_range_does_not_bind_the_follower():
    assert run("payout", smoothing=1, exposure=1.5).inputs.equity_share == pytest.approx(1.5)
    assert run("payout", smoothing=1, equity_share=1.2).inputs.exposure == pytest.approx(1.2)
    assert run("payout", policy="constant", equity_share=1, smoothing=20).inputs.exposure > 1.5


@pytest.mark.parametrize(("share", "exposure_at_nearest"), [(0.9, 1.5), (-0.1, 0)])
def test_a_share_out_of_reach_is_refused_with_the_nearest_that_fits(share, exposure_at_nearest):
    with pytest.raises(InputError, match=f"equity_share={share} is not allowed: with these settings") as refusal:
        run("payout", smoothing=20, equity_share=share)
    nearest = run("payout", smoothing=20, equity_share=refusal.value.nearest)
    assert nearest.inputs.exposure == pytest.approx(exposure_at_nearest)


def test_the_highest_share_that_the_message_names_is_accepted():
    with pytest.raises(InputError) as refusal:
        run("payout", smoothing=20, equity_share="90%")
    highest = str(refusal.value).removesuffix(".").split()[-1]
    assert run("payout", smoothing=20, equity_share=highest).inputs.exposure == pytest.approx(1.5, abs=0.001)


def test_given_both_the_driver_wins_and_a_note_says_so():
    result = run("payout", exposure=0.35, equity_share=0.9)
    assert result.first_payout == run("payout").first_payout
    (note,) = result.notes
    assert note.startswith("equity_share=0.9 is not used.")
    assert "25.6%" in note
