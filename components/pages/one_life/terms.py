"""The results of one life in plain words, with their units."""

from wvp_core.base.language import Text
from wvp_core.base.units import EURO, FINE_PERCENT, RATIO
from wvp_core.declare.results import MAIN_TABLE

from ..glossary import Glossary, Table, term
from ..shared.terms import AGE, BY_AGE, PENSION, PENSION_OVER_BASE, SCENARIOS, fan

GLOSSARY = Glossary(
    {
        **fan("lifetime_", term("Lifetime pension over base", "Levenslang pensioen gedeeld door grondslag")),
        "saving_effect": term("Effect of the floor in bad weather", "Effect van de ondergrens bij slecht weer"),
        "payout_effect": term(
            "Effect of the payout plan in bad weather", "Effect van het uitkeringsplan bij slecht weer"
        ),
        "estimated_premium": term(
            "Extra return on equities after retirement", "Extra rendement op aandelen na pensionering"
        ),
        "pension_base": term("Pension base, a year", "Pensioengrondslag, per jaar", EURO),
        "scenarios_used": SCENARIOS,
        "median_rate": term("Median interest rate at retirement", "Mediane rente op de pensioendatum", FINE_PERCENT),
        "ceiling": term("Legal ceiling at that rate", "Wettelijk plafond bij die rente", FINE_PERCENT),
        "law_failure_chance": term(
            "Share of scenarios in which a legal check fails",
            "Deel van de scenario's waarin een toets niet wordt gehaald",
        ),
        **fan("capital_", term("Capital over base", "Kapitaal gedeeld door grondslag", RATIO)),
        **PENSION_OVER_BASE,
        "traditional_p5": term("Bad weather (5%) without a floor", "Slecht weer (5%) zonder ondergrens"),
        "fixed_pension_p5": term("Bad weather (5%) with a fixed pension", "Slecht weer (5%) met een vaste uitkering"),
        "survival": PENSION["survival"],
    },
    {MAIN_TABLE: Table(BY_AGE, AGE, Text("All in purchasing power.", "Alles in koopkracht."))},
)
