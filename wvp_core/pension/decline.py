"""The fixed decline of a variable pension, and the inputs of a payout plan that set it."""

from typing import Annotated, Literal

import numpy as np

from .. import law
from ..base.arrays import Floats
from ..base.language import Text
from ..base.units import PERCENT, PLAIN
from ..declare.fields import Number

DeclineRule = Literal["level", "none", "fixed", "fund_cap", "horizon_cap", "legal_max"]

SmoothingInput = Annotated[int, Number(1, 20, 1, PLAIN, whole=True)]
ExposureInput = Annotated[float, Number(0, 1.5, 0.01, PERCENT)]
FixedDeclineInput = Annotated[float, Number(-0.05, 0.1, 0.001, PERCENT)]
MarkupInput = Annotated[float, Number(-0.03, 0.03, 0.001, PERCENT)]
EquityParameterInput = Annotated[float, Number(0, 0.15, 0.001, PERCENT)]

NO_DECLINE_WITHOUT_RISK = Text(
    "Without investment risk, only a percentage of your own gives a decline.",
    "Zonder beleggingsrisico geeft alleen een zelf gekozen percentage een daling.",
)


def decline_under(
    rule: DeclineRule,
    *,
    level: Floats,
    absorbed: Floats,
    exposure: float | Floats,
    premium: float,
    capacity: float | Floats,
    ceiling: float | Floats,
    fixed: float,
    markup: float,
    supported: Floats | None = None,
) -> Floats:
    """X_h for h = 1..n−1, given ω and Λ in year 0 (Netspar 86, eq. 30, 37 and 38).

    `level`, the X_h that keeps the mean flat, and `absorbed`, q_h, are (n−1,). If they are (n−1, 1), `capacity` and
    `ceiling` may be (scenarios,), and a rule that depends on those gives (n−1, scenarios). Likewise, `exposure` may be
    (plans,) if `level` is (n−1, plans).

    `supported` is `level` at `law.supported_premium`, and so `level` itself if the law accepts the plan's premium.
    """
    cap = law.CEILING_SHARE.value
    match rule:
        case "level":
            return level
        case "none":
            return np.zeros_like(level)
        case "fixed":
            return np.full_like(level, fixed)
        case "fund_cap":
            return np.ones_like(level) * (np.minimum(exposure * capacity, cap) * premium)
        case "horizon_cap":
            return absorbed * np.minimum(exposure, cap) * premium
        case "legal_max":
            return np.maximum(np.minimum(level if supported is None else supported, ceiling) - max(markup, 0), 0)
