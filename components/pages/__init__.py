"""The list of pages. Each says what its study shows; the layers above do the showing."""

from typing import Any

from .page import Page
from .payout import PAYOUT_PAGE

PAGES: dict[str, Page[Any, Any]] = {page.study.name: page for page in [PAYOUT_PAGE]}
