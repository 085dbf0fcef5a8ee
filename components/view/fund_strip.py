"""What a study's page says of the basis that it stands on."""

from collections.abc import Iterable
from typing import Any

from wvp_core.base.language import Text, joined
from wvp_core.my_fund.basis import DEFAULTS, PARTS, Fund
from wvp_core.my_fund.uses import USES, is_of_a_paper, unused

from ..pages.page import Page
from ..state.on_fund import differing, fitted
from ..state.state import State, example_shown

_ON = Text("Basis: {fund}", "Grondslagen: {fund}")
_OF_A_PAPER = Text("Basis: the publication's", "Grondslagen: die van de publicatie")
_OF_THE_LINK = Text("Basis: not your fund's", "Grondslagen: niet die van uw fonds")
_WHY_PAPER = Text(
    "This figure gives the published numbers, not those of {fund}.",
    "Deze figuur geeft de gepubliceerde cijfers, niet die van {fund}.",
)
_WHY_LINK = Text(
    "This plan keeps the basis of its link or example, not that of {fund}.",
    "Dit plan houdt de grondslagen van zijn link of voorbeeld, niet die van {fund}.",
)
_FROM_LINK = Text("As the link gives it.", "Zoals de link ze geeft.")
_NOTHING = Text("This page uses none of it.", "Deze pagina gebruikt er niets van.")
_UNUSED = Text("Not used on this page: {parts}.", "Niet gebruikt op deze pagina: {parts}.")
_DIFFERS = Text("Changed here: {parts}.", "Hier gewijzigd: {parts}.")
_REFUSED = Text("Without the fund's {part}: {why}.", "Zonder {part} van het fonds: {why}.")
_GONE = Text("“{name}” is gone; load it again under My fund", "“{name}” is er niet; laad het opnieuw bij Mijn fonds")
_SWITCH = Text("Switch to My fund", "Gebruik Mijn fonds")
_RESTORE = Text("Back to the fund's", "Terug naar het fonds")


def fund_strip(page: Page[Any, Any], state: State, own: Fund | None) -> dict[str, Any] | None:
    """`switch` is the text of the button that puts the plan on My fund, where it is not."""
    refusals: list[Text] = []
    if own and state.fund == own.name:
        title, changed = _ON(fund=own.name), differing(page, state, own)
        said = [*([_DIFFERS(parts=_named(changed))] if changed else []), *_left_out(page, state, own)]
        switch, refusals = _RESTORE if changed else None, _refusals(page, own)
    elif state.fund:
        title, switch = _ON(fund=state.fund), _SWITCH if own else None
        said = [_DIFFERS(parts=_named(state.changed)) if state.changed else _FROM_LINK]
    elif own:
        example = example_shown(page, state)
        is_figure = example is not None and is_of_a_paper(page.examples[example].preset)
        title, why = (_OF_A_PAPER, _WHY_PAPER) if is_figure else (_OF_THE_LINK, _WHY_LINK)
        said, switch = [why(fund=own.name)], _SWITCH
    else:
        return None
    language = state.language
    return {
        "title": title.say(language),
        "text": joined(said).say(language) if said else "",
        "refusals": [each.say(language) for each in refusals],
        "switch": switch and switch.say(language),
        "is_own": bool(own and state.fund == own.name),
    }


def _left_out(page: Page[Any, Any], state: State, own: Fund) -> list[Text]:
    if not USES[page.study.name].parts:
        return [_NOTHING]
    # A loaded scenario set brings its own curve, for one.
    idle = state.edited.idle()
    overruled = [part for part in USES[page.study.name].parts if part in idle and own.values[part] != DEFAULTS[part]]
    parts = [*overruled, *unused(page.study.name, own)]
    return [_UNUSED(parts=_named(parts))] if parts else []


def _refusals(page: Page[Any, Any], own: Fund) -> list[Text]:
    missing = own.missing()
    return [
        _REFUSED(
            part=PARTS[part].name,
            why=_GONE(name=own.file_name(error.field)) if error.field in missing else error.allowed,
        )
        for part, error in fitted(page, own).refused.items()
    ]


def _named(parts: Iterable[str]) -> Text:
    return joined((PARTS[part].name for part in parts), ", ")
