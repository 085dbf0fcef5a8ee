"""The funding page: what delayed adjustment does to the funding ratio and the pension."""

from wvp_core.base.language import Text
from wvp_core.base.units import PERCENT
from wvp_core.collective.funding.result import FundingResult
from wvp_core.collective.funding.study import FUNDING

from ...text import entries
from ..page import Card, Headline, Page
from . import charts
from .explanation import EXPLANATION
from .terms import GLOSSARY
from .texts import EXAMPLES, LABELS, METHOD, OWN_STORY

_AT_THE_END = Text("Final funding ratio", "Dekkingsgraad aan het eind")
_IN_YEAR = Text("in year {year}", "in jaar {year}")
_RATIO = Text("Equilibrium", "Evenwicht")
_TENDS_TO = Text("where the funding ratio settles", "hier komt de dekkingsgraad uit")
_NONE = Text("there is no equilibrium", "er is geen evenwicht")
_SURPLUS = Text("Surplus in the long run", "Overschot op den duur")
_OF_ASSETS = Text("of the assets", "van het vermogen")
_GAP = Text("Last pension, delayed", "Laatste pensioen, vertraagd")
_AGAINST = Text("against adjusting at once", "tegenover direct aanpassen")
_TAG = Text("adjustment {share}", "aanpassing {share}")


def _headlines(result: FundingResult) -> list[Headline]:
    ratio, surplus = result.equilibrium_funding_ratio, result.equilibrium_surplus
    in_last_year = _IN_YEAR(year=result.inputs.years)
    return [
        Headline("last_funding_ratio", _AT_THE_END, result.funding_ratio[-1], PERCENT, in_last_year),
        Headline("equilibrium_funding_ratio", _RATIO, ratio, PERCENT, _NONE if ratio is None else _TENDS_TO),
        Headline("equilibrium_surplus", _SURPLUS, surplus, PERCENT, _NONE if surplus is None else _OF_ASSETS),
        Headline("last_payment_gap", _GAP, result.last_payment_gap, PERCENT, _AGAINST, signed=True),
    ]


FUNDING_PAGE = Page(
    study=FUNDING,
    entry=entries.COLLECTIVE,
    title=Text("Funding", "Dekkingsgraad"),
    story=OWN_STORY,
    examples=EXAMPLES,
    labels=LABELS,
    main_fields=["asset_return", "discount_rate", "adjustment", "funding_ratio", "fixed_decline", "years"],
    folded_fields=[],
    headlines=_headlines,
    cards={
        "ratio": Card(Text("funding ratio", "dekkingsgraad"), charts.ratio),
        "payments": Card(Text("payments", "uitkeringen"), charts.payments),
        "surplus": Card(Text("surplus", "overschot"), charts.surplus),
    },
    explanation=EXPLANATION,
    glossary=GLOSSARY,
    method=lambda _: METHOD,
    file_tag=lambda inputs: _TAG(share=PERCENT.exact(inputs.adjustment)),
)
