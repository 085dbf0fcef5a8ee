"""Why the best plan is the best: for each spreading period, the first pension that each limit allows."""

import numpy as np

from wvp_core.language import Phrase, Text
from wvp_core.payout.best_plan_study import BestPlanResult
from wvp_core.payout.plan_grid import PERIODS
from wvp_core.units import EURO

from ...charts.spec import Chart, Gist, Role, Series
from .texts import LIMIT_NAMES

_ROLES: dict[str, Role] = {"yearly_fall": "second", "median_over_guaranteed": "third", "long_term_gap": "fourth"}

_TITLE = Text(
    "Within the limits the pension starts at {first} at most",
    "Binnen de grenzen begint het pensioen op hoogstens {first}",
)
NO_PLAN = Text("No plan fits these limits", "Geen plan past binnen deze grenzen")
_NONE = Text("no plan", "geen plan")
_MEASURE = Text("Highest first pension, euros a month", "Hoogste eerste pensioen, euro's per maand")
_LIMIT = Text("limit on {name}", "grens {name}")
_ALL = Text("all three limits", "alle drie de grenzen")
_TOOLTIP = Text(
    "With a spreading period of {x}, the limits allow a first pension of {all}.",
    "Met een spreidingsperiode van {x} laten de grenzen een eerste pensioen van {all} toe.",
)
_NOTE = Text(
    "A thin line is what one limit alone allows. The best plan is the top of the thick line.",
    "Een dunne lijn is wat één grens alleen toelaat. Het beste plan is de top van de dikke lijn.",
)
_NO_LINE = Text(
    "A thin line is what one limit alone allows. A limit that no plan meets has no line.",
    "Een dunne lijn is wat één grens alleen toelaat. Een grens die geen plan haalt, heeft geen lijn.",
)


def limits(result: BestPlanResult) -> Chart:
    periods, best = PERIODS.astype(np.float64), result.best

    def line(key: str, name: Phrase, role: Role) -> Series:
        payouts = np.array(result.by_period[key], dtype=np.float64)
        return Series(key, name, periods[~np.isnan(payouts)], payouts[~np.isnan(payouts)], role)

    guaranteed = np.full_like(periods, result.guaranteed_payout)
    series = [
        Series("guaranteed", Text("guaranteed", "vast pensioen"), periods, guaranteed, "reference"),
        *(line(key, _LIMIT(name=LIMIT_NAMES[key]), role) for key, role in _ROLES.items()),
        line("all", _ALL, "main"),
    ]
    if best:
        top = np.array([[best.smoothing], [best.first_payout]])
        series.append(Series("best", Text("best", "beste"), top[0], top[1], "point"))
    return Chart(
        title=_TITLE(first=EURO(best.first_payout)) if best else NO_PLAN,
        measure=_MEASURE,
        x_name=Text("spreading period in years", "spreidingsperiode in jaren"),
        unit=EURO,
        series=tuple(each for each in series if each.x.size),
        tooltip=_TOOLTIP,
        gist=Gist(Text("Highest first pension", "Hoogste eerste pensioen"), EURO(best.first_payout) if best else _NONE),
        note=_NOTE if best else _NO_LINE,
        from_zero=False,
        end_values=False,
    )
