"""What a request tells of who sent it. The headers are those of assets/scripts/turn.js."""

import re

from flask import has_request_context, request

PAGE, WAITED, HIDDEN = "WVP-Page", "WVP-Waited", "WVP-Hidden"
_LONGEST_CLAIM_SECONDS = 600


def _header(name: str, pattern: str) -> str:
    value = request.headers.get(name, "") if has_request_context() else ""
    return value if re.fullmatch(pattern, value) else ""


def page_id() -> str:
    """Made up by each open page. A script has none."""
    return _header(PAGE, "[0-9a-z]{1,32}")


def visitor() -> str:
    return page_id() or f"script at {request.remote_addr}"


def waited() -> float:
    """The seconds since a page first sent this request, if it was sent back."""
    return min(int(_header(WAITED, "[0-9]{1,9}") or 0) / 1000, _LONGEST_CLAIM_SECONDS)


def is_in_view() -> bool:
    return bool(page_id()) and not _header(HIDDEN, "true")
