"""The funding ratio, the payments and the surplus over time."""

import numpy as np

from wvp_core.base.arrays import Floats
from wvp_core.base.language import Text
from wvp_core.base.units import PERCENT
from wvp_core.collective.funding.result import FundingResult

from ...charts.spec import Chart, Gist, Role, Series

_YEARS = Text("years from now", "jaren vanaf nu")
_EQUILIBRIUM = Text("equilibrium", "evenwicht")
_MOVES = Text("{subject}: from {first} to {last}", "{subject}: van {first} naar {last}")
_STAYS = Text("{subject}: {first} every year", "{subject}: elk jaar {first}")
_AT_THE_END = Text("{subject} at the end", "{subject} aan het eind")
# An equilibrium at a funding ratio beyond these would flatten the line that leads to it.
_LOWEST_DRAWN, _HIGHEST_DRAWN = 0.25, 4


def _yearly(key: str, name: Text, values: Floats, role: Role = "main") -> Series:
    return Series(key, name, np.arange(len(values), dtype=np.float64), values, role)


def _equilibrium(result: FundingResult, level: float | None) -> list[Series]:
    if level is None:
        return []
    is_drawn = _LOWEST_DRAWN <= (result.equilibrium_funding_ratio or 0) <= _HIGHEST_DRAWN
    line = np.full_like(result.surplus, level)
    return [_yearly("equilibrium", _EQUILIBRIUM, line, "limit" if is_drawn else "table_only")]


def _course(subject: Text, values: Floats) -> Text:
    stays = PERCENT.rounded(values[0]) == PERCENT.rounded(values[-1])
    return (_STAYS if stays else _MOVES)(subject=subject, first=PERCENT(values[0]), last=PERCENT(values[-1]))


def ratio(result: FundingResult) -> Chart:
    subject, ratios = Text("Funding ratio", "Dekkingsgraad"), result.funding_ratio
    return Chart(
        title=_course(subject, ratios),
        measure=Text("Assets in percent of liabilities", "Vermogen in procent van de verplichtingen"),
        x_name=_YEARS,
        unit=PERCENT,
        series=(
            _yearly("delayed", Text("delayed", "vertraagd"), ratios),
            _yearly("immediate", Text("at once", "direct"), np.ones_like(ratios), "reference"),
            *_equilibrium(result, result.equilibrium_funding_ratio),
        ),
        tooltip=Text("In year {x} the funding ratio is {delayed}.", "In jaar {x} is de dekkingsgraad {delayed}."),
        gist=Gist(_AT_THE_END(subject=subject), PERCENT(ratios[-1])),
        note=result.equilibrium.text,
        caveat=None if result.equilibrium.holds else result.equilibrium.text,
        from_zero=False,
    )


def payments(result: FundingResult) -> Chart:
    gap = PERCENT(result.last_payment_gap, signed=True)
    return Chart(
        title=Text("Delay changes the last pension by {gap}", "Effect van uitstel aan het eind: {gap}")(gap=gap),
        measure=Text("Percent of the first pension", "Procent van de aanvangsuitkering"),
        x_name=_YEARS,
        unit=PERCENT,
        series=(
            _yearly("delayed", Text("delayed", "vertraagd"), result.delayed_payment),
            _yearly("immediate", Text("at once", "direct"), result.immediate_payment, "second"),
        ),
        tooltip=Text(
            "In year {x} the pension is {delayed} of the first one; adjusted at once it would be {immediate}.",
            "In jaar {x} is het pensioen {delayed} van het eerste; bij directe aanpassing zou dat {immediate} zijn.",
        ),
        gist=Gist(Text("Effect of delay", "Effect van uitstel"), gap),
    )


def surplus(result: FundingResult) -> Chart:
    subject = Text("Surplus", "Overschot")
    return Chart(
        title=_course(subject, result.surplus),
        measure=Text("Percent of the assets", "Procent van het vermogen"),
        x_name=_YEARS,
        unit=PERCENT,
        series=(
            _yearly("surplus", Text("surplus", "overschot"), result.surplus),
            *_equilibrium(result, result.equilibrium_surplus),
        ),
        tooltip=Text(
            "In year {x} the surplus is {surplus} of the assets.",
            "In jaar {x} is het overschot {surplus} van het vermogen.",
        ),
        gist=Gist(_AT_THE_END(subject=subject), PERCENT(result.surplus[-1])),
        note=Text("Below zero it is a deficit.", "Onder nul is het een tekort."),
    )
