"""The results of a scheme in plain words, with their units."""

from wvp_core.base.language import Text, joined
from wvp_core.declare.results import MAIN_TABLE

from ..glossary import CENTS, Glossary, Table, Term, term
from ..shared.terms import AGE, BY_AGE, BY_YEAR, SCENARIOS, YEARS_FROM_NOW, fan
from .labels import CUT_SIZE, MEASURES, OUR_READING

_READING = joined(
    [OUR_READING, Text("They are always real; cuts are nominal.", "Ze zijn altijd reëel; verlagingen zijn nominaal.")]
)
_MEASURES = {name: Term(label) for name, label in (MEASURES | {"cut_size": CUT_SIZE}).items()}
_PENSION = {
    "first_payout": term("First pension, a month", "Aanvangsuitkering, per maand", CENTS),
    **fan("", term("Monthly pension", "Maanduitkering", CENTS)),
    "after_crash": term("Monthly pension after a crash", "Maanduitkering na een beurscrash", CENTS),
}


def _group(name: str, words: Text, terms: dict[str, Term]) -> dict[str, Term]:
    """Under the dotted name of a single figure, and under that of a table's column."""
    return {
        f"{name}{link}{key}": Term(joined([own.label, words], ", "), own.unit)
        for key, own in terms.items()
        for link in "._"
    }


GLOSSARY = Glossary(
    {
        **_PENSION,
        **_MEASURES,
        **fan("ten_year_", term("Real monthly pension after ten years", "Reële maanduitkering na tien jaar", CENTS)),
        **fan("change_", term("Yearly change", "Verandering per jaar")),
        **fan("reserve_share_", term("Reserve over pool and reserve", "Reserve gedeeld door vermogen en reserve")),
        **fan("spreading_capital_", term("Spreading capital", "Spreidingsvermogen")),
        **fan("reserve_effect_", term("Effect of the reserve", "Effect van de reserve")),
        **_group("sampling_error", Text("sampling error", "steekproeffout"), _MEASURES),
        **_group("without_reserve", Text("without reserve", "zonder reserve"), _PENSION | _MEASURES),
        "scenario_count": SCENARIOS,
    },
    {
        MAIN_TABLE: Table(
            BY_YEAR,
            YEARS_FROM_NOW,
            Text("The pension is that of someone who is 67 now.", "De uitkering is die van wie nu 67 is."),
        ),
        "by_age": Table(BY_AGE, AGE, joined([Text("By age now.", "Naar de leeftijd van nu."), _READING])),
        "without_reserve_by_age": Table(Text("By age, without reserve", "Per leeftijd, zonder reserve"), AGE, _READING),
        "sampling_error_by_age": Table(
            Text("Sampling error by age", "Steekproeffout per leeftijd"),
            AGE,
            Text(
                "How far each measure may lie from its true value, with 95% confidence.",
                "Hoe ver elke maatstaf van de echte waarde kan liggen, met 95% zekerheid.",
            ),
        ),
    },
)
