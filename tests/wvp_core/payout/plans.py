"""Strategies for payout plans."""

from hypothesis import strategies as st

from tests.strategies import plans_of
from wvp_core.payout.payout.study import PAYOUT


def closed_form_plans(**fixed):
    return plans_of(PAYOUT, compounding="continuous", scenario_set="none", **fixed)


def simulated_plans(**fixed):
    return st.one_of(plans_of(PAYOUT, compounding="annual", scenarios=count, **fixed) for count in (2, 60))


def any_plans(**fixed):
    return closed_form_plans(**fixed) | simulated_plans(**fixed)
