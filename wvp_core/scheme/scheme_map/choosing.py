"""Which designs of the map the board's limits and the law let through, and which of those is best."""

from dataclasses import replace

import numpy as np

from ...base.language import Text, joined
from ...declare.results import Verdict
from ...pension.legal_checks import NEGLIGIBLE
from ..attitude import LIMITS, excess
from ..legal_checks import DESIGN_CHECKS, design_checks
from ..pool import pool_of
from .inputs import SchemeMapInputs
from .result import Flags, SchemeMapResult

# Of `expectation`: a smaller lead is no reason to take more risk.
EQUALLY_GOOD = 0.01

_ALL_BLOCKED = Text(
    "The law allows none of these designs, whatever the board's limits. They fail on {checks}.",
    "De wet staat geen van deze ontwerpen toe, wat de bestuursgrenzen ook zijn. Ze stranden op {checks}.",
)
_BEST_IN_DOUBT = Text(
    "The best design may not be allowed. {reasons}", "Het beste ontwerp is misschien niet toegestaan. {reasons}"
)
_CHECK_NAMES = {
    "spreading": Text("the spreading", "de spreiding"),
    "projection": Text(
        "the projection return (the markup or fixed decline)", "het projectierendement (opslag of daling)"
    ),
    "reserve_size": Text("the reserve's size", "de omvang van de reserve"),
    "reserve_fill": Text("the reserve's fill", "de vulling van de reserve"),
}


def judged(result: SchemeMapResult, inputs: SchemeMapInputs) -> SchemeMapResult:
    """`result` has the measures. All that follows from the limits and the law is made anew."""
    breaks_limit = {measure: excess(measure, getattr(result, measure), inputs) > 0 for measure in LIMITS}
    law = _legal_checks(result, inputs)
    breaks_law = {check: np.array([each[check].holds is False for each in law]) for check in DESIGN_CHECKS}
    within_limits, legal = _none_of(*breaks_limit.values()), _none_of(*breaks_law.values())
    fits = within_limits & legal
    equally_good = fits & (result.expectation >= result.expectation.max(where=fits, initial=0) - EQUALLY_GOOD)
    best = _calmest(result, equally_good) if fits.any() else None

    remarks = [remark for remark in result.remarks if remark.en not in (_ALL_BLOCKED.en, _BEST_IN_DOUBT.en)]
    if not legal.any():
        remarks.append(_blocked(breaks_law))
    if best is not None and (doubts := [verdict.text for verdict in law[best].values() if verdict.holds is None]):
        remarks.append(_BEST_IN_DOUBT(reasons=joined(doubts)))
    return replace(
        result,
        inputs=inputs,
        remarks=tuple(remarks),
        within_limits=within_limits,
        legal=legal,
        breaks_limit=breaks_limit,
        breaks_law=breaks_law,
        equally_good=equally_good,
        best=None if best is None else result.design(best),
        needed=None if fits.any() else _needed(result, breaks_limit, legal),
    )


def _none_of(*flags: Flags) -> Flags:
    return np.asarray(~np.any(flags, axis=0))


def _legal_checks(result: SchemeMapResult, inputs: SchemeMapInputs) -> list[dict[str, Verdict]]:
    pool = pool_of(inputs)
    capacities = {period: pool.opening_capacity(period) for period in set(result.smoothing.tolist())}
    return [
        design_checks(
            inputs.model_copy(update={"smoothing": period, "equity_share": share}), pool.rate, capacities[period]
        )
        for period, share in zip(result.smoothing.tolist(), result.equity_share.tolist(), strict=True)
    ]


def _calmest(result: SchemeMapResult, among: Flags) -> int:
    """The lowest yearly risk, then the fewest equities, then the shortest spreading."""
    tied = np.flatnonzero(among & (result.yearly_risk <= result.yearly_risk[among].min() + NEGLIGIBLE))
    return int(min(tied, key=lambda position: (result.equity_share[position], result.smoothing[position])))


def _needed(result: SchemeMapResult, breaks_limit: dict[str, Flags], legal: Flags) -> dict[str, float | None]:
    needed: dict[str, float | None] = {}
    for measure in LIMITS:
        otherwise_fit = legal & _none_of(*(flags for name, flags in breaks_limit.items() if name != measure))
        values = getattr(result, measure)[otherwise_fit].tolist()
        needed[measure] = (max if measure == "expectation" else min)(values, default=None)
    return needed


def _blocked(breaks_law: dict[str, Flags]) -> Text:
    """Only the projection differs between designs, so some check always fails for all of them."""
    return _ALL_BLOCKED(checks=joined((_CHECK_NAMES[name] for name, fails in breaks_law.items() if fails.all()), "; "))
