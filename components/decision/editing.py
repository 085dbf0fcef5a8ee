"""What can be changed in a decision. A change that is refused raises `DecisionError`."""

from dataclasses import replace

from wvp_core.base.errors import InputError
from wvp_core.declare.fields import Number

from ..state.names import LONGEST_NAME, read_name
from . import words
from .comparison import opened
from .kept import LONGEST_LINK
from .record import OF_THE_FUND, Decision, DecisionError, Entry, written_terms


def fitting(decision: Decision) -> Decision:
    if len(decision.link) > LONGEST_LINK:
        raise DecisionError(words.TOO_LONG)
    return decision


def without(decision: Decision, position: int) -> Decision:
    choice = decision.choice
    choice = None if choice is None or choice == position else choice - (choice > position)
    return replace(decision, entries=decision.entries[:position] + decision.entries[position + 1 :], choice=choice)


def renamed(decision: Decision, position: int, typed: str) -> Decision:
    entries = list(decision.entries)
    try:
        name = read_name(typed)
    except InputError:
        name = ""
    if not name or any(entry.name == name for other, entry in enumerate(entries) if other != position):
        raise DecisionError(words.BAD_NAME(most=LONGEST_NAME))
    entries[position] = replace(entries[position], name=name)
    return fitting(replace(decision, entries=tuple(entries)))


def with_term(decision: Decision, name: str, typed: str) -> Decision:
    """`typed` is as its box shows it. Raises `InputError`."""
    field = decision.kind.terms.declared().get(name)
    value = field.read(name, typed, as_shown=True) if isinstance(field, Number) else typed
    return fitting(replace(decision, terms=written_terms(decision.kind, {**decision.terms, name: value})))


def aligned(decision: Decision, position: int) -> Decision:
    """Every policy on the basis of this plan."""
    names = {*decision.kind.basis, *OF_THE_FUND}
    basis = {name: value for name, value in decision.entries[position].values.items() if name in names}
    entries = tuple(
        Entry(entry.name, {name: value for name, value in entry.values.items() if name not in names} | basis)
        for entry in decision.entries
    )
    for entry in entries:
        if faults := opened(decision, entry, "en")[1]:
            raise DecisionError(words.NOT_ALIGNED(cause=faults[0]))
    return fitting(replace(decision, entries=entries))
