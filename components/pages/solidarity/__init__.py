"""The page of the solidarity contract: what inflation does to a pension, and what protection costs."""

from wvp_core.base.language import Text
from wvp_core.base.units import PERCENT
from wvp_core.inflation.solidarity import SolidarityResult
from wvp_core.inflation.solidarity.study import SOLIDARITY

from ...text import entries
from ..page import Card, Headline, Label, Page
from ..shared.contract import (
    CARRIED_FIELDS,
    CONTRACT_GROUPS,
    CONTRACT_LABELS,
    DIFFERENCES,
    LAW,
    RESERVE_FIELDS,
    RESERVES,
    STEERINGS,
    method,
)
from . import by_age, by_year
from .examples import EXAMPLES, OWN_STORY
from .explanation import EXPLANATION
from .recommendations import RECOMMENDATIONS
from .terms import GLOSSARY

_LABELS = CONTRACT_LABELS | {
    "steering": Label(
        Text("Steer on", "Sturen op"),
        Text(
            "What the pension is meant to keep. Direct protection passes on what index-linked bonds earn; indirect "
            "protection credits a perfect match, and all members share the difference.",
            "Wat het pensioen moet vasthouden. Directe bescherming geeft door wat indexleningen opleveren; indirecte "
            "bescherming schrijft een perfecte afdekking bij, en alle deelnemers delen het verschil.",
        ),
        options=STEERINGS,
    ),
    "reserve": Label(
        Text("Solidarity reserve", "Solidariteitsreserve"),
        Text(
            "A shared pot that helps retirees: with all their future payments, or with the next one only. Making up "
            "any real fall covers losses on equities too.",
            "Een gezamenlijke pot die gepensioneerden helpt: met alle toekomstige uitkeringen, of alleen de volgende. "
            "Wie elke reële daling aanvult, dekt ook verliezen op aandelen.",
        ),
        options=RESERVES,
    ),
}

_START = Text("First pension", "Aanvangsuitkering")
_AGAINST = Text("against 70% of salary", "ten opzichte van 70% van het loon")
_KEPT = Text("Purchasing power kept", "Koopkracht behouden")
_KEPT_DETAIL = Text("in year 20; bad weather {p5}", "in jaar 20; slecht weer {p5}")
_CUT = Text("Chance of a cut", "Kans op verlaging")
_CUT_DETAIL = Text("a year, by {size} on average", "per jaar, gemiddeld met {size}")
_TOO_SHORT = Text("takes 20 years ahead", "vraagt 20 jaar vooruit")
_EMPTY = Text("Reserve runs empty", "Reserve raakt leeg")
_EMPTY_DETAIL = Text("chance within {years} years", "kans binnen {years} jaar")
_NO_RESERVE = Text("there is no reserve", "er is geen reserve")


def _headlines(result: SolidarityResult) -> list[Headline]:
    p5, size, empty = result.inflation_kept_p5, result.nominal_cut_size, result.reserve_empty_chance
    kept = _TOO_SHORT if p5 is None else _KEPT_DETAIL(p5=PERCENT(p5, 0))
    cut = _TOO_SHORT if size is None else _CUT_DETAIL(size=PERCENT(size))
    within = _NO_RESERVE if empty is None else _EMPTY_DETAIL(years=result.inputs.years)
    return [
        Headline("start_change", _START, result.start_change, PERCENT, _AGAINST, signed=True),
        Headline("inflation_kept_p50", _KEPT, result.inflation_kept_p50, PERCENT, kept),
        Headline("nominal_cut_chance", _CUT, result.nominal_cut_chance, PERCENT, cut),
        Headline("reserve_empty_chance", _EMPTY, empty, PERCENT, within),
    ]


SOLIDARITY_PAGE = Page(
    study=SOLIDARITY,
    entry=entries.INFLATION,
    title=Text("Contract", "Contract"),
    story=OWN_STORY,
    examples=EXAMPLES,
    labels=_LABELS,
    main_fields=["retired_exposure", "retired_protection", "markup", "years", "steering", "reserve", "economy"],
    folded_fields=[(Text("The reserve", "De reserve"), RESERVE_FIELDS), *CONTRACT_GROUPS],
    carried_fields=CARRIED_FIELDS,
    headlines=_headlines,
    verdicts={"law": LAW},
    panels=lambda _: (RECOMMENDATIONS, DIFFERENCES),
    cards={
        "income": Card(Text("purchasing power", "koopkracht"), by_year.income),
        "inflation": Card(Text("inflation", "inflatie"), by_year.inflation),
        "reserve": Card(Text("reserve", "reserve"), by_year.reserve),
        "adjustment": Card(Text("adjustment by age", "aanpassing per leeftijd"), by_age.adjustment),
        "replacement": Card(Text("replacement ratio", "vervangingsratio"), by_age.replacement),
        "allocation": Card(Text("exposure and protection", "blootstelling en bescherming"), by_age.allocation),
    },
    explanation=EXPLANATION,
    glossary=GLOSSARY,
    method=method,
    file_tag=lambda inputs: STEERINGS[inputs.steering],
)
