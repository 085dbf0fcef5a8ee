"""Why the best plan is the best: for each spreading period, the pension that each limit allows."""

import numpy as np

from wvp_core.base.language import Phrase, Text, verbatim
from wvp_core.base.units import EURO, PERCENT
from wvp_core.payout.best_plan.result import BestPlanResult
from wvp_core.payout.plan_grid import PERIODS

from ...charts.spec import Chart, Gist, Role, Series
from .texts import AIMS, LIMIT_NAMES

_ROLES: dict[str, Role] = {"yearly_fall": "second", "median_over_guaranteed": "third", "long_term_gap": "fourth"}

_TITLE = Text(
    "The best plan starts at {first}: exposure {exposure}, spreading {years} yr",
    "Het beste plan begint op {first}: risico {exposure}, spreiding {years} jaar",
)
_MEDIAN_TITLE = Text(
    "The best plan's median is {first}: exposure {exposure}, spreading {years} yr",
    "Het beste plan verwacht {first}: risico {exposure}, spreiding {years} jaar",
)
_NONE_LAWFUL = Text("The law leaves no plan with this markup", "De wet laat met deze opslag geen plan over")
_IN_SHORT = verbatim("{first} (ω {exposure}, N {years})")
_NO_PLAN = Text("No plan fits these limits", "Geen plan past binnen deze grenzen")
_NONE = Text("no plan", "geen plan")
_MEASURE = Text("Highest {aim}, euros a month", "Hoogste {aim}, euro's per maand")
_LIMIT = Text("limit on {name}", "grens {name}")
_ALL = Text("all three limits", "alle drie de grenzen")
_TOOLTIPS = {
    "first_payout": Text(
        "With a spreading period of {x}, the limits allow a first pension of {all}.",
        "Met een spreidingsperiode van {x} laten de grenzen een aanvangsuitkering van {all} toe.",
    ),
    "lifetime_median": Text(
        "With a spreading period of {x}, the limits allow a median pension of {all} over life.",
        "Met een spreidingsperiode van {x} laten de grenzen een verwacht pensioen van {all} over het leven toe.",
    ),
}
_NOTE = Text(
    "A line is what one limit allows, the band what all three do. The dot is the best plan.",
    "Een lijn is wat één grens toelaat, de band wat alle drie toelaten. De stip is het beste plan.",
)
_ONLY_UNSPREAD = Text(
    "With a markup the law allows no spreading, so only a period of 1 year is left.",
    "Met een opslag staat de wet geen spreiding toe, dus blijft alleen een periode van 1 jaar over.",
)
_NO_LINE = Text(
    "A line is what one limit allows by itself, but no plan meets all three at once.",
    "Een lijn is wat één grens op zich toelaat, maar geen plan haalt ze alle drie tegelijk.",
)


def limits(result: BestPlanResult) -> Chart:
    periods, best = PERIODS.astype(np.float64), result.best

    def line(key: str, name: Phrase, role: Role) -> Series:
        payouts = np.array(result.by_period[key], dtype=np.float64)
        fits = ~np.isnan(payouts)
        # A band of one point would be a blot under the labels.
        return Series(key, name, periods[fits], payouts[fits], role, dots=int(fits.sum()) == 1)

    guaranteed = np.full_like(periods, result.guaranteed_payout)
    series = [
        Series("guaranteed", Text("guaranteed", "vaste uitkering"), periods, guaranteed, "reference"),
        line("all", _ALL, "highlight"),
        *(line(key, _LIMIT(name=LIMIT_NAMES[key]), role) for key, role in _ROLES.items()),
    ]
    objective, barred = result.inputs.objective, result.cap == "law"
    title, gist = _NONE_LAWFUL if barred else _NO_PLAN, _NONE
    if best:
        title, gist = (
            text(first=EURO(result.reached), exposure=PERCENT(best.exposure), years=best.smoothing)
            for text in (_TITLE if objective == "first_payout" else _MEDIAN_TITLE, _IN_SHORT)
        )
        top = np.array([[best.smoothing], [result.reached]])
        series.append(Series("best", Text("best plan", "beste plan"), top[0], top[1], "point"))
    note = _ONLY_UNSPREAD if result.inputs.markup else _NOTE if best else _NO_LINE
    return Chart(
        title=title,
        measure=_MEASURE(aim=AIMS[objective]),
        x_name=Text("spreading period in years", "spreidingsperiode in jaren"),
        unit=EURO,
        series=tuple(each for each in series if each.x.size),
        tooltip=_TOOLTIPS[objective],
        gist=Gist(Text("Best plan", "Beste plan"), gist),
        note=None if barred else note,
        from_zero=False,
        end_values=False,
        point_names=False,
    )
