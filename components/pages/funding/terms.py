"""The results of the funding ratio in plain words, with their units."""

from wvp_core.base.language import Text
from wvp_core.declare.results import MAIN_TABLE

from ..glossary import Glossary, Table, term
from ..shared.terms import (
    BY_YEAR,
    YEARS_FROM_NOW,
)

GLOSSARY = Glossary(
    {
        "equilibrium": term("There is an equilibrium", "Er is een evenwicht"),
        "equilibrium_funding_ratio": term("Funding ratio in equilibrium", "Dekkingsgraad in evenwicht"),
        "equilibrium_surplus": term(
            "Surplus in equilibrium, as a share of assets", "Overschot in evenwicht, als deel van het vermogen"
        ),
        "last_payment_gap": term(
            "Last pension: delayed against immediate adjustment", "Laatste pensioen: vertraagd tegenover direct"
        ),
        "funding_ratio": term("Funding ratio", "Dekkingsgraad"),
        "surplus": term("Surplus, as a share of assets", "Overschot, als deel van het vermogen"),
        "delayed_payment": term("Pension, delayed adjustment", "Pensioen, vertraagd aangepast"),
        "immediate_payment": term("Pension, immediate adjustment", "Pensioen, direct aangepast"),
    },
    {MAIN_TABLE: Table(BY_YEAR, YEARS_FROM_NOW, Text("The first pension is 100%.", "De aanvangsuitkering is 100%."))},
)
