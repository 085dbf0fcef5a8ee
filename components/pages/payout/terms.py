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
        "guaranteed_payout": term("Guaranteed pension, a month", "Vast pensioen, per maand", CENTS),
        "ceiling": term("Legal ceiling on decline plus markup", "Wettelijk plafond voor daling plus opslag"),
        "unsmoothed_bad_weather_change": term(
            "Next year's change in bad weather, without spreading",
            "Verandering volgend jaar bij slecht weer, zonder spreiding",
        ),
        "yearly_fall": term("Largest yearly fall in bad weather", "Grootste jaarlijkse daling bij slecht weer"),
        "median_over_guaranteed": term(
            "Median as a share of the guaranteed pension", "Verwacht weer als deel van het vaste pensioen"
        ),
        "long_term_gap": term("How far bad weather lies under the median", "Achterstand slecht weer op verwacht weer"),
        "estimated_volatility": term("Volatility in the scenarios (σ)", "Beweeglijkheid in de scenario's (σ)"),
        "estimated_sharpe": term(
            "Reward for risk in the scenarios (λ)", "Beloning voor risico in de scenario's (λ)", RATIO
        ),
        **MOMENT,
        "reported_p5": term("Pension in the reported year, bad weather", "Pensioen in het peiljaar, slecht weer", CENTS),
        "reported_p50": term("Pension in the reported year, median", "Pensioen in het peiljaar, verwacht weer", CENTS),
        "reported_p95": term("Pension in the reported year, good weather", "Pensioen in het peiljaar, goed weer", CENTS),
        "first_age": term("Age in year 0", "Leeftijd in jaar 0", PLAIN),
        "guaranteed": term("Guaranteed pension", "Vast pensioen", CENTS),
        "below_guaranteed_chance": term(
            "Chance of less than the guaranteed pension", "Kans op minder dan vast pensioen"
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
