"""The results of a payout plan in plain words, with their units."""

from wvp_core.base.language import Text
from wvp_core.base.units import PLAIN, RATIO
from wvp_core.declare.results import MAIN_TABLE

from ..glossary import CENTS, Glossary, Table, Term, term
from ..shared.terms import (
    BY_YEAR,
    PENSION,
    YEARS_RETIRED,
)

_SAMPLE = Text("Monthly pension in scenario {number}", "Maandpensioen in scenario {number}")

MOMENT = {
    "reported_year": term("Year that is reported", "Peiljaar na pensionering", PLAIN),
    "reported_age": term("Age that is reported", "Leeftijd in het peiljaar", PLAIN),
}

GLOSSARY = Glossary(
    {
        **PENSION,
        "guaranteed_payout": term("Guaranteed pension, a month", "Vaste uitkering, per maand", CENTS),
        "ceiling": term("Legal ceiling on decline plus markup", "Wettelijk plafond voor daling plus opslag"),
        "unsmoothed_bad_weather_change": term(
            "Next year's change in bad weather, without spreading",
            "Verandering volgend jaar bij slecht weer, zonder spreiding",
        ),
        "yearly_fall": term("Largest yearly fall in bad weather", "Grootste verlaging in een jaar, slecht weer"),
        "median_over_guaranteed": term(
            "Median as a share of the guaranteed pension", "Verwacht weer als deel van de vaste uitkering"
        ),
        "long_term_gap": term("How far bad weather lies under the median", "Achterstand slecht weer op verwacht weer"),
        "estimated_volatility": term("Volatility in the scenarios (σ)", "Volatiliteit in de scenario's (σ)"),
        "estimated_sharpe": term(
            "Reward for risk in the scenarios (λ)", "Beloning voor risico in de scenario's (λ)", RATIO
        ),
        **MOMENT,
        "reported_p5": term("Reported year, bad weather (5%)", "Peiljaar, slecht weer (5%)", CENTS),
        "reported_p50": term("Reported year, median", "Peiljaar, verwacht weer (mediaan)", CENTS),
        "reported_p95": term("Reported year, good weather (95%)", "Peiljaar, goed weer (95%)", CENTS),
        "first_age": term("Age in year 0", "Leeftijd in jaar 0", PLAIN),
        "guaranteed": term("Guaranteed pension", "Vaste uitkering", CENTS),
        "below_guaranteed_chance": term(
            "Chance of less than the guaranteed pension", "Kans op minder dan de vaste uitkering"
        ),
        "change_volatility": term("Usual yearly swing", "Gewone schommeling per jaar"),
        "bad_weather_change": term("Yearly change, bad weather (5%)", "Verandering per jaar, slecht weer (5%)"),
        "cut_chance": term("Chance of a cut", "Kans op verlaging"),
        "decline": term("Fixed decline (X)", "Vaste daling (X)"),
        "absorption": term("Part of a shock taken (q)", "Opgevangen deel van een schok (q)"),
        **{f"sample_path_{number}": Term(_SAMPLE(number=number), CENTS) for number in range(1, 6)},
    },
    {MAIN_TABLE: Table(BY_YEAR, YEARS_RETIRED)},
)
