"""From a study's view to what fills the slots of its page. The page's callback and the background job share this."""

from typing import Any

from ..layout import cards, settings, summary, verdicts
from ..layout.bits import View
from ..pages.page import Page

STATE_SLOTS = ("settings", "toolbar", "story")
FIGURE_SLOTS = ("headlines", "verdict_strip", "cards", "notes", "panels", "verdicts", "printed_inputs")


def state_parts(page: Page[Any, Any], view: View) -> dict[str, Any]:
    """What a pending view has too."""
    return {
        "settings": settings.settings(page, view),
        "toolbar": settings.toolbar(page, view),
        "story": summary.story(view),
    }


def figure_parts(page: Page[Any, Any], view: View, has_offer: bool) -> dict[str, Any]:
    return {
        "headlines": summary.headlines(view),
        "verdict_strip": verdicts.strip(view),
        "cards": cards.cards(page, view),
        "notes": summary.notes(view["notes"], view["language"]),
        "panels": [summary.panel(each, has_offer) for each in view["panels"]],
        "verdicts": verdicts.lists(view),
        "printed_inputs": summary.printed_inputs(view),
    }


def reply_to(view: View) -> dict[str, Any]:
    """What the scripts need to know. `marks` are the screen's classes, and `footer` is that of a picture."""
    story = view["story"]
    marks = {"overview": view.get("overview"), "named-pair": view["editing"] and any(story["names"])}
    offers = [said["offer"] for panel in view.get("panels", ()) for said in panel["passages"] if "offer" in said]
    return {
        "link": view["link"],
        "marks": [mark for mark, applies in marks.items() if applies],
        "editing": view["editing"] or "",
        "footer": view.get("footer"),
        "order": None,
        "keep": {offer_key(offer["study"]): offer["query"] for offer in offers},
    }


def offer_key(study: str) -> str:
    """Under which a tab remembers the inputs that another page offered to this one."""
    return f"offer:{study}"
