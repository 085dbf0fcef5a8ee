"""From the records of the scenarios to the paper's measures (appendix D) and the fans."""

from dataclasses import dataclass

import numpy as np

from ...base.arrays import Floats
from .inputs import MEASURED_YEARS, SolidarityInputs
from .population import AMBITION
from .records import RATIO_AGES, Record


@dataclass(frozen=True, kw_only=True, eq=False)
class Measures:
    """Of the member who is 67 in year 0. What the run does not reach is None."""

    start_change: float
    nominal_cut_chance: float | None
    nominal_cut_size: float | None
    real_cut_chance: float | None
    real_cut_size: float | None
    inflation_kept_p50: float | None
    inflation_kept_p5: float | None
    # Of those now aged 30, 40, 50, 60, 65 and 67.
    replacement_ratios: list[float | None]
    # The share of scenarios in which that happens at least once in the run. None without a reserve.
    reserve_empty_chance: float | None
    # Likewise for a capital that falls below zero and is made up by others.
    rescue_chance: float


@dataclass(frozen=True)
class Fan:
    p5: Floats
    p50: Floats
    p95: Floats
    mean: Floats


def fan_of(outcomes: Floats) -> Fan:
    """`outcomes` is (rows, scenarios)."""
    # On sorted rows the quantiles cost next to nothing, and sorting is quicker than selecting.
    p5, p50, p95 = np.quantile(np.sort(outcomes), [0.05, 0.5, 0.95], axis=1, overwrite_input=True)
    return Fan(p5, p50, p95, outcomes.mean(axis=1))


def measures_of(contract: SolidarityInputs, record: Record) -> Measures:
    nominal_chance, nominal_size = _chance_and_size(record.get("nominal_cuts"))
    real_chance, real_size = _chance_and_size(record.get("real_cuts"))
    kept_p5, kept_p50 = np.quantile(record["kept"], [0.05, 0.5]).tolist() if "kept" in record else (None, None)
    ratios: list[float | None] = [float(np.median(row)) for row in record["ratios"]]
    unreached: list[float | None] = [None] * (len(RATIO_AGES) - len(ratios))
    return Measures(
        start_change=float(np.median(record["start"])) / AMBITION - 1,
        nominal_cut_chance=nominal_chance,
        nominal_cut_size=nominal_size,
        real_cut_chance=real_chance,
        real_cut_size=real_size,
        inflation_kept_p50=kept_p50,
        inflation_kept_p5=kept_p5,
        replacement_ratios=unreached + ratios,
        reserve_empty_chance=float(record["ran_empty"].mean()) if contract.has_reserve else None,
        rescue_chance=float(record["rescued"].mean()),
    )


def _chance_and_size(cuts: Floats | None) -> tuple[float | None, float | None]:
    if cuts is None:
        return None, None
    count, total = cuts.sum(axis=1).tolist()
    return count / (MEASURED_YEARS * cuts.shape[1]), total / count if count else 0.0
