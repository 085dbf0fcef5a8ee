"""The payout page: one retiree's variable pension."""

from collections.abc import Mapping

from wvp_core.base.language import Phrase, Text
from wvp_core.base.units import PERCENT, RATIO
from wvp_core.payout.payout.inputs import PayoutInputs
from wvp_core.payout.payout.result import PayoutResult
from wvp_core.payout.payout.study import PAYOUT
from wvp_core.payout.reporting import reported_together

from ...text import entries
from ..page import Card, Overview, Page
from . import income, onward, profiles
from .axes import on_one_axis
from .examples import EXAMPLES, OWN_STORY, WITH_EQUITY
from .explanation import EXPLANATION
from .headlines import headlines
from .labels import LABELS, VERDICTS
from .method import method
from .pooled import verdict_details
from .terms import GLOSSARY
from .tour import TOUR

_PREMIUM = Text("Equities earn {premium} a year extra", "Aandelen leveren {premium} per jaar extra op")
_ESTIMATED = Text("In the scenarios: σ {volatility}, λ {sharpe}", "In de scenario's: σ {volatility}, λ {sharpe}")
_NOMINAL_TAG = Text("N{smoothing} nominal", "N{smoothing} nominaal")
_REAL_TAG = Text("N{smoothing} real", "N{smoothing} reëel")


def _hints(result: PayoutResult) -> Mapping[str, Phrase]:
    if result.estimated_volatility is None or result.estimated_sharpe is None:
        return {"sharpe": _PREMIUM(premium=PERCENT(result.inputs.premium))}
    if result.inputs.source == "model" and result.inputs.risk_scale == 0:
        # Without risk, its reward per unit says nothing.
        return {}
    estimated = _ESTIMATED(volatility=PERCENT(result.estimated_volatility), sharpe=RATIO(result.estimated_sharpe))
    # With a file the reward for risk is idle, and its hint says that instead.
    return dict.fromkeys(("sharpe", "scenario_set"), estimated)


def _file_tag(inputs: PayoutInputs) -> Phrase:
    return (_REAL_TAG if inputs.real else _NOMINAL_TAG)(smoothing=inputs.smoothing)


PAYOUT_PAGE = Page(
    study=PAYOUT,
    entry=entries.PAYOUT,
    title=Text("Payout", "Uitkering"),
    story=OWN_STORY,
    examples=EXAMPLES,
    tour=TOUR,
    labels=LABELS,
    main_fields=[
        *("smoothing", "exposure", "equity_share", "markup", "volatility", "sharpe"),
        *("policy", "final_equity_share", "decline_rule", "fixed_decline"),
    ],
    folded_fields=[
        (
            Text("The retiree", "De gepensioneerde"),
            ["capital", "years", "life_table", "life_table_female", "age", "report_age", "sex", "start_year"],
        ),
        (
            Text("Costs, partner and mortality", "Kosten, partner en sterfte"),
            ["costs", "payments", "partner_pension", "mortality_factor"],
        ),
        (Text("Interest and inflation", "Rente en inflatie"), ["rate", "curve", "inflation"]),
        (
            Text("Scenarios", "Scenario's"),
            ["compounding", "scenario_set", "risk_scale", "economy", "scenarios", "seed"],
        ),
        (Text("For the actuary", "Voor de actuaris"), ["smoothing_shape", "equity_parameter"]),
    ],
    toolbar_fields=["real"],
    shared_fields=frozenset({"real", "inflation", "report_age"}),
    carried_fields=frozenset(PayoutInputs.model_fields),
    hidden_when_idle=frozenset({"final_equity_share", "fixed_decline", "economy"}),
    hints=_hints,
    headlines=headlines,
    verdicts=VERDICTS,
    verdict_details=verdict_details,
    panels=onward.panels,
    together=reported_together,
    aligned=on_one_axis,
    cards={
        "income": Card(Text("income", "inkomen"), income.income),
        "decline": Card(Text("fixed decline", "vaste daling"), profiles.decline),
        "risk": Card(Text("yearly risk", "jaarlijks risico"), profiles.risk),
        "equity": Card(Text("equity share", "aandelen"), profiles.equity),
        "absorption": Card(Text("spreading", "spreiding"), profiles.absorption),
    },
    pairings={WITH_EQUITY: ("income", "equity")},
    explanation=EXPLANATION,
    overviews={"figure-1": Overview(Text("income", "inkomen"), income.figure_1, tuple(income.FIGURE_1_PANELS))},
    glossary=GLOSSARY,
    method=method,
    file_tag=_file_tag,
)
