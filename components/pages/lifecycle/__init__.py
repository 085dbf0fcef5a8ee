"""The page of the saving years: what a floor gains in bad weather, and what it gives up."""

from wvp_core.base.language import Phrase, Text
from wvp_core.base.units import COUNT, PERCENT
from wvp_core.lifecycle import LifecycleResult, SavingInputs
from wvp_core.lifecycle.lifecycle.study import LIFECYCLE

from ...text import entries
from ..page import Card, Headline, Page
from ..shared.economy import ECONOMY_GROUPS, SOURCES
from ..shared.saving import GLIDE_PATH_GROUP, LIFE_GROUP, SAVING_LABELS
from . import charts
from .explanation import EXPLANATION
from .terms import GLOSSARY
from .texts import EXAMPLES, NO_GUARANTEE, OWN_STORY, outcomes

_BAD_WEATHER = Text("Pension in bad weather", "Pensioen bij slecht weer")
_MEDIAN = Text("Median pension", "Pensioen bij verwacht weer")
_AGAINST = Text("{change} points against traditional", "{change} procentpunt t.o.v. traditioneel")
_OF_BASE = Text("of the pension base", "van de pensioengrondslag")
_BELOW_FLOOR = Text("Chance below the floor", "Kans onder de ondergrens")
_NO_GUARANTEE = Text("the floor is no guarantee", "de ondergrens is geen garantie")
_NO_FLOOR = Text("there is no floor", "er is geen ondergrens")
_BELOW_BAD = Text("Chance of a poor pension", "Kans op een laag pensioen")
_BAD_LEVEL = Text("below {level}; traditional 5%", "onder {level}; traditioneel 5%")
_WITHIN_REACH = Text("Within reach today: {ratio}", "Nu binnen bereik: {ratio}")
_METHOD = Text(
    "Risk-limiting lifecycle (Lee, Oudenaarden and Wetser), simulated in {count} scenarios of {source}. The floor is "
    "no guarantee.",
    "Risicobeperkende lifecycle (Lee, Oudenaarden en Wetser), gesimuleerd in {count} scenario's van {source}. De "
    "ondergrens is geen garantie.",
)
_TAG = Text("age {age} floor {floor}", "{age} jaar ondergrens {floor}")


def _headlines(result: LifecycleResult) -> list[Headline]:
    has_floor = result.inputs.floor is not None

    def against(change: float) -> Text:
        return _AGAINST(change=PERCENT.bare(change, signed=True)) if has_floor else _OF_BASE

    below, level = _NO_GUARANTEE if has_floor else _NO_FLOOR, _BAD_LEVEL(level=PERCENT(result.traditional.p5))
    return [
        Headline("p5", _BAD_WEATHER, result.p5, PERCENT, against(result.p5_change)),
        Headline("p50", _MEDIAN, result.p50, PERCENT, against(result.p50_change)),
        Headline("below_floor_chance", _BELOW_FLOOR, result.below_floor_chance, PERCENT, below),
        Headline("below_traditional_p5_chance", _BELOW_BAD, result.below_traditional_p5_chance, PERCENT, level),
    ]


def _method(result: LifecycleResult) -> Text:
    return _METHOD(count=COUNT(result.scenario_count), source=SOURCES[result.inputs.source])


def _file_tag(inputs: SavingInputs) -> Phrase:
    floor = Text("none", "geen") if inputs.floor is None else PERCENT.bare(inputs.floor)
    return _TAG(age=inputs.age, floor=floor)


LIFECYCLE_PAGE = Page(
    study=LIFECYCLE,
    entry=entries.LIFECYCLE,
    title=Text("Saving", "Opbouw"),
    story=OWN_STORY,
    examples=EXAMPLES,
    labels=SAVING_LABELS,
    main_fields=["floor", "age", "retirement_age", "contribution", "accrued", "never_more_risk", "economy"],
    folded_fields=[GLIDE_PATH_GROUP, LIFE_GROUP, *ECONOMY_GROUPS],
    carried_fields=frozenset(SavingInputs.model_fields),
    hints=lambda result: {"floor": _WITHIN_REACH(ratio=PERCENT(result.opening_ratio))},
    headlines=_headlines,
    panels=lambda result: (outcomes(result), NO_GUARANTEE),
    cards={
        "distribution": Card(Text("spread of the pension", "spreiding van het pensioen"), charts.distribution),
        "exposure": Card(Text("equities by age", "aandelen per leeftijd"), charts.exposure),
        "sweep": Card(Text("every floor", "elke ondergrens"), charts.sweep),
        "active": Card(Text("rule active", "regel actief"), charts.active),
    },
    explanation=EXPLANATION,
    glossary=GLOSSARY,
    method=_method,
    file_tag=_file_tag,
)
