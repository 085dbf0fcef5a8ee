"""The results of one event in plain words, with their units."""

from wvp_core.base.units import PLAIN
from wvp_core.declare.results import MAIN_TABLE

from ..glossary import CENTS, Glossary, Table, term
from ..payout.terms import MOMENT
from ..shared.terms import BY_YEAR, PENSION, YEARS_RETIRED

GLOSSARY = Glossary(
    {
        **PENSION,
        **MOMENT,
        "lowest_payout": term("Lowest monthly pension after the event", "Laagste maandpensioen daarna", CENTS),
        "lowest_year": term("Year of the lowest point", "Jaar van het dieptepunt", PLAIN),
        "lowest_against_expected": term("Effect at the lowest point", "Effect op het dieptepunt"),
        "reported_payout": term("Monthly pension in the reported year", "Maandpensioen in het peiljaar", CENTS),
        "reported_against_expected": term("Effect in the reported year", "Effect in het peiljaar"),
        "first_cut": term("First cut", "Eerste verlaging"),
        "first_cut_year": term("Year of the first cut", "Jaar van de eerste verlaging", PLAIN),
        "unsmoothed_first_cut": term("First cut without spreading", "Eerste verlaging zonder spreiding"),
        "cuts": term("Number of cuts", "Aantal verlagingen", PLAIN),
        "last_cut_year": term("Year of the last cut", "Jaar van de laatste verlaging", PLAIN),
        "last_year": term("Last year that is counted", "Laatste jaar dat meetelt", PLAIN),
        "final_payout": term("Monthly pension in that year", "Maandpensioen in dat jaar", CENTS),
        "final_against_expected": term("Lasting effect on the pension", "Blijvend effect op het pensioen"),
        "path": term("Monthly pension with the event", "Maandpensioen met de gebeurtenis", CENTS),
        "expected_path": term("Monthly pension as expected", "Maandpensioen zoals verwacht", CENTS),
        "change": term("Yearly change with the event", "Verandering per jaar met de gebeurtenis"),
    },
    {MAIN_TABLE: Table(BY_YEAR, YEARS_RETIRED)},
)
