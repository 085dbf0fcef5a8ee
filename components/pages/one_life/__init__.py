"""The page of one life: from the first contribution to the last payment."""

from dataclasses import replace

from wvp_core.base.language import Text
from wvp_core.base.units import COUNT, EURO
from wvp_core.lifecycle.inputs import SavingInputs
from wvp_core.lifecycle.one_life import OneLifeInputs, OneLifeResult
from wvp_core.lifecycle.one_life.study import ONE_LIFE

from ...text import entries
from ..page import Card, Headline, Label, Page
from ..panels import Link, Panel, Passage
from ..payout import PAYOUT_PAGE
from ..shared.economy import ECONOMY_GROUPS, SOURCES
from ..shared.labels import SHARED_LABELS, shared_labels
from ..shared.saving import GLIDE_PATH_GROUP, LIFE_GROUP, SAVING_LABELS
from . import charts
from .examples import EXAMPLES, OWN_STORY
from .explanation import EXPLANATION
from .terms import GLOSSARY

_OWN_LABELS = {
    "exposure": replace(SHARED_LABELS["exposure"], name=Text("Risk once retired", "Risico na pensioen")),
    "salary": Label(
        Text("Salary a year", "Jaarsalaris"),
        Text(
            "Gross, and rising with prices. Less the offset it is the pension base, which turns the results into "
            "euros.",
            "Bruto, en stijgend met de prijzen. Min de franchise is dit de grondslag, die de uitkomsten in euro's "
            "omzet.",
        ),
    ),
    "state_pension_offset": Label(
        Text("State pension offset", "Franchise"),
        Text(
            "The part of the salary on which no pension is saved, as the state pension (AOW) covers it.",
            "Het deel van het salaris waarover geen pensioen wordt opgebouwd, omdat de AOW daarin voorziet.",
        ),
    ),
}
_LABELS = shared_labels(OneLifeInputs) | SAVING_LABELS | _OWN_LABELS

_FIRST = Text("First pension (median)", "Aanvangsuitkering (mediaan)")
_FIRST_DETAIL = Text("a month; bad weather {p5}", "per maand; slecht weer {p5}")
_LIFETIME = Text("For life, in bad weather", "Levenslang, bij slecht weer")
_LIFETIME_DETAIL = Text("a month; median {p50}", "per maand; mediaan {p50}")
_SAVING = Text("Effect of the floor on that", "Effect ondergrens daarop")
_AGAINST_TRADITIONAL = Text("a month, against no floor", "per maand, t.o.v. geen ondergrens")
_NO_FLOOR = Text("there is no floor", "er is geen ondergrens")
_PAYOUT = Text("Effect of the payout plan", "Effect uitkeringsplan daarop")
_AGAINST_FIXED = Text("a month, against a fixed pension", "per maand, t.o.v. vaste uitkering")
_BASE = Text("Pension base: {base}", "Grondslag: {base}")
_IN_EUROS = Text("That is {amount}", "Dat is {amount}")
_METHOD = Text(
    "Simulated year by year in {count} scenarios of {source}: saving after Lee, Oudenaarden and Wetser, then the "
    "payout at steady risk of Netspar 86, priced on each scenario's curve.",
    "Jaar voor jaar gesimuleerd in {count} scenario's van {source}: opbouw volgens Lee, Oudenaarden en Wetser, daarna "
    "de uitkering met gelijkblijvend risico uit Netspar 86, geprijsd op de curve van elk scenario.",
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
                    "De ondergrens richt zich op het begin van een vaste uitkering en is geen garantie. Hier "
                    "telt elke leeftijd mee, in koopkracht. Ze kan dus het eerste jaar helpen en over een heel leven "
                    "toch iets kosten.",
                )
            ),
        ],
    ),
)


def _headlines(result: OneLifeResult) -> list[Headline]:
    against = _NO_FLOOR if result.inputs.floor is None else _AGAINST_TRADITIONAL
    monthly = result.monthly
    first = _FIRST_DETAIL(p5=EURO(monthly(result.p5)[0]))
    median = _LIFETIME_DETAIL(p50=EURO(monthly(result.lifetime_p50)))
    return [
        Headline("first_p50", _FIRST, monthly(result.p50)[0], EURO, first),
        Headline("lifetime_p5", _LIFETIME, monthly(result.lifetime_p5), EURO, median),
        Headline("saving_effect", _SAVING, monthly(result.saving_effect), EURO, against, signed=True),
        Headline("payout_effect", _PAYOUT, monthly(result.payout_effect), EURO, _AGAINST_FIXED, signed=True),
    ]


def _hints(result: OneLifeResult) -> dict[str, Text]:
    accrued = {"accrued": _IN_EUROS(amount=EURO(result.inputs.accrued * result.pension_base))}
    return {"salary": _BASE(base=EURO(result.pension_base))} | (accrued if result.inputs.accrued else {})


ONE_LIFE_PAGE = Page(
    study=ONE_LIFE,
    entry=entries.LIFECYCLE,
    title=Text("One life", "Eén leven"),
    story=OWN_STORY,
    examples=EXAMPLES,
    labels=_LABELS,
    main_fields=[
        "salary",
        "floor",
        "contribution",
        "age",
        "accrued",
        "exposure",
        "smoothing",
        "decline_rule",
        "fixed_decline",
    ],
    folded_fields=[
        (Text("Saving", "Opbouw"), ["retirement_age", "state_pension_offset", "never_more_risk"]),
        GLIDE_PATH_GROUP,
        (
            Text("Payout", "Uitkering"),
            ["markup", "smoothing_shape", "equity_parameter"],
        ),
        LIFE_GROUP,
        (Text("Economy", "Economie"), ["economy"]),
        *ECONOMY_GROUPS,
    ],
    carried_fields=frozenset(SavingInputs.model_fields),
    hidden_when_idle=frozenset({"fixed_decline"}),
    hints=_hints,
    headlines=_headlines,
    verdicts={"law": PAYOUT_PAGE.verdicts["law"]},
    panels=lambda _: _PANELS,
    cards={
        "life": Card(Text("capital and pension", "kapitaal en pensioen"), charts.life),
        "bad-weather": Card(Text("bad weather", "slecht weer"), charts.bad_weather),
    },
    explanation=EXPLANATION,
    glossary=GLOSSARY,
    method=lambda result: _METHOD(count=COUNT(result.scenarios_used), source=SOURCES[result.inputs.source]),
    file_tag=lambda inputs: _TAG(age=inputs.age, smoothing=inputs.smoothing),
)
