"""The formulas that depend on the plan's shape, policy and rule. The steps and the rounds share them.

`[name]` is a named cell, and `{name}` another step in the same row.
"""

from dataclasses import dataclass
from typing import Literal

from wvp_core.base.arrays import Floats
from wvp_core.payout.payout.inputs import PayoutInputs


@dataclass(frozen=True)
class Equation:
    """`notation` is for the reader, with the number that it has in Netspar Design Paper 86."""

    formula: str
    notation: str


@dataclass(frozen=True)
class Step:
    """`values` start in row `first`. Where a formula cannot `start` the column, its first row is a plain value."""

    key: str
    equation: Equation
    values: Floats
    first: int = 0
    start: Literal["formula", "value"] = "formula"


ABSORPTION = {
    "linear": Equation("MIN({horizon},[smoothing])/[smoothing]", "q = min(h, N) / N\n(14)"),
    "geometric": Equation("1-(1-1/[smoothing])^{horizon}", "q = 1 − (1 − 1/N)^h\n(14)*"),
}
DECLINE = {
    "level": Equation("{level_decline}", "X = ΔG\n(30)"),
    "none": Equation("0", "X = 0"),
    "fixed": Equation("[fixed_decline]", "X\n(1)"),
    "fund_cap": Equation("MIN({first_equity_share},[cap])*[premium]", "X = min(w₀, 35%) λσ\n(37)"),
    "horizon_cap": Equation("{absorption}*MIN({first_exposure},[cap])*[premium]", "X = q min(ω₀, 35%) λσ\n(38)"),
    "legal_max": Equation(
        "MAX(MIN({level_decline}*[supported_part],[ceiling])-MAX([markup],0),0)",
        "X = max(min(a ΔG, C) − max(m, 0), 0)\n(31)",
    ),
}
LEVEL_DECLINE = Equation("{gain}-{previous_gain}", "ΔG = G(h) − G(h−1)\n(30)")
SUPPORTED_DECLINE = Equation("{level_decline}*[supported_part]", "a ΔG\n(31)")
DROP = Equation("{previous_drop}+{decline}+[markup]", "D = Σ (X + m)\n(15)")
COST = Equation("{weight}*{discount}*EXP([costs]*{horizon}-{drop})", "c = e v exp(k h − D)\n(16)")


def exposure(inputs: PayoutInputs) -> Equation:
    if inputs.policy == "sustainable":
        return Equation("[exposure]", "ω\n(25)")
    return Equation("{equity_share}/{recovery_capacity}", "ω = w / Λ\n(25)")


def equity_share(inputs: PayoutInputs, payments: int) -> Equation:
    if inputs.policy == "sustainable":
        return Equation("{recovery_capacity}*{exposure}", "w = Λ ω\n(25)")
    if inputs.policy == "constant":
        return Equation("[equity_share]", "w")
    return Equation(
        f"[equity_share]+([final_equity_share]-[equity_share])*{{horizon}}/{max(payments - 2, 1)}",
        "w = w₀ + Δw t / (n − 2)",
    )


def capacity(absorbed: str, pots: str) -> str:
    return f"SUMPRODUCT({absorbed},{pots})/SUM({pots})"
