"""What to keep in mind when a loaded scenario set is used. It follows from the numbers, so no reader stores it."""

from collections.abc import Sequence

import numpy as np

from ..base.arrays import Floats
from ..base.language import Text
from ..base.units import PERCENT

_MATURITY = 30
_FIRST_YEARS = 10
# Between the log returns of two years in a row. DNB's set of 2024Q1 has 0.84, and 0.06 once it is smoothed.
_WIDEST_SWING = 0.15

BEFORE_COSTS = Text(
    "The scenario set's equity returns are used as they are. DNB gives them before costs, so a pension from which "
    "investment costs are paid will be lower.",
    "De aandelenrendementen van de scenarioset zijn ongewijzigd gebruikt. DNB geeft ze vóór kosten, dus een pensioen "
    "waar beleggingskosten vanaf gaan valt lager uit.",
)
_SWINGS = Text(
    "Bond prices in the scenario set swing widely: with the economy unchanged, a {maturity}-year bond earns {first} in "
    "year {year} and {second} the year after. DNB smooths this out of its sets since the fourth quarter of 2024, so "
    "use a newer set if interest rates matter to the result.",
    "De obligatiekoersen in de scenarioset schommelen sterk: bij een gelijkblijvende economie rendeert een obligatie "
    "van {maturity} jaar {first} in jaar {year} en {second} het jaar erna. DNB strijkt dit glad sinds het vierde "
    "kwartaal van 2024; neem dus een nieuwere set als de rente ertoe doet voor de uitkomst.",
)


def bond_swing(phi: Floats, psi: Floats, state: Sequence[float]) -> list[Text]:
    """The state is held at its opening value, so that chance in a set of few scenarios is not taken for a swing."""
    log_prices = phi[:, : _FIRST_YEARS + 1] + (psi @ np.array(state))[:, None]
    returns = log_prices[_MATURITY - 2, 1:] - log_prices[_MATURITY - 1, :-1]
    swings = abs(np.diff(returns))
    if not (swings > _WIDEST_SWING).any():
        return []
    year = int(swings.argmax())
    first, second = (PERCENT(float(value), 0) for value in np.expm1(returns[year : year + 2]))
    return [_SWINGS(maturity=_MATURITY, year=year + 1, first=first, second=second)]
