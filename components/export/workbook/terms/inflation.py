"""The results of the inflation studies."""

from wvp_core.base.language import Text, joined
from wvp_core.base.units import PERCENT, PLAIN
from wvp_core.inflation.solidarity.records import RATIO_AGES

from ....pages.contract_texts import CHECKS
from ....pages.indexation.charts import OLD_FUND, THIS_FUND, TRANSITION, YOUNG_FUND
from ....pages.inflation_shock.texts import NAMES
from ....pages.solidarity import SOLIDARITY_PAGE
from ...parts import MAIN_TABLE
from .glossary import AGE, BY_AGE, BY_YEAR, LEVELS, SCENARIOS, YEARS_FROM_NOW, Glossary, Table, Term, fan, term

_LEFT = Text("{way}: purchasing power in the year measured", "{way}: koopkracht in het meetjaar")
_POWER = Text("{way}, purchasing power", "{way}, koopkracht")
_IN_EUROS = Text("{way}, nominal", "{way}, nominaal")
_ALLOWED = Text("{rules}: indexation allowed", "{rules}: toegestane indexatie")
_FULL_FROM = Text("{rules}: funding ratio for full indexation", "{rules}: dekkingsgraad voor volledige indexatie")
_RATIO = Text(
    "Pension over salary from 67 to 86, now aged {age}", "Pensioen gedeeld door loon van 67 tot 86, nu {age} jaar"
)
_UNREACHED = Text(
    "Empty where there is no reserve, or where the run has too few years.",
    "Leeg waar geen reserve is, of waar te weinig jaren zijn doorgerekend.",
)
_INFLATION = term("Inflation", "Inflatie")
_VARIANT = term("Variant", "Variant", PLAIN)

INFLATION_SHOCK = Glossary(
    {
        **{f"{way}_left": Term(_LEFT(way=name)) for way, name in NAMES.items()},
        **{way: Term(_POWER(way=name)) for way, name in NAMES.items()},
        **{f"{way}_in_euros": Term(_IN_EUROS(way=name)) for way, name in NAMES.items()},
        "measured_year": term("Year measured", "Meetjaar", PLAIN),
        "first_year": term("Calendar year of the start", "Kalenderjaar van de start", PLAIN),
        "history_ends": term("Last year of the inflation history", "Laatste jaar van de inflatiereeks", PLAIN),
        "years_shown": term("Years that the charts show", "Jaren die de grafieken tonen", PLAIN),
        "prices": term("Price level", "Prijspeil"),
        "yearly_inflation": _INFLATION,
        "rates": term("Interest rate", "Rente"),
    },
    {
        MAIN_TABLE: Table(
            BY_YEAR,
            term("Year", "Jaar", PLAIN),
            Text(
                "100% is the level pension that the capital buys without risk.",
                "100% is het vaste pensioen dat het kapitaal zonder risico koopt.",
            ),
        )
    },
)

# For each set of rules: this year's indexation, where it is full, and its list by funding ratio.
_RULES = [
    (THIS_FUND, "ftk", "full_from", "ftk_by_ratio"),
    (OLD_FUND, "ftk_old_fund", "full_from_old_fund", "old_fund_by_ratio"),
    (YOUNG_FUND, "ftk_young_fund", "full_from_young_fund", "young_fund_by_ratio"),
    (TRANSITION, "transition_ftk", "full_from_transition", "transition_by_ratio"),
]
INDEXATION = Glossary(
    {
        **{name: Term(_ALLOWED(rules=rules)) for rules, now, _, by_ratio in _RULES for name in (now, by_ratio)},
        **{name: Term(_FULL_FROM(rules=rules)) for rules, _, name, _ in _RULES},
        "expected_inflation": term("Expected inflation", "Verwachte inflatie"),
        "lasting_indexation": term("Indexation that the fund reserves for", "Indexatie waarvoor het fonds reserveert"),
    },
    {
        MAIN_TABLE: Table(BY_YEAR, YEARS_FROM_NOW),
        "by_funding_ratio": Table(
            Text("By funding ratio", "Per dekkingsgraad"), term("Funding ratio", "Dekkingsgraad", PERCENT)
        ),
    },
)

_MEASURES = {
    "start_change": term("First pension against 70% of salary", "Eerste pensioen tegenover 70% van het loon"),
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

SOLIDARITY = Glossary(
    {
        **_MEASURES,
        **{f"replacement_ratios.{position}": Term(_RATIO(age=age)) for position, age in enumerate(RATIO_AGES)},
        "adjustment_gap": term(
            "Highest minus lowest adjustment among retirees, on average",
            "Hoogste min laagste aanpassing onder gepensioneerden, gemiddeld",
        ),
        **fan("real_payment_", term("Real pension over salary", "Reëel pensioen gedeeld door loon")),
        **fan("inflation_", _INFLATION, LEVELS),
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

# Variant 5 is the defaults, so its example has no preset.
_TITLES = {example.preset or "variant-5": example.title for example in SOLIDARITY_PAGE.examples.values()}
_VARIANTS = {number: joined([f"{number}.", _TITLES[f"variant-{number}"]]) for number in range(1, 11)}
VARIANTS = Glossary(
    {
        **_MEASURES,
        **{f"replacement_ratio_{age}": Term(_RATIO(age=age)) for age in RATIO_AGES},
        **{
            f"variants.variant-{number}.law.{check}": Term(joined([name, label], ": "))
            for number, name in _VARIANTS.items()
            for check, label in CHECKS.items()
        },
    },
    {
        MAIN_TABLE: Table(Text("By variant", "Per variant"), _VARIANT, _UNREACHED, row_names=_VARIANTS),
        "variants": Table(
            Text("Checks by variant", "Toetsen per variant"),
            _VARIANT,
            Text(
                "1 is met, 0 is not met, and empty cannot be told.", "1 is voldaan, 0 niet, en leeg is niet te zeggen."
            ),
            columns={check: Term(label, PLAIN) for check, label in CHECKS.items()},
            row_names=_VARIANTS,
        ),
    },
)
