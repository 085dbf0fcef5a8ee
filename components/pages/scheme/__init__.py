"""The page of the scheme: the payout phase as a fund runs it."""

from functools import partial

from wvp_core.base.language import Phrase, Text
from wvp_core.scheme.inputs import SchemeInputs
from wvp_core.scheme.scheme.study import SCHEME

from ...text import entries
from ..page import Card, Page
from . import answers, by_age, pension, pool, settings
from .examples import EXAMPLES, OWN_STORY, TOUR
from .explanation import EXPLANATION
from .labels import METHODS, VERDICTS, scheme_labels
from .method import method, panels
from .terms import GLOSSARY

_NOMINAL_TAG = Text("{method} N{smoothing} nominal", "{method} N{smoothing} nominaal")
_REAL_TAG = Text("{method} N{smoothing} real", "{method} N{smoothing} reëel")


def _file_tag(inputs: SchemeInputs) -> Phrase:
    return (_REAL_TAG if inputs.real else _NOMINAL_TAG)(method=METHODS[inputs.method], smoothing=inputs.smoothing)


SCHEME_PAGE = Page(
    study=SCHEME,
    entry=entries.SCHEME,
    title=entries.SCHEME,
    story=OWN_STORY,
    examples=EXAMPLES,
    tour=TOUR,
    labels=scheme_labels(SchemeInputs),
    main_fields=settings.MAIN,
    folded_fields=settings.FOLDED,
    toolbar_fields=["real"],
    shared_fields=frozenset({"real"}),
    carried_fields=frozenset(SchemeInputs.model_fields),
    hidden_when_idle=frozenset({"markup", "fixed_decline"}),
    hints=lambda result: settings.hints(result.inputs),
    follow_up=settings.follow_up,
    headlines=answers.answers,
    detail_lines=2,
    verdicts=VERDICTS,
    verdict_figures=answers.figures,
    panels=panels,
    cards={
        "income": Card(Text("pension", "uitkering"), pension.income),
        "cuts": Card(Text("cuts", "verlagingen"), partial(by_age.measure, "cut_chance")),
        "crash": Card(Text("crash", "beurscrash"), pension.crash),
        "who-pays": Card(Text("who pays", "wie betaalt"), by_age.reserve_effect),
        "reserve": Card(Text("reserve", "reserve"), pool.reserve),
        "spreading": Card(Text("spreading", "spreiding"), pool.spreading),
        "change": Card(Text("change", "aanpassing"), pension.change),
        "yearly-risk": Card(Text("yearly risk", "jaarrisico"), partial(by_age.measure, "yearly_risk")),
        "long-term-risk": Card(Text("long term", "lange termijn"), partial(by_age.measure, "long_term_risk")),
        "expectation": Card(Text("expectation", "verwachting"), partial(by_age.measure, "expectation")),
    },
    explanation=EXPLANATION,
    glossary=GLOSSARY,
    method=method,
    file_tag=_file_tag,
    telling_fields=frozenset({"smoothing", "equity_share", "hedge", "reserve_start", "method", "capital"}),
)
