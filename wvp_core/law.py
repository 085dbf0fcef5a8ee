"""The Dutch rules that the product checks, as dated data with their source."""

from dataclasses import dataclass
from datetime import date

IN_FORCE_ON = date(2026, 1, 1)


@dataclass(frozen=True)
class Rule:
    value: float
    source: str


CEILING_SHARE = Rule(0.35, "Pw 63a")
EQUITY_PARAMETER = Rule(0.054, "Besluit FTK 23a")
PRICE_INFLATION = Rule(0.02, "Besluit FTK 23a")
LONGEST_SMOOTHING = Rule(10, "Pw 63a")
SMOOTHING_WITHOUT_WARNING = Rule(5, "BuPw 7a, 7c")
# Decreasing steps must take more than this of a result in the first half of the longest period.
FIRST_HALF_SHARE = Rule(0.6, "BuPw 1ca")
HIGHEST_EQUITY_SHARE = Rule(1.5, "Pw 135")
LARGEST_RESERVE = Rule(0.15, "Pw 10d, 10e")
HIGHEST_RESERVE_FILL = Rule(0.1, "Pw 10d, 10e")
# The funding ratios that indexation had to leave under the old rules.
FTK_FLOOR = Rule(1.10, "Netspar 243, appendix A")
TRANSITION_FLOOR = Rule(1.05, "Netspar 243, appendix A")
NO_REDISTRIBUTION_SOURCE = "Pw 63a"
NO_MARKUP_SOURCE = "BuPw 1ca–1cc, 1d"
BALANCE_SOURCE = "BuPw 1h"
NO_RISING_RISK_SOURCE = "BuPw 14d"
NO_NEGATIVE_CAPITAL_SOURCE = "Pw 10a"


def statutory_premium(equity_parameter: float, rate: float) -> float:
    """What the law lets a plan expect of equities above the risk-free `rate`, which is an annual one."""
    return max(equity_parameter - rate, 0.0)


def supported_premium(premium: float, equity_parameter: float, rate: float) -> float:
    """The part of a plan's own premium λσ that may carry a decline. A plan without a decline needs none."""
    return min(max(premium, 0.0), statutory_premium(equity_parameter, rate))


def decline_ceiling(equity_parameter: float, rate: float) -> float:
    """The most that fixed decline plus markup may be, whatever the plan itself expects of equities."""
    return CEILING_SHARE.value * statutory_premium(equity_parameter, rate)
