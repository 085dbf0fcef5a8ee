"""The results of the solidarity contract in plain words, with their units."""

from wvp_core.base.language import Text
from wvp_core.base.units import PLAIN
from wvp_core.declare.results import MAIN_TABLE
from wvp_core.inflation.solidarity.records import RATIO_AGES

from ..glossary import Glossary, Table, Term, term
from ..shared.terms import AGE, BY_AGE, BY_YEAR, INFLATION, LEVELS, SCENARIOS, YEARS_FROM_NOW, fan

REPLACEMENT_RATIO = Text(
    "Pension over salary from 67 to 86, now aged {age}", "Pensioen gedeeld door loon van 67 tot 86, nu {age} jaar"
)

MEASURES = {
    "start_change": term("First pension against 70% of salary", "Aanvangsuitkering tegenover 70% van het loon"),
    "nominal_cut_chance": term("Yearly chance of a cut in euros", "Kans per jaar op een verlaging in euro's"),
    "nominal_cut_size": term("Average cut in euros", "Gemiddelde verlaging in euro's"),
    "real_cut_chance": term("Yearly chance of a fall in purchasing power", "Kans per jaar op koopkrachtverlies"),
    "real_cut_size": term("Average fall in purchasing power", "Gemiddeld verlies aan koopkracht"),
    **fan("inflation_kept_", term("Purchasing power kept in year 20", "Koopkracht behouden in jaar 20")),
    "reserve_empty_chance": term("Chance that the reserve runs empty", "Kans dat de reserve leeg raakt"),
    "rescue_chance": term(
        "Chance that others make up a negative capital", "Kans dat anderen een negatief vermogen aanvullen"
    ),
    "scenario_count": SCENARIOS,
    "legal": term("Within the law (1 is yes)", "Binnen de wet (1 is ja)", PLAIN),
}

GLOSSARY = Glossary(
    {
        **MEASURES,
        **{
            f"replacement_ratios.{position}": Term(REPLACEMENT_RATIO(age=age))
            for position, age in enumerate(RATIO_AGES)
        },
        "adjustment_gap": term(
            "Highest minus lowest adjustment among retirees, on average",
            "Hoogste min laagste aanpassing onder gepensioneerden, gemiddeld",
        ),
        **fan("real_payment_", term("Real pension over salary", "Reëel pensioen gedeeld door loon")),
        **fan("inflation_", INFLATION, LEVELS),
        **fan("reserve_share_", term("Reserve over assets", "Reserve gedeeld door vermogen")),
        **fan("first_ratio_", term("Pension at 67 over salary", "Pensioen op 67 gedeeld door loon")),
        **fan("adjustment_", term("Next year's adjustment", "Aanpassing volgend jaar")),
        "exposure": term("Exposure to equities", "Blootstelling aan aandelen"),
        "protection": term("Protection", "Bescherming"),
        "mean_ratio": term(
            "Pension over salary from 67 to 86, median", "Pensioen gedeeld door loon, 67 tot 86, mediaan"
        ),
    },
    {
        MAIN_TABLE: Table(
            BY_YEAR,
            YEARS_FROM_NOW,
            Text("The pension is that of someone who is 67 now.", "Het pensioen is dat van wie nu 67 is."),
        ),
        "by_age": Table(
            BY_AGE,
            AGE,
            Text(
                "By age now; empty where a result does not apply or the run has too few years.",
                "Naar de leeftijd van nu; leeg waar een uitkomst niet geldt of te weinig jaren zijn doorgerekend.",
            ),
        ),
    },
)
