"""All plans in one picture: the first pension against the pension in bad weather, coloured by the yearly risk."""

from dataclasses import replace
from itertools import compress, pairwise, product

import numpy as np
from numpy.typing import ArrayLike

from wvp_core.base.language import Text, joined
from wvp_core.base.units import EURO, PERCENT, PLAIN, Unit
from wvp_core.payout.plan_grid import Flags
from wvp_core.payout.plan_map.result import PlanMapResult

from ...charts.spec import Chart, Cloud, Gist, Series
from ..payout.axes import when
from .texts import FIRST_PENSION

_WHOLE_PERCENT = Unit("%", scale=100)
# The yearly falls at which the colour changes.
_STEPS = (0.02, 0.05, 0.1)
_CLOSE_EXPOSURE = 0.5

_TITLE = Text(
    "{legal} of these {count} plans are allowed; they start between {low} and {high}",
    "{legal} van deze {count} plannen zijn toegestaan; ze beginnen tussen {low} en {high}",
)
_ALL_ALIKE = Text(
    "{legal} of these {count} plans are allowed; they start at {low}",
    "{legal} van deze {count} plannen zijn toegestaan; ze beginnen op {low}",
)
_ONE_ALLOWED = Text(
    "One of these {count} plans is allowed; it starts at {low}",
    "Eén van deze {count} plannen is toegestaan; het begint op {low}",
)
_NONE_ALLOWED = Text("None of these {count} plans is allowed", "Geen van deze {count} plannen is toegestaan")
_GIST = Text("First pension, and bad weather {when}", "Aanvangsuitkering, en slecht weer {when}")
_FROM_TO = Text("{first} and {last}", "{first} en {last}")
_NOMINAL = Text("Euros a month, nominal", "Euro's per maand, nominaal")
_REAL = Text("Euros a month, real", "Euro's per maand, reëel")
_BAD_WEATHER = Text("bad weather {when}", "slecht weer {when}")
_MEDIAN = Text("median against guaranteed", "verwachting tegenover vaste uitkering")
_Y_AXIS = Text("pension {when},\nin bad weather", "pensioen {when},\nbij slecht weer")
_SECOND_CLOUD = Text("plans with B's settings", "plannen met de instellingen van B")
_TOOLTIP = Text(
    "Exposure {exposure}, spreading period {smoothing}: the pension starts at {first}. In bad weather it falls by up "
    "to {fall} in a year, and is {last} {when}.",
    "Risico {exposure}, spreidingsperiode {smoothing}: het pensioen begint op {first}. Bij slecht weer daalt het tot "
    "{fall} in een jaar, en is het {when} {last}.",
)
_NOTE = Text(
    "On the line, no allowed plan is better on both axes. What spreading buys is calmer years: see the colour.",
    "Op de lijn is geen toegestaan plan op beide assen beter. Spreiding geeft vooral rustiger jaren: zie de kleur.",
)
_EFFICIENT = Text("efficient plans", "efficiënte plannen")
_CLOSE_UP = Text("Close-up: the plans with an exposure up to {high}", "Ingezoomd: de plannen met een risico tot {high}")
_OTHER_POLICY = Text(
    "The dots have steady risk and the marked plan does not, so it need not lie on one.",
    "De stippen hebben gelijkblijvend risico en het gemarkeerde plan niet, dus het hoeft niet op een stip te liggen.",
)

_KEY_TITLE = Text("Largest fall in a year, in bad weather", "Grootste verlaging per jaar, slecht weer")
_KEY = (
    Text("up to {high}", "tot {high}")(high=PERCENT.exact(_STEPS[0])),
    *(
        Text("{low} to {high}", "{low} tot {high}")(low=PERCENT.exact(low), high=PERCENT.exact(high))
        for low, high in pairwise(_STEPS)
    ),
    Text("over {low}", "meer dan {low}")(low=PERCENT.exact(_STEPS[-1])),
    Text("not allowed by law", "niet toegestaan"),
)

_BREACHES = {
    "decline_ceiling": Text("– the decline is over the legal ceiling", "– de daling ligt boven het wettelijk plafond"),
    "decline_supported": Text("– the decline is not earned back", "– de daling wordt niet terugverdiend"),
    "no_redistribution": Text("– it redistributes between ages", "– het herverdeelt tussen leeftijden"),
    "no_rising_risk": Text("– the share in equities rises later on", "– het deel in aandelen stijgt later"),
}
_ALLOWED = Text("Within the legal limits.", "Binnen de wettelijke grenzen.")
_NOT_ALLOWED = Text("Not allowed:", "Niet toegestaan:")
# One for each combination of breaches, in the order of binary numbers.
_REMARKS = [
    joined([_NOT_ALLOWED, *compress(_BREACHES.values(), broken)], "\n") if any(broken) else _ALLOWED
    for broken in product((False, True), repeat=len(_BREACHES))
]


def plan_map(result: PlanMapResult) -> Chart:
    return _chart(result, _title(result), np.ones_like(result.legal))


def close_up(result: PlanMapResult) -> Chart:
    """The corner in which funds choose, where the whole map is too dense to click."""
    chart = _chart(result, _CLOSE_UP(high=PERCENT.exact(_CLOSE_EXPOSURE)), result.exposure <= _CLOSE_EXPOSURE)
    return replace(chart, gist=replace(chart.gist, subject=Text("Close-up", "Van dichtbij")))


def _chart(result: PlanMapResult, title: Text, shown: Flags) -> Chart:
    own = result.own
    marked = Series(
        "own", Text("your plan", "uw plan"), np.array([own.first_payout]), np.array([own.reported_p5]), "point"
    )
    return Chart(
        title=title,
        measure=_REAL if result.inputs.real else _NOMINAL,
        x_name=FIRST_PENSION,
        unit=EURO,
        x_unit=EURO,
        series=(*_plans(result, shown), marked),
        tooltip=_tooltip(result),
        gist=Gist(_GIST(when=when(result)), _FROM_TO(first=EURO(own.first_payout), last=EURO(own.reported_p5))),
        note=_NOTE,
        caveat=None if result.inputs.policy == "sustainable" else _OTHER_POLICY,
        from_zero=False,
        cloud=Cloud(_Y_AXIS(when=when(result)), _KEY_TITLE, _KEY, _SECOND_CLOUD, _EFFICIENT),
    )


def _tooltip(result: PlanMapResult) -> Text:
    """The other gaps stay open for the browser to fill."""
    moment = when(result)
    return Text(_TOOLTIP.en.replace("{when}", moment.say("en")), _TOOLTIP.nl.replace("{when}", moment.say("nl")))


def _plans(result: PlanMapResult, shown: Flags) -> list[Series]:
    """The dots, among the other columns of their table."""
    efficient = result.efficient
    broken = ~np.array([getattr(result, check) for check in _BREACHES])

    def column(key: str, name: Text, values: ArrayLike, unit: Unit | None = None) -> Series:
        return Series(key, name, result.first_payout[shown], np.asarray(values, np.float64)[shown], "table_only", unit)

    pairs = zip(result.smoothing[shown].tolist(), result.exposure[shown].tolist(), strict=True)
    dots = replace(
        column("last", _BAD_WEATHER(when=when(result)), result.reported_p5),
        role="main",
        picks=[{"policy": "sustainable", "smoothing": period, "exposure": exposure} for period, exposure in pairs],
        shades=np.where(result.legal, np.searchsorted(_STEPS, result.yearly_fall), len(_KEY) - 1)[shown].tolist(),
        efficient=efficient[shown].tolist(),
        remarks=_REMARKS,
        remarked=np.ravel_multi_index(tuple(broken), (2,) * len(broken))[shown].tolist(),
    )
    return [
        column("smoothing", Text("spreading period (N)", "spreidingsperiode (N)"), result.smoothing, PLAIN),
        column("exposure", Text("exposure (ω)", "risico (ω)"), result.exposure, _WHOLE_PERCENT),
        column("first", FIRST_PENSION, result.first_payout),
        dots,
        column("fall", Text("largest fall in a year", "grootste verlaging in een jaar"), result.yearly_fall, PERCENT),
        column("median", _MEDIAN, result.median_over_guaranteed, PERCENT),
        column("gap", Text("shortfall in bad weather", "achterstand bij slecht weer"), result.long_term_gap, PERCENT),
        column("broken", Text("legal limits broken", "overschreden wettelijke grenzen"), broken.sum(axis=0), PLAIN),
        column("efficient", Text("efficient (1 is yes)", "efficiënt (1 is ja)"), efficient, PLAIN),
    ]


def _title(result: PlanMapResult) -> Text:
    allowed, count = result.first_payout[result.legal], len(result.legal)
    if not allowed.size:
        return _NONE_ALLOWED(count=count)
    low, high = allowed.min(), allowed.max()
    several = _ALL_ALIKE if EURO.rounded(low) == EURO.rounded(high) else _TITLE
    title = _ONE_ALLOWED if allowed.size == 1 else several
    return title(legal=allowed.size, count=count, low=EURO(low), high=EURO(high))
