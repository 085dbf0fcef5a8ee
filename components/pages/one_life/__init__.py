"""The page of one life: from the first contribution to the last payment."""

from dataclasses import replace

from wvp_core.base.language import Text
from wvp_core.base.units import COUNT, PERCENT, Unit
from wvp_core.lifecycle.inputs import SavingInputs
from wvp_core.lifecycle.one_life import OneLifeInputs, OneLifeResult
from wvp_core.lifecycle.one_life.study import ONE_LIFE

from ...text import entries
from ..page import Card, Headline, Page
from ..panels import Link, Panel, Passage
from ..payout import PAYOUT_PAGE
from ..shared.economy import ECONOMY_GROUPS, SOURCES
from ..shared.labels import SHARED_LABELS, shared_labels
from ..shared.saving import GLIDE_PATH_GROUP, LIFE_GROUP, SAVING_LABELS
from . import charts
from .examples import EXAMPLES, OWN_STORY
from .terms import GLOSSARY

_LABELS = (
    shared_labels(OneLifeInputs)
    | SAVING_LABELS
    | {"exposure": replace(SHARED_LABELS["exposure"], name=Text("Risk once retired", "Risico na pensioen"))}
)

_FIRST = Text("First pension (median)", "Eerste pensioen (mediaan)")
_FIRST_DETAIL = Text("of the base; bad weather {p5}", "van de grondslag; slecht weer {p5}")
_LIFETIME = Text("For life, bad weather", "Levenslang, slecht weer")
_LIFETIME_DETAIL = Text("real yearly average; median {p50}", "reëel jaargemiddelde; mediaan {p50}")
_SAVING = Text("Effect of the floor on that", "Effect ondergrens daarop")
_AGAINST_TRADITIONAL = Text("points, against no floor", "punten, tegenover geen ondergrens")
_NO_FLOOR = Text("there is no floor", "er is geen ondergrens")
_PAYOUT = Text("Effect of the payout plan", "Effect uitkeringsplan daarop")
_AGAINST_FIXED = Text("points, against a fixed pension", "punten, tegenover een vast pensioen")
_METHOD = Text(
    "Simulated year by year in {count} scenarios of {source}: saving after Lee, Oudenaarden and Wetser, then the "
    "sustainable payout of Netspar Design Paper 86, priced on each scenario's curve.",
    "Jaar voor jaar gesimuleerd in {count} scenario's van {source}: opbouw volgens Lee, Oudenaarden en Wetser, daarna "
    "de duurzame uitkering uit Netspar Design Paper 86, geprijsd op de curve van elk scenario.",
)
_TAG = Text("age {age} N{smoothing}", "leeftijd {age} N{smoothing}")

_PANELS = (
    Panel(
        Text("The payout plan", "Het uitkeringsplan"),
        [
            Passage(
                Text(
                    "Once you have seen a plan on the payout page, a button here fetches it. Your settings for the "
                    "saving years stay as they are.",
                    "Zodra u op de pagina Uitkering een plan hebt bekeken, haalt een knop hier dat plan op. Uw "
                    "instellingen voor de opbouw blijven staan.",
                ),
                Link(Text("To the payout page", "Naar de pagina Uitkering"), "payout"),
                take_offer=Text("Use the plan last seen there", "Gebruik het laatst bekeken plan"),
            )
        ],
    ),
    Panel(
        Text("Which choice matters more?", "Welke keuze telt zwaarder?"),
        [
            Passage(
                Text(
                    "In each scenario the real pension is averaged over the retirement, with every year weighted by "
                    "the chance of being alive. One scenario in twenty does worse than bad weather. The effect of a "
                    "choice is what that figure gains on the same life with only that choice undone, so the two "
                    "effects cannot be added up.",
                    "In elk scenario wordt het reële pensioen gemiddeld over de pensioenjaren, elk jaar gewogen met de "
                    "kans om in leven te zijn. Eén op de twintig scenario's doet het slechter dan slecht weer. Het "
                    "effect van een keuze is wat dat cijfer wint op hetzelfde leven zonder alleen die keuze; de twee "
                    "effecten zijn dus niet op te tellen.",
                )
            ),
            Passage(
                Text(
                    "The floor aims at the first payment of a fixed pension and is no guarantee. Here it counts at "
                    "every age, in purchasing power, so it can help the first year and still cost over a whole life.",
                    "De ondergrens richt zich op de eerste uitkering van een vast pensioen en is geen garantie. Hier "
                    "telt elke leeftijd mee, in koopkracht. Ze kan dus het eerste jaar helpen en over een heel leven "
                    "toch iets kosten.",
                )
            ),
        ],
    ),
)


def _headlines(result: OneLifeResult) -> list[Headline]:
    against = _NO_FLOOR if result.inputs.floor is None else _AGAINST_TRADITIONAL
    median = _LIFETIME_DETAIL(p50=PERCENT(result.lifetime_p50, 0))
    points = Unit(scale=PERCENT.scale, decimals=PERCENT.decimals)
    return [
        Headline("first_p50", _FIRST, result.p50[0], PERCENT, _FIRST_DETAIL(p5=PERCENT(result.p5[0], 0))),
        Headline("lifetime_p5", _LIFETIME, result.lifetime_p5, PERCENT, median),
        Headline("saving_effect", _SAVING, result.saving_effect, points, against, signed=True),
        Headline("payout_effect", _PAYOUT, result.payout_effect, points, _AGAINST_FIXED, signed=True),
    ]


ONE_LIFE_PAGE = Page(
    study=ONE_LIFE,
    entry=entries.LIFECYCLE,
    title=Text("One life", "Eén leven"),
    story=OWN_STORY,
    examples=EXAMPLES,
    labels=_LABELS,
    main_fields=["floor", "contribution", "age", "accrued", "exposure", "smoothing", "decline_rule", "fixed_decline"],
    folded_fields=[
        (Text("Saving", "Opbouw"), ["retirement_age", "never_more_risk"]),
        GLIDE_PATH_GROUP,
        (Text("Payout", "Uitkering"), ["markup", "smoothing_shape", "equity_parameter"]),
        LIFE_GROUP,
        (Text("Economy", "Economie"), ["economy"]),
        *ECONOMY_GROUPS,
    ],
    carried_fields=frozenset(SavingInputs.model_fields),
    hidden_when_idle=frozenset({"fixed_decline"}),
    headlines=_headlines,
    verdicts={"law": PAYOUT_PAGE.verdicts["law"]},
    panels=lambda _: _PANELS,
    cards={
        "life": Card(Text("capital and pension", "kapitaal en pensioen"), charts.life),
        "bad-weather": Card(Text("bad weather", "slecht weer"), charts.bad_weather),
    },
    glossary=GLOSSARY,
    method=lambda result: _METHOD(count=COUNT(result.scenarios_used), source=SOURCES[result.inputs.source]),
    file_tag=lambda inputs: _TAG(age=inputs.age, smoothing=inputs.smoothing),
)
