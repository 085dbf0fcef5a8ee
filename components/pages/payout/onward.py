"""The way from a payout plan to one whole life with that plan."""

from wvp_core.base.language import Text, joined
from wvp_core.base.units import PERCENT
from wvp_core.lifecycle.one_life.study import ONE_LIFE
from wvp_core.lifecycle.one_life.takeover import plan_taken_from
from wvp_core.payout.payout.result import PayoutResult

from ..panels import Link, Panel, Passage
from .left_behind import left_behind

_TITLE = Text("This plan in a whole life", "Dit plan in een heel leven")
_CARRIED = Text(
    "The page One life pays out a member's savings with this plan's spreading, risk, fixed decline and markup. "
    "Capital, life table and economy are that page's own.",
    "De pagina Eén leven keert het opgebouwde kapitaal uit met de spreiding, het risico, de vaste daling en de opslag "
    "van dit plan. Kapitaal, sterftetafel en economie komen van die pagina zelf.",
)
_NOT_SUSTAINABLE = Text(
    "That page has only the policy of steady risk, which this plan does not follow. It keeps a long-term exposure of "
    "{exposure} for life, as near as it can get to this plan's first year.",
    "Die pagina kent alleen gelijkblijvend risico, en dat volgt dit plan niet. Ze houdt levenslang een risico op "
    "lange termijn van {exposure} aan, zo dicht mogelijk bij het eerste jaar van dit plan.",
)
_SEE = Text("See it from first contribution to old age", "Bekijk het van eerste premie tot hoge leeftijd")


def panels(result: PayoutResult) -> list[Panel]:
    plan = plan_taken_from(result.inputs)
    other_policy = (
        [] if result.inputs.policy == "sustainable" else [_NOT_SUSTAINABLE(exposure=PERCENT(plan["exposure"]))]
    )
    # As one passage it stays a signpost, which decks and paper leave out.
    said = joined([_CARRIED, *other_policy, *left_behind(result.inputs)])
    return [Panel(_TITLE, [Passage(said, Link(_SEE, ONE_LIFE.name, plan, offered=True))])]
