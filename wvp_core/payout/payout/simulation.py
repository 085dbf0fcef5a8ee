"""What a plan may pay, from running its pots through scenarios."""

from collections.abc import Iterable, Iterator

import numpy as np

from ...base import work
from ...base.arrays import Floats
from ...pension.legal_checks import NEGLIGIBLE
from ...pension.mechanism import BLOCK, Investment, run_pots
from ...pension.plan import Plan
from ...pension.sampling import excess_returns, quantiles
from .basis import Basis
from .inputs import PayoutInputs
from .outlook import Outlook

_SAMPLE_PATHS = 5
_BAD_WEATHER = 0.05
# Of the time that a simulation takes; the rest goes to its quantiles.
_PART_FOR_POTS = 0.7


def excess_blocks(inputs: PayoutInputs, basis: Basis, years: int) -> Iterator[Floats]:
    """ε for the first `years`, a block of scenarios at a time."""
    if basis.returns is None:
        return excess_returns(basis.premium, basis.volatility, years, inputs.scenarios, inputs.seed)
    return (basis.returns.excess[:years, start : start + BLOCK] for start in range(0, inputs.scenarios, BLOCK))


def payments(inputs: PayoutInputs, basis: Basis, plan: Plan, blocks: Iterable[Floats]) -> tuple[Floats, Floats, Floats]:
    """The nominal monthly payments as (payments, scenarios), and each year's mean Λ_t and ω_t."""
    fixes_share = inputs.policy != "sustainable"
    investment = Investment(plan.equity_share if fixes_share else plan.exposure, fixes_share)
    opening = plan.first_payout * np.exp(-plan.drop) * basis.prices
    absorbed, bought = plan.absorbed[:, 0], 1 / basis.prices[:, None]
    paid = np.empty((len(opening), inputs.scenarios))
    capacity, inverse = np.zeros((2, len(opening) - 1))
    done = 0
    for excess in blocks:
        course = run_pots(opening, absorbed, investment, excess)
        np.multiply(course.paid, bought, out=paid[:, done : done + excess.shape[1]])
        capacity += course.capacity.sum(axis=1)
        if fixes_share:
            inverse += np.reciprocal(course.capacity, out=course.capacity).sum(axis=1)
        done += excess.shape[1]
        work.report(_PART_FOR_POTS * done / inputs.scenarios)
        # Freed now, this memory serves the next block while it is still in the cache.
        del course, excess
    return paid, capacity / done, plan.equity_share * inverse / done if fixes_share else plan.exposure


def simulate(inputs: PayoutInputs, basis: Basis, plan: Plan) -> Outlook:
    paid, capacity, exposure = payments(inputs, basis, plan, excess_blocks(inputs, basis, len(plan.decline)))
    below = np.array([np.count_nonzero(year < plan.guaranteed_payout * (1 - NEGLIGIBLE)) for year in paid])
    if inputs.real:
        paid /= basis.price_level.reshape(len(paid), -1)
    # One year at a time, so that the work stays in the cache however many scenarios there are.
    change_volatility, bad_weather_change, cut_chance = np.array(list(map(_change, paid[:-1], paid[1:]))).T
    sample_paths, mean = paid[:, :_SAMPLE_PATHS].T.copy(), paid.mean(axis=1)
    mean[0] = plan.first_payout
    bad, median, good = quantiles(paid, (_BAD_WEATHER, 0.5, 1 - _BAD_WEATHER))
    return Outlook(
        mean=mean,
        p5=bad.value,
        p50=median.value,
        p95=good.value,
        guaranteed=plan.guaranteed_payout / basis.median_price_level,
        below_guaranteed_chance=below / inputs.scenarios,
        change_volatility=change_volatility,
        bad_weather_change=bad_weather_change,
        cut_chance=cut_chance,
        equity_share=capacity * plan.exposure if inputs.policy == "sustainable" else plan.equity_share,
        recovery_capacity=capacity,
        adjustment_volatility=plan.absorbed[1, 0] * exposure * basis.volatility,
        p5_low=bad.low,
        p5_high=bad.high,
        p50_low=median.low,
        p50_high=median.high,
        p95_low=good.low,
        p95_high=good.high,
        sample_paths=sample_paths,
    )


def first_unsmoothed_change(inputs: PayoutInputs, basis: Basis, plan: Plan) -> float:
    """The 5% quantile of the change into year 1, for a `plan` with N = 1: every pot then grows by 1 + ω ε."""
    excess = np.concatenate([block[0] for block in excess_blocks(inputs, basis, 1)])
    ratio = np.maximum(1 + plan.exposure[0] * excess, 0) * np.exp(-plan.drop[1]) / basis.price_level[1]
    return _bad_weather_change(ratio)


def _change(before: Floats, after: Floats) -> tuple[float, float, float]:
    """The deviation of the log ratio, the ratio's 5% quantile less 1, and the chance that it is below 1."""
    if after.min() > 0 and before.min() > 0:
        ratio = after / before
        logs = np.log(ratio)
    else:
        # A payment that was already nil does not change, and one that drops to nil has no logarithm.
        ratio = np.divide(after, before, out=np.ones_like(after), where=before > 0)
        logs = np.log(ratio[(after > 0) & (before > 0)])
    count = max(len(logs), 1)
    logs -= logs.sum() / count
    cuts = np.count_nonzero(ratio < 1 - NEGLIGIBLE) / len(ratio)
    return float(np.sqrt(np.einsum("s,s", logs, logs) / count)), _bad_weather_change(ratio), float(cuts)


def _bad_weather_change(ratio: Floats) -> float:
    (estimate,) = quantiles(ratio[None], [_BAD_WEATHER])
    return float(estimate.value[0]) - 1
