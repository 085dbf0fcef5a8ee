"""One member's pension, from running the pooled pots through scenarios with annual compounding."""

import math
from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np

from ...base import work
from ...base.arrays import Floats
from ...pension.mechanism import BLOCK, Course, Investment, run_pots
from ...pension.sampling import excess_returns, quantiles
from .inputs import FundInputs
from .pool import CAPITAL, Pool, fair_prices

_BAD_WEATHER = 0.05


@dataclass(frozen=True, kw_only=True, eq=False)
class MemberOutlook:
    """The monthly pension that 100,000 euros buy at the chosen age. The lists are (payments,).

    A quantile's `low` and `high` bound its sampling error.
    """

    first_payout: float
    survival: Floats
    mean: Floats
    p5: Floats
    p50: Floats
    p95: Floats
    p5_low: Floats
    p5_high: Floats
    p50_low: Floats
    p50_high: Floats
    p95_low: Floats
    p95_high: Floats


def run_pool(inputs: FundInputs, pool: Pool, excess: Floats) -> Course:
    """`excess` is ε as (years, scenarios). The mechanism holds pots at their value in year 0, so entrants' are too."""
    prices = _prices(inputs, pool, inputs.rate)
    discounts = (1 + inputs.rate) ** -np.arange(1.0, len(excess) + 1)
    investment = Investment(np.full(len(excess), inputs.risk), inputs.fixes_share)
    return run_pots(pool.owed * prices, pool.absorbed, investment, excess, np.outer(discounts, pool.joining * prices))


def member_payments(inputs: FundInputs, pool: Pool, blocks: Iterable[Floats]) -> Floats:
    """As (payments, scenarios). The member shares in the pool's results, and is too small to change them."""
    first_payout = CAPITAL / 12 / (_survival(inputs, pool) @ _prices(inputs, pool, inputs.rate))
    courses = (run_pool(inputs, pool, excess) for excess in work.counted(blocks, math.ceil(inputs.scenarios / BLOCK)))
    paid = np.hstack([course.grown for course in courses if course.grown is not None])
    paid *= first_payout * _prices(inputs, pool, 0)[: len(paid), None]
    return paid


def simulate(inputs: FundInputs, pool: Pool, invested_years: int) -> MemberOutlook:
    """It stops with `years`, with the member's last payment, or after the pool's last invested year."""
    alive = _survival(inputs, pool)
    payments = min(inputs.years, int(np.count_nonzero(alive)), invested_years + 1)
    blocks = excess_returns(inputs.premium, inputs.volatility, payments - 1, inputs.scenarios, inputs.seed)
    paid = member_payments(inputs, pool, blocks)
    bad, median, good = quantiles(paid, (_BAD_WEATHER, 0.5, 1 - _BAD_WEATHER))
    return MemberOutlook(
        first_payout=float(paid[0, 0]),
        survival=alive[:payments],
        mean=paid.mean(axis=1),
        p5=bad.value,
        p50=median.value,
        p95=good.value,
        p5_low=bad.low,
        p5_high=bad.high,
        p50_low=median.low,
        p50_high=median.high,
        p95_low=good.low,
        p95_high=good.high,
    )


def _survival(inputs: FundInputs, pool: Pool) -> Floats:
    alive: Floats = pool.cohorts.survival(np.array([inputs.age]))[0]
    return alive


def _prices(inputs: FundInputs, pool: Pool, rate: float) -> Floats:
    """(1 + r)^−h / Π_{k≤h} (1 + q_k ωλσ)."""
    return fair_prices(math.log1p(rate), np.log1p(pool.absorbed * inputs.exposure * inputs.premium))
