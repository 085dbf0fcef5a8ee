"""The results of indexation in plain words, with their units."""

from wvp_core.base.language import Text
from wvp_core.base.units import PERCENT
from wvp_core.declare.results import MAIN_TABLE

from ..glossary import Glossary, Table, Term, term
from ..shared.terms import BY_YEAR, YEARS_FROM_NOW
from .charts import OLD_FUND, THIS_FUND, TRANSITION, YOUNG_FUND

_ALLOWED = Text("{rules}: indexation allowed", "{rules}: toegestane indexatie")
_FULL_FROM = Text("{rules}: funding ratio for full indexation", "{rules}: dekkingsgraad voor volledige indexatie")

# For each set of rules: this year's indexation, where it is full, and its list by funding ratio.
_RULES = [
    (THIS_FUND, "ftk", "full_from", "ftk_by_ratio"),
    (OLD_FUND, "ftk_old_fund", "full_from_old_fund", "old_fund_by_ratio"),
    (YOUNG_FUND, "ftk_young_fund", "full_from_young_fund", "young_fund_by_ratio"),
    (TRANSITION, "transition_ftk", "full_from_transition", "transition_by_ratio"),
]
GLOSSARY = Glossary(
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
