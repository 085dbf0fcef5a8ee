"""The page that lets one event happen to a payout plan."""

from wvp_core.base.language import Text
from wvp_core.payout.payout.inputs import PayoutInputs
from wvp_core.payout.reporting import reported_together
from wvp_core.payout.what_if.study import WHAT_IF

from ...text import entries
from ..page import Card, Page
from ..payout import PAYOUT_PAGE
from . import charts
from .explanation import EXPLANATION
from .headlines import headlines
from .terms import GLOSSARY
from .texts import EXAMPLES, LABELS, OWN_STORY, method

_EVENT = ("event", "crash_size", "crash_year", "earned_sharpe")
_TAG = Text("N{smoothing} {event}", "N{smoothing} {event}")

WHAT_IF_PAGE = Page(
    study=WHAT_IF,
    entry=entries.PAYOUT,
    title=Text("What if", "Wat als"),
    story=OWN_STORY,
    examples=EXAMPLES,
    labels=LABELS,
    main_fields=[*_EVENT, "smoothing", "exposure", "equity_share"],
    folded_fields=[
        (
            Text("Policy and decline", "Beleid en daling"),
            ["policy", "final_equity_share", "decline_rule", "fixed_decline", "markup"],
        ),
        (Text("Equities", "Aandelen"), ["volatility", "sharpe"]),
        *PAYOUT_PAGE.folded_fields,
    ],
    toolbar_fields=PAYOUT_PAGE.toolbar_fields,
    shared_fields=PAYOUT_PAGE.shared_fields | {*_EVENT},
    carried_fields=frozenset(PayoutInputs.model_fields),
    hidden_when_idle=PAYOUT_PAGE.hidden_when_idle | {*_EVENT[1:]},
    headlines=headlines,
    verdicts={"law": PAYOUT_PAGE.verdicts["law"]},
    cards={
        "path": Card(Text("pension", "pensioen"), charts.path),
        "cuts": Card(Text("cuts", "verlagingen"), charts.cuts),
    },
    together=reported_together,
    explanation=EXPLANATION,
    glossary=GLOSSARY,
    method=method,
    file_tag=lambda inputs: _TAG(smoothing=inputs.smoothing, event=LABELS["event"].options[inputs.event]),
)
