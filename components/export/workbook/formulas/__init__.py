"""The closed-form payout as live formulas. Their cached values come from `wvp_core`."""

from string import ascii_lowercase

from wvp_core.base.language import Phrase
from wvp_core.payout.payout.result import PayoutResult

from ...subject import Plan, Subject
from ..sheet import Book
from . import texts
from .calculator import write_calculator
from .columns import steps_of
from .model import CALCULATOR, STEPS, Model
from .places import Places
from .pots import write_pots
from .rounds import write_rounds
from .steps import write_steps


def on_formulas(subject: Subject) -> list[Phrase]:
    """Where the formulas are, or why there are none."""
    plans = subject.plans
    if not isinstance(plans[0].result, PayoutResult):
        return [texts.ONLY_VALUES]
    found = [texts.HAS_FORMULAS(calculator=CALCULATOR, steps=STEPS)] if any(map(_has_formulas, plans)) else []
    simulated = [plan.marked(texts.SIMULATED) for plan in plans if not _has_formulas(plan)]
    return [*found, *simulated] if found else [texts.SIMULATED]


def write_formulas(book: Book, subject: Subject) -> None:
    for position, plan in enumerate(subject.plans):
        if _has_formulas(plan):
            model = Model(plan.result, book.language, plan.letter, f"{ascii_lowercase[position]}_" if position else "")
            places = Places(model, steps_of(model))
            write_calculator(book, subject, places)
            write_steps(book, places)
            write_pots(book, places)
            if model.circular_years:
                write_rounds(book, places)


def _has_formulas(plan: Plan) -> bool:
    return isinstance(plan.result, PayoutResult) and not plan.result.inputs.simulated
