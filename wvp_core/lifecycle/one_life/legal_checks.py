"""Holds the payout plan against the rules of `law`, at a rate that is not known until retirement."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from ...base.language import Text, joined
from ...base.units import COUNT, FINE_PERCENT, PERCENT
from ...declare.results import Verdict
from ...pension.legal_checks import NEGLIGIBLE
from ...pension.plan import Pricing, solve
from ...pension.plan_checks import legal_checks
from .inputs import OneLifeInputs
from .phases import Retired
from .retirement import Retirement, decline_in, limits_in

_AT_THE_MEDIAN = Text(
    "That is at the median interest rate at retirement, {rate}. The check fails in {count} of the {total} scenarios "
    "({share}).",
    "Dat geldt bij de mediane rente op de pensioendatum, {rate}. In {count} van de {total} scenario's ({share}) wordt "
    "de toets niet gehaald.",
)


@dataclass(frozen=True, kw_only=True, eq=False)
class Judgement:
    """`ceiling` and `law` are at `median_rate`, the median of the scenarios' flat annual rates at retirement."""

    median_rate: float
    ceiling: float
    # The share of the scenarios in which any check fails, each at its own rate.
    law_failure_chance: float
    law: dict[str, Verdict]


def judged(inputs: OneLifeInputs, retired: Retired) -> Judgement:
    rate = float(np.median(np.concatenate([block.flat_rates for block in retired.blocks])))
    plan = solve(inputs, _flat_pricing(retired, rate), annual=True)
    law = legal_checks(inputs, plan)

    failures = np.hstack([_failures(inputs, block, retired.premium) for block in retired.blocks])
    by_rate = dict(zip(("decline_ceiling", "decline_supported"), failures, strict=True))
    fails_anyway = any(verdict.holds is False for name, verdict in law.items() if name not in by_rate)
    return Judgement(
        median_rate=rate,
        ceiling=plan.ceiling,
        law_failure_chance=1.0 if fails_anyway else float(failures.any(axis=0).mean()),
        law=law | {name: _with_share(law[name], rate, fails) for name, fails in by_rate.items()},
    )


def _flat_pricing(retired: Retired, rate: float) -> Pricing:
    alive = retired.blocks[0].alive
    return Pricing(prices=alive / (1 + rate) ** np.arange(len(alive)), rate=rate, premium=retired.premium)


def _failures(inputs: OneLifeInputs, retirement: Retirement, premium: float) -> NDArray[np.bool_]:
    """(2, scenarios): whether decline plus markup passes the ceiling, and what the investments support."""
    counted_on = decline_in(inputs, retirement, premium) + inputs.markup
    return np.array([(counted_on > limit + NEGLIGIBLE).any(axis=0) for limit in limits_in(inputs, retirement, premium)])


def _with_share(verdict: Verdict, rate: float, fails: NDArray[np.bool_]) -> Verdict:
    count = int(fails.sum())
    share = _AT_THE_MEDIAN(
        rate=FINE_PERCENT(rate), count=COUNT(count), total=COUNT(len(fails)), share=PERCENT(count / len(fails))
    )
    return Verdict(verdict.holds, joined([verdict.text, share]), caution=bool(verdict.holds and count))
