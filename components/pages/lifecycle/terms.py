"""The results of the lifecycle in plain words, with their units."""

from wvp_core.base.language import Text, joined
from wvp_core.base.units import PERCENT
from wvp_core.declare.results import MAIN_TABLE

from ..glossary import Glossary, Table, Term, term
from ..shared.terms import (
    AGE,
    BY_YEAR,
    LEVELS,
    PENSION_OVER_BASE,
    SCENARIOS,
    YEARS_FROM_NOW,
    fan,
)

_OF_BASE = Text(
    "The pension is a share of the pension base (the replacement ratio).",
    "Het pensioen is een deel van de pensioengrondslag (de vervangingsratio).",
)
_TRADITIONAL = Text("traditional lifecycle", "traditionele lifecycle")

# The traditional lifecycle has these too.
_OUTCOME = {
    **PENSION_OVER_BASE,
    "downside": term("Bad weather as a share of the median", "Slecht weer als deel van verwacht weer"),
}
_COMPARED = {
    "below_floor_chance": term("Chance of ending under the floor", "Kans om onder de ondergrens te eindigen"),
    "mean_exposure": term("Average exposure to equities", "Gemiddelde blootstelling aan aandelen"),
    "exposure": term("Exposure to equities", "Blootstelling aan aandelen"),
    "chance": term("Chance per 5 points", "Kans per 5 procentpunt"),
}
_BEYOND = term("Chance of a pension beyond that", "Kans op een pensioen daarboven")


def _traditional(own: Term) -> Term:
    return Term(joined([own.label, _TRADITIONAL], ", "), own.unit)


GLOSSARY = Glossary(
    {
        **_OUTCOME,
        **{f"traditional.{name}": _traditional(own) for name, own in _OUTCOME.items()},
        "p5_change": term("Bad weather: difference from traditional", "Slecht weer: verschil met traditioneel"),
        "p50_change": term("Median: difference from traditional", "Verwacht weer: verschil met traditioneel"),
        **_COMPARED,
        **{f"traditional_{name}": _traditional(own) for name, own in _COMPARED.items()},
        "below_traditional_p5_chance": term(
            "Chance of less than the traditional lifecycle's bad weather",
            "Kans op minder dan het slechte weer van de traditionele lifecycle",
        ),
        "opening_ratio": term(
            "Pension over base at today's rates", "Pensioen gedeeld door grondslag bij de rente van nu"
        ),
        "active_share": term(
            "Share of years in which the rule is active", "Deel van de jaren waarin de regel actief is"
        ),
        "sweep.best_floor": term("Floor that is best in bad weather", "Beste ondergrens bij slecht weer"),
        "sweep.best_p5": term("Pension in bad weather with that floor", "Pensioen bij slecht weer met die ondergrens"),
        "distribution.end": term(
            "Highest pension in the distribution's table", "Hoogste pensioen in de verdelingstabel"
        ),
        "distribution.beyond": _BEYOND,
        "distribution.traditional_beyond": _traditional(_BEYOND),
        "scenario_count": SCENARIOS,
        "ages": AGE,
        **fan("exposure_", _COMPARED["exposure"], LEVELS),
        "active_chance": term("Chance that the rule is active", "Kans dat de regel actief is"),
    },
    {
        MAIN_TABLE: Table(BY_YEAR, YEARS_FROM_NOW),
        "sweep": Table(Text("By floor", "Per ondergrens"), term("Floor (F)", "Ondergrens (F)", PERCENT), _OF_BASE),
        "distribution": Table(Text("Distribution", "Verdeling"), term("Pension", "Pensioen", PERCENT), _OF_BASE),
    },
)
