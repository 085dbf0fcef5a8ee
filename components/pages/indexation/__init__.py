"""The indexation page: what the rules before the Wtp allow."""

from wvp_core.base.language import Text
from wvp_core.base.units import PERCENT
from wvp_core.inflation import IndexationResult
from wvp_core.inflation.indexation.study import INDEXATION

from ...text import entries
from ..page import Card, Headline, Page
from . import charts
from .explanation import EXPLANATION
from .terms import GLOSSARY
from .texts import EXAMPLES, LABELS, METHOD, OWN_STORY

_FULL_FROM = Text("in full from {ratio}", "volledig vanaf {ratio}")
_MAY_INDEX = Text("{fund} may index", "{fund} mag indexeren")
_TAG = Text("funding ratio {ratio}", "dekkingsgraad {ratio}")


def _headlines(result: IndexationResult) -> list[Headline]:
    figures = [
        ("ftk", _MAY_INDEX(fund=charts.THIS_FUND), result.ftk, result.full_from),
        ("ftk_old_fund", _MAY_INDEX(fund=charts.OLD_FUND), result.ftk_old_fund, result.full_from_old_fund),
        ("ftk_young_fund", _MAY_INDEX(fund=charts.YOUNG_FUND), result.ftk_young_fund, result.full_from_young_fund),
        ("transition_ftk", charts.TRANSITION, result.transition_ftk, result.full_from_transition),
    ]
    return [
        Headline(name, label, value, PERCENT, _FULL_FROM(ratio=PERCENT(full))) for name, label, value, full in figures
    ]


INDEXATION_PAGE = Page(
    study=INDEXATION,
    entry=entries.INFLATION,
    title=Text("Old rules", "FTK"),
    story=OWN_STORY,
    examples=EXAMPLES,
    labels=LABELS,
    main_fields=["funding_ratio", "current_inflation", "inflation", "rate", "equity_parameter", "members"],
    folded_fields=[
        (Text("Life expectancy", "Levensverwachting"), ["life_table", "life_table_female", "sex", "start_year"])
    ],
    carried_fields=frozenset({"inflation", "rate"}),
    headlines=_headlines,
    cards={
        "allowed": Card(Text("indexation by funding ratio", "indexatie per dekkingsgraad"), charts.by_ratio),
        "ahead": Card(Text("future indexation", "toekomstige indexatie"), charts.ahead),
    },
    explanation=EXPLANATION,
    glossary=GLOSSARY,
    method=lambda _: METHOD,
    file_tag=lambda inputs: _TAG(ratio=PERCENT.bare(inputs.funding_ratio)),
)
