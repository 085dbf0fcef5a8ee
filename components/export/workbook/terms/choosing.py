"""The results of the map of plans and of the best plan."""

from wvp_core.base.language import Text, joined
from wvp_core.base.units import PERCENT, PLAIN
from wvp_core.declare.fields import Number
from wvp_core.payout.best_plan.study import LIMITS
from wvp_core.payout.payout.inputs import PayoutInputs

from ....pages.best_plan.texts import LIMIT_NAMES
from ....pages.payout.labels import LABELS, VERDICTS
from ....text import words
from ...parts import MAIN_TABLE
from .glossary import CENTS, Glossary, Table, Term, term
from .payout import PAYOUT

_OWN = Text("Your own plan", "Uw eigen plan")
_BEST = Text("Best plan", "Beste plan")
_SETTING = Text("Setting for the best plan", "Instelling voor het beste plan")
_BINDS = Text("Limit that binds ({number})", "Grens die knelt ({number})")
_WITHOUT = Text(
    "Objective's highest pension without the limit '{limit}'",
    "Hoogste pensioen volgens het doel zonder de grens '{limit}'",
)
_NEEDED = Text("Strictest limit '{limit}' that leaves a plan", "Strengste grens '{limit}' waarbij nog een plan past")
_WITHIN = Text("Within the limit '{limit}' alone", "Alleen binnen de grens '{limit}'")

_MEASURES = {
    "smoothing": Term(LABELS["smoothing"].full_name, PLAIN),
    "exposure": Term(LABELS["exposure"].full_name, PERCENT),
    "first_payout": PAYOUT.term("first_payout"),
    "last_p5": term("Late monthly pension, bad weather (5%)", "Laat maandpensioen, slecht weer (5%)", CENTS),
    **{name: PAYOUT.term(name) for name in LIMITS},
}


def _of(group: str, whose: Text, terms: dict[str, Term]) -> dict[str, Term]:
    return {
        f"{group}.{name}": Term(joined([whose, own.label], ": "), own.unit, own.options) for name, own in terms.items()
    }


_INPUTS = {
    name: Term(
        LABELS[name].full_name,
        field.unit if isinstance(field, Number) else PLAIN,
        {**LABELS[name].options, **{str(state): word for state, word in words.SWITCHED.items()}},
    )
    for name, field in PayoutInputs.declared().items()
}

PLAN_MAP = Glossary(
    {
        **_of("own", _OWN, _MEASURES),
        "last_year": term("Year of the late pension", "Jaar van het late pensioen", PLAIN),
        "last_age": term("Age in that year", "Leeftijd in dat jaar", PLAIN),
        **_MEASURES,
        **{name: Term(label, PLAIN) for name, label in VERDICTS["law"].names.items()},
        "legal": term("Within the law", "Binnen de wet", PLAIN),
    },
    {
        MAIN_TABLE: Table(
            Text("All plans", "Alle plannen"),
            term("Plan", "Plan", PLAIN),
            Text("For a legal check, 1 is met and 0 is not met.", "Bij een wettelijke toets is 1 voldaan en 0 niet."),
        )
    },
)

BEST_PLAN = Glossary(
    {
        **_of("best", _BEST, _MEASURES),
        **{f"binding.{place}": Term(_BINDS(number=place + 1), options=LIMIT_NAMES) for place in range(len(LIMITS))},
        "cap": Term(
            Text("What else holds the pension down", "Wat het pensioen verder begrenst"),
            options={
                "exposure": Text("the highest exposure", "het hoogste risico"),
                "ceiling": Text("the legal ceiling", "het wettelijk plafond"),
                "law": Text("the law leaves no plan", "de wet laat geen plan over"),
            },
        ),
        **{f"payout_without.{name}": Term(_WITHOUT(limit=limit), CENTS) for name, limit in LIMIT_NAMES.items()},
        **{f"needed.{name}": Term(_NEEDED(limit=limit)) for name, limit in LIMIT_NAMES.items()},
        "guaranteed_payout": PAYOUT.term("guaranteed_payout"),
        **_of("own", _OWN, _MEASURES),
        **_of("plan", _SETTING, _INPUTS),
        "within_all": term("Within all limits", "Binnen alle grenzen", CENTS),
        **{f"within_{name}": Term(_WITHIN(limit=limit), CENTS) for name, limit in LIMIT_NAMES.items()},
    },
    {
        MAIN_TABLE: Table(
            Text("By spreading period", "Per spreidingsperiode"),
            _MEASURES["smoothing"],
            Text(
                "The highest monthly pension by the objective; empty where no plan fits.",
                "Het hoogste maandpensioen volgens het doel; leeg waar geen plan past.",
            ),
        )
    },
)
