"""The guided tour. It borrows the page, and gives the user's plans back when it ends."""

from typing import Any

from ..pages.page import Page

# Under this key the browser keeps the tour's last link, by which Back and a reload are told from a step.
KEY = "tour"
NOT_TOURING = -1


def next_step(page: Page[Any, Any], step: int, move: str) -> int:
    """Only "start" begins the tour. It ends on "stop", and after its last step."""
    if move == "start":
        return 0 if page.tour else NOT_TOURING
    if step == NOT_TOURING or move == "stop":
        return NOT_TOURING
    following = max(step - 1, 0) if move == "-1" else step + 1
    return following if following < len(page.tour) else NOT_TOURING
