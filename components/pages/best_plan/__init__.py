"""The page that finds the best lawful plan within a board's limits."""

from wvp_core.base.language import Text
from wvp_core.base.units import EURO, PERCENT, PLAIN
from wvp_core.payout.best_plan.inputs import LIMITS
from wvp_core.payout.best_plan.result import BestPlanResult
from wvp_core.payout.best_plan.study import BEST_PLAN
from wvp_core.payout.reporting import reported_together

from ...text import entries
from ..page import Card, Headline, Page
from ..payout import PAYOUT_PAGE
from .answer import panels
from .chart import limits
from .explanation import EXPLANATION
from .terms import GLOSSARY
from .texts import EXAMPLES, HINTS, LABELS, METHOD, OWN_STORY

_MARKET = ("volatility", "sharpe", "markup")

_FIRST = Text("Highest first pension", "Hoogste aanvangsuitkering")
_FIRST_OF_THE_BEST = Text("First pension", "Aanvangsuitkering")
_A_MONTH = Text("a month, before tax", "bruto per maand")
_NO_PLAN = Text("no plan fits", "geen plan past")
_OF_THE_BEST = Text("of the best plan", "van het beste plan")
_YEARS = Text("years, in the best plan", "jaar, in het beste plan")
_GAIN = Text("Against your own plan", "Tegenover uw eigen plan")
_OWN = Text("which starts at {first}", "dat begint op {first}")
_NOMINAL_TAG = Text("nominal", "nominaal")
_REAL_TAG = Text("real", "reëel")


def _headlines(result: BestPlanResult) -> list[Headline]:
    best, own = result.best, result.own.first_payout
    found = [
        ("first_payout", _FIRST if result.inputs.objective == "first_payout" else _FIRST_OF_THE_BEST, EURO, _A_MONTH),
        ("exposure", LABELS["exposure"].full_name, PERCENT, _OF_THE_BEST),
        ("smoothing", LABELS["smoothing"].full_name, PLAIN, _YEARS),
    ]
    gain = best.first_payout / own - 1 if best else None
    return [
        *(
            Headline(name, label, getattr(best, name, None), unit, detail if best else _NO_PLAN)
            for name, label, unit, detail in found
        ),
        Headline("gain_over_own", _GAIN, gain, PERCENT, _OWN(first=EURO(own)), signed=True),
    ]


BEST_PLAN_PAGE = Page(
    study=BEST_PLAN,
    entry=entries.PAYOUT,
    title=Text("Best plan", "Beste plan"),
    story=OWN_STORY,
    examples=EXAMPLES,
    labels=LABELS,
    main_fields=[*LIMITS.values(), "objective", *_MARKET],
    folded_fields=[
        (
            Text("Your own plan, to compare", "Uw eigen plan, ter vergelijking"),
            [name for name in PAYOUT_PAGE.main_fields if name not in _MARKET],
        ),
        *PAYOUT_PAGE.folded_fields,
    ],
    toolbar_fields=PAYOUT_PAGE.toolbar_fields,
    shared_fields=PAYOUT_PAGE.shared_fields,
    carried_fields=PAYOUT_PAGE.carried_fields,
    hidden_when_idle=PAYOUT_PAGE.hidden_when_idle,
    hints=lambda _: HINTS,
    headlines=_headlines,
    verdicts={"law": PAYOUT_PAGE.verdicts["law"]},
    panels=panels,
    cards={"limits": Card(Text("limits", "grenzen"), limits)},
    together=reported_together,
    explanation=EXPLANATION,
    glossary=GLOSSARY,
    method=lambda _: METHOD,
    file_tag=lambda inputs: _REAL_TAG if inputs.real else _NOMINAL_TAG,
)
