from pathlib import Path

import numpy as np
import pytest
from hypothesis import given, settings

from tests.reference_cases import cases_in, check_case
from tests.strategies import plans_of
from wvp_core.collective.funding import FundingInputs, funding
from wvp_core.collective.funding.study import FUNDING


@pytest.mark.parametrize("case", cases_in(Path(__file__).with_name("reference.toml")))
def test_reference_case(case):
    check_case("funding", case)


@settings(max_examples=60)
@given(plans_of(FUNDING))
def test_the_surplus_follows_the_papers_difference_equation(plan):
    result = FUNDING.compute(plan)
    y, g, alpha = plan.asset_return, plan.discount_rate, plan.adjustment
    expected = (y - g + (1 + g - alpha) * result.surplus[:-1]) / (1 + y)
    assert result.surplus[1:] == pytest.approx(expected, abs=1e-9)
    assert np.isfinite(result.to_frame()).all(axis=None)
    assert result.funding_ratio.min() > 0


def test_the_fund_tends_to_its_equilibrium():
    result = funding(FundingInputs(years=100, funding_ratio=0.8))
    assert (result.equilibrium_surplus, result.equilibrium_funding_ratio) == pytest.approx((3 / 13, 1.3))
    assert (result.surplus[-1], result.funding_ratio[-1]) == pytest.approx((3 / 13, 1.3), abs=1e-4)
    assert "opening surplus" in result.notes[0]


@pytest.mark.parametrize(
    ("asset_return", "adjustment", "surplus", "why"),
    [(0, 0.02, None, "by 3%"), (0.01, 0.02, None, "by 2%"), (0.03, 0, None, "stays"), (0.05, 0, 1, "keeps rising")],
)
def test_no_equilibrium_has_a_reason(asset_return, adjustment, surplus, why):
    result = funding(FundingInputs(asset_return=asset_return, discount_rate=0.03, adjustment=adjustment))
    assert result.equilibrium.holds is False
    assert (result.equilibrium_funding_ratio, result.equilibrium_surplus) == (None, surplus)
    assert why in result.equilibrium.reason


def test_the_payments_grow_with_the_assets_or_with_the_liabilities():
    result = funding(FundingInputs(fixed_decline=0.01, years=2))
    assert result.immediate_payment == pytest.approx((1.05 * 1.01 / 1.02) ** np.arange(3))
    assert result.delayed_payment == pytest.approx([1, 1.01, (1.01 / 1.02) ** 2 * (1.02**2 + 0.1 * 0.03)])
    assert result.last_payment_gap == pytest.approx(result.delayed_payment[-1] / result.immediate_payment[-1] - 1)
