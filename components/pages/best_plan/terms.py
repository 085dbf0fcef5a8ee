"""The results of the best plan in plain words, with their units."""

from wvp_core.base.language import Text
from wvp_core.base.units import PLAIN
from wvp_core.declare.fields import Number
from wvp_core.declare.results import MAIN_TABLE
from wvp_core.payout.best_plan.inputs import LIMITS
from wvp_core.payout.payout.inputs import PayoutInputs

from ...text import words
from ..glossary import CENTS, Glossary, Table, Term, term
from ..payout.labels import LABELS
from ..payout.terms import GLOSSARY as PAYOUT
from ..payout.terms import MOMENT
from ..plan_map.terms import MEASURES, OWN, of_plan
from .texts import LIMIT_NAMES

_BEST = Text("Best plan", "Beste plan")
_SETTING = Text("Setting for the best plan", "Instelling voor het beste plan")
_BINDS = Text("Limit that binds ({number})", "Grens die knelt ({number})")
_WITHOUT = Text(
    "Objective's highest pension without the limit '{limit}'",
    "Hoogste pensioen volgens het doel zonder de grens '{limit}'",
)
_NEEDED = Text("Strictest limit '{limit}' that leaves a plan", "Strengste grens '{limit}' waarbij nog een plan past")
_WITHIN = Text("Within the limit '{limit}' alone", "Alleen binnen de grens '{limit}'")


_INPUTS = {
    name: Term(
        LABELS[name].full_name,
        field.unit if isinstance(field, Number) else PLAIN,
        {**LABELS[name].options, **{str(state): word for state, word in words.SWITCHED.items()}},
    )
    for name, field in PayoutInputs.declared().items()
}

GLOSSARY = Glossary(
    {
        **of_plan("best", _BEST, MEASURES),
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
        **MOMENT,
        **of_plan("own", OWN, MEASURES),
        **of_plan("plan", _SETTING, _INPUTS),
        "within_all": term("Within all limits", "Binnen alle grenzen", CENTS),
        **{f"within_{name}": Term(_WITHIN(limit=limit), CENTS) for name, limit in LIMIT_NAMES.items()},
    },
    {
        MAIN_TABLE: Table(
            Text("By spreading period", "Per spreidingsperiode"),
            MEASURES["smoothing"],
            Text(
                "The highest monthly pension by the objective; empty where no plan fits.",
                "Het hoogste maandpensioen volgens het doel; leeg waar geen plan past.",
            ),
        )
    },
)
