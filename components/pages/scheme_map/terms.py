"""The results of the map of designs in plain words, with their units."""

from wvp_core.base.language import Text
from wvp_core.base.units import COUNT, FINE_PERCENT, PERCENT, PLAIN
from wvp_core.declare.results import MAIN_TABLE

from ..glossary import Glossary, Table, Term, term
from ..plan_map.terms import of_plan
from ..scheme.labels import CHECKS, MEASURES
from .texts import COLOURS

_INDEX = term("Design", "Ontwerp", PLAIN)
_DESIGN = {
    "smoothing": term("Spreading period (N)", "Spreidingsperiode (N)", PLAIN),
    "equity_share": term("Share in equities (w)", "Deel in aandelen (w)", PERCENT),
    **{name: Term(label, FINE_PERCENT) for name, label in COLOURS.items()},
}

GLOSSARY = Glossary(
    {
        **of_plan("best", Text("Best design", "Beste ontwerp"), _DESIGN),
        **of_plan(
            "needed",
            Text("Limit at which a design fits", "Grens waarbij een ontwerp past"),
            {name: Term(label) for name, label in MEASURES.items()},
        ),
        "best": term("Best design", "Beste ontwerp"),
        "needed": term("Limit at which a design fits", "Grens waarbij een ontwerp past"),
        "scenario_count": term("Number of scenarios", "Aantal scenario's", COUNT),
        **_DESIGN,
        "within_limits": term("Within the limits", "Binnen de grenzen", PLAIN),
        "legal": term("Within the law", "Binnen de wet", PLAIN),
        "equally_good": term("The best, or as good", "Het beste, of even goed", PLAIN),
    },
    {
        MAIN_TABLE: Table(
            Text("All designs", "Alle ontwerpen"),
            _INDEX,
            Text(
                "The expectation is at 67, and the other measures are the worst over the ages from 67. For a check, 1 "
                "is yes and 0 is no.",
                "De verwachting geldt op 67, de andere maatstaven op de ongunstigste leeftijd vanaf 67. Bij een toets "
                "is 1 ja en 0 nee.",
            ),
        ),
        "breaks_limit": Table(
            Text("Limits broken", "Overschreden grenzen"),
            _INDEX,
            Text("1: the design is past the board's limit.", "1: het ontwerp ligt voorbij de grens van het bestuur."),
            {name: Term(label, PLAIN) for name, label in MEASURES.items()},
        ),
        "breaks_law": Table(
            Text("Legal checks failed", "Gefaalde toetsen"),
            _INDEX,
            Text("1: the design fails the legal check.", "1: het ontwerp faalt op de wettelijke toets."),
            {name: Term(label, PLAIN) for name, label in CHECKS.items()},
        ),
    },
)
