"""The figures of Netspar 86, and a plan as Dutch funds offer it."""

from collections.abc import Mapping

from ...base.roots import solve_rising
from ...declare.study import Preset
from .basis import basis_of
from .inputs import PayoutInputs
from .plan import solve_plan


def _unsmoothed_with_the_same_first_payout(plan: PayoutInputs) -> Mapping[str, object]:
    basis = basis_of(plan)

    def first_payout(exposure: float) -> float:
        return solve_plan(plan.changed(smoothing=1, policy="sustainable", exposure=exposure), basis).first_payout

    exposure = solve_rising(first_payout, solve_plan(plan, basis).first_payout, 0, 1.5)
    return {"smoothing": 1, "policy": "sustainable", "exposure": round(exposure, 10)}


def _figure_1(equity_share: float, decline_rule: str, **more: float) -> Preset[PayoutInputs]:
    return Preset(
        {"smoothing": 1, "policy": "constant", "equity_share": equity_share, "decline_rule": decline_rule, **more}
    )


PRESETS: dict[str, Preset[PayoutInputs]] = {
    "figure-1a": _figure_1(0.2, "none"),
    "figure-1b": _figure_1(0.2, "level"),
    "figure-1c": _figure_1(0.35, "level"),
    "figure-1d": _figure_1(0.2, "fixed", fixed_decline=0.014),
    "figure-2": Preset({}, against=lambda _: {"smoothing": 5}),
    "figure-3": Preset({}, against=_unsmoothed_with_the_same_first_payout),
    "figure-4": Preset(
        {"smoothing": 1, "policy": "glide", "decline_rule": "fund_cap"}, against=lambda _: {"policy": "constant"}
    ),
    "figure-5": Preset({"decline_rule": "fixed", "fixed_decline": 0.014}, against=lambda _: {"smoothing": 1}),
    "figure-6": Preset({"policy": "constant"}, against=lambda _: {"policy": "sustainable"}),
    "netherlands-today": Preset(
        {"life_table": "built-in", "age": 67, "rate": 0.034, "smoothing": 3, "decline_rule": "legal_max"}
    ),
}
