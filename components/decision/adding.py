"""How the plans of a page get into a decision, and what they are called there."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import count
from typing import Any

from wvp_core.base.language import Language, Text, joined
from wvp_core.base.units import PERCENT
from wvp_core.base.work import PostponedError
from wvp_core.decision.kinds import KINDS, Kind, differing
from wvp_core.declare.inputs import Inputs
from wvp_core.my_fund.basis import Fund

from ..pages import PAGES
from ..pages.page import Page
from ..state.actions import Compute
from ..state.link import differences, fund_parameters, read_link
from ..state.names import LONGEST_NAME
from ..state.state import State
from . import words
from .comparison import plans_in
from .editing import fitting
from .record import LETTERS, Decision, DecisionError, Entry, written_terms

# By page: the study of the plan that it adds.
SOURCES = {
    **dict.fromkeys(("payout", "plan-map", "best-plan", "what-if"), "payout"),
    **dict.fromkeys(("scheme", "scheme-map"), "scheme"),
}
# These add the best plan that they found, and not the user's own.
SEARCHES = ("best-plan", "scheme-map")

_SPREAD = Text("{years}-year spread", "{years} jaar spreiden")
_UNSPREAD = Text("No spreading", "Niet spreiden")
_RISK = {
    "equity_share": Text("{share} equities", "{share} aandelen"),
    "exposure": Text("{share} exposure", "{share} risico"),
}


def added(
    decision: Decision, page: Page[Any, Any], link: str, language: Language, compute: Compute, own: Fund | None = None
) -> tuple[Decision, Text]:
    """With the plans of this link, and what to say of that. Raises `DecisionError`. `own` is My fund, if on."""
    if (study := SOURCES.get(page.study.name)) is None:
        raise DecisionError(words.NO_SUCH_STUDY)
    if decision.entries and decision.study != study:
        raise DecisionError(words.OTHER_STUDY(study=PAGES[decision.study].entry))
    state, faults = read_link(page, link, language)
    if faults:
        raise DecisionError(words.NOT_WHOLE(cause=faults[0]))
    kind, said = KINDS[study], []
    given = {**(own.values if own and own.name == state.fund else {}), **dict(state.edited)}
    terms = written_terms(kind, {name: given[name] for name in kind.terms.declared() if name in given})
    if not decision.entries:
        decision = Decision(study, terms=terms, reasons=decision.reasons)
    for shown, name in zip(state.plans, state.names, strict=True):
        is_found = page.study.name in SEARCHES
        plan = _as_plan_of(kind, _best(page, shown, compute) if is_found else dict(shown))
        decision, outcome = _with_plan(decision, plan, "" if is_found else name, state)
        said.append(outcome)
    limits = [name for name in kind.limits.values() if name in state.edited.declared()]
    if any(terms.get(name) != decision.terms.get(name) for name in limits):
        said.append(words.OWN_LIMITS)
    return fitting(decision), joined(said)


def _best(page: Page[Any, Any], plan: Inputs, compute: Compute) -> dict[str, Any]:
    try:
        result = compute(page.study, plan)
    except PostponedError:
        raise DecisionError(words.NOT_COMPUTED) from None
    if result.best is None:
        raise DecisionError(words.NO_BEST)
    if page.study.name == "best-plan":
        return dict(result.plan)
    return dict(plan) | {"smoothing": result.best.smoothing, "equity_share": result.best.equity_share}


def _as_plan_of(kind: Kind, values: dict[str, Any]) -> Inputs:
    plan: Inputs = kind.study.model(**{name: values[name] for name in (*kind.policy, *kind.basis) if name in values})
    return plan


def _with_plan(decision: Decision, plan: Inputs, name: str, state: State) -> tuple[Decision, Text]:
    kind, others = decision.kind, plans_in(decision)
    for entry, other in zip(decision.entries, others, strict=True):
        if not differing([plan, other], [*kind.policy, *kind.basis]):
            return decision, words.PRESENT(name=entry.name)
    if len(others) == len(LETTERS):
        raise DecisionError(words.FULL)
    taken = {entry.name: other for entry, other in zip(decision.entries, others, strict=True)}
    name = next(each for each in _names(decision, plan, name, taken, state.language) if each not in taken)
    entry = Entry(name, differences(kind.study.defaults(), plan) | fund_parameters(state))
    return replace(decision, entries=(*decision.entries, entry)), words.ADDED(name=name, letter=LETTERS[len(others)])


def _names(decision: Decision, plan: Inputs, own: str, taken: dict[str, Inputs], language: Language) -> Iterator[str]:
    """The best first: the user's own or a description, then that with what sets it apart, then with a number."""
    page, kind = PAGES[decision.study], decision.kind
    first = own or _described(page, kind.policy, plan).say(language)
    yield first
    for name in differing([plan, taken[first]], [*kind.policy, *kind.basis]):
        label = page.labels[name].name.say(language)
        fuller = f"{first}, {label[0].lower()}{label[1:]} "
        fuller += page.written(name, getattr(plan, name), lambda _: {}).say(language)
        if len(fuller) <= LONGEST_NAME:
            yield fuller
    yield from (f"{first[: LONGEST_NAME - 4].rstrip()} ({number})" for number in count(2))


def _described(page: Page[Any, Any], policy: Sequence[str], plan: Any) -> Text:
    """A scheme that is one of the examples has its name. Those of Payout are figures, which say nothing of a plan."""
    for example in page.examples.values() if page.study.name == "scheme" else ():
        if not differing([plan, page.example_plans[example.preset][0]], policy):
            return example.button
    driver = "equity_share" if "exposure" not in plan.declared() else plan.driver
    share = getattr(plan, driver)
    spread = _SPREAD(years=plan.smoothing) if plan.smoothing > 1 else _UNSPREAD
    return joined([spread, _RISK[driver](share=PERCENT.exact(round(share, 3)))], ", ")
