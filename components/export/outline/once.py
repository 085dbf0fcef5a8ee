"""Says what several plans have in common once."""

import re
from collections.abc import Mapping, Sequence

_SENTENCE_END = re.compile(r"(?<=[.?!])(?<!\bArt\.)(?<!\bart\.)\s+(?=[A-Z“])")
_NUMBER = re.compile(r"([+−]?(?:€\s?)?\d+(?:[.,]\d+)*%?)")


def said_once(by_plan: Mapping[str, str], plans: Sequence[str] = ()) -> str:
    """By the letters of the `plans`, of which some may say nothing.

    Where two plans' sentences differ in their numbers alone, the second's stand in brackets. Any other sentence that
    is not true of every plan says of which it is.
    """
    plans = plans or list(by_plan)
    said = {plan: _SENTENCE_END.split(text) for plan, text in by_plan.items() if text}
    if len(plans) == len(said) == 2:
        said = _with_numbers_merged(said)
    parts: list[str] = []
    last = None
    everyone = dict.fromkeys(sentence for own in said.values() for sentence in own)
    holders = {sentence: [plan for plan, own in said.items() if sentence in own] for sentence in everyone}
    # What all share comes first, or it would seem to belong to the plan that was named last.
    for sentence in sorted(holders, key=lambda each: len(holders[each]) < len(plans)):
        is_named = len(holders[sentence]) < len(plans) and holders[sentence] != last
        if parts and parts[-1][-1] not in ".?!":
            parts[-1] += ";"
        parts.append(f"{', '.join(holders[sentence])}: {sentence}" if is_named else sentence)
        last = holders[sentence]
    return " ".join(parts)


def _with_numbers_merged(said: Mapping[str, list[str]]) -> dict[str, list[str]]:
    (first, ours), (second, theirs) = ((plan, list(own)) for plan, own in said.items())
    for position, sentence in enumerate(ours):
        pieces = _NUMBER.split(sentence)
        twins = [other for other in theirs if other not in ours and _NUMBER.split(other)[::2] == pieces[::2]]
        if twins and sentence not in theirs:
            pairs = zip(pieces, _NUMBER.split(twins[0]), strict=True)
            merged = "".join(own if own == other else f"{own} ({second}: {other})" for own, other in pairs)
            ours[position] = theirs[theirs.index(twins[0])] = merged
    return {first: ours, second: theirs}
