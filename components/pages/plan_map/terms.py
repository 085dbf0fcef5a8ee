"""The results of the map of plans in plain words, with their units."""

from wvp_core.base.language import Text, joined
from wvp_core.base.units import PERCENT, PLAIN
from wvp_core.declare.results import MAIN_TABLE
from wvp_core.payout.best_plan.inputs import LIMITS

from ..glossary import CENTS, Glossary, Table, Term, term
from ..payout.labels import LABELS, VERDICTS
from ..payout.terms import GLOSSARY as PAYOUT
from ..payout.terms import MOMENT

OWN = Text("Your own plan", "Uw eigen plan")

MEASURES = {
    "smoothing": Term(LABELS["smoothing"].full_name, PLAIN),
    "exposure": Term(LABELS["exposure"].full_name, PERCENT),
    "first_payout": PAYOUT.term("first_payout"),
    "last_p5": term("Late monthly pension, bad weather (5%)", "Laat maandpensioen, slecht weer (5%)", CENTS),
    **{name: PAYOUT.term(name) for name in ("reported_p5", *LIMITS)},
}


def of_plan(group: str, whose: Text, terms: dict[str, Term]) -> dict[str, Term]:
    return {
        f"{group}.{name}": Term(joined([whose, own.label], ": "), own.unit, own.options) for name, own in terms.items()
    }


GLOSSARY = Glossary(
    {
        **of_plan("own", OWN, MEASURES),
        "last_year": term("Year of the late pension", "Jaar van het late pensioen", PLAIN),
        "last_age": term("Age in that year", "Leeftijd in dat jaar", PLAIN),
        **MOMENT,
        **MEASURES,
        **{name: Term(label, PLAIN) for name, label in VERDICTS["law"].names.items()},
        "legal": term("Within the law", "Binnen de wet", PLAIN),
        "efficient": term("Efficient", "Efficiënt", PLAIN),
    },
    {
        MAIN_TABLE: Table(
            Text("All plans", "Alle plannen"),
            term("Plan", "Plan", PLAIN),
            Text("For a legal check, 1 is met and 0 is not met.", "Bij een wettelijke toets is 1 voldaan en 0 niet."),
        )
    },
)
