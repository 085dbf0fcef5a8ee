"""The list of pages. Each says what its study shows; the layers above do the showing."""

from typing import Any

from .best_plan import BEST_PLAN_PAGE
from .fund import FUND_PAGE
from .funding import FUNDING_PAGE
from .indexation import INDEXATION_PAGE
from .inflation_shock import INFLATION_SHOCK_PAGE
from .lifecycle import LIFECYCLE_PAGE
from .one_life import ONE_LIFE_PAGE
from .page import Page
from .payout import PAYOUT_PAGE
from .plan_map import PLAN_MAP_PAGE
from .redistribution import REDISTRIBUTION_PAGE
from .scheme import SCHEME_PAGE
from .scheme_map import SCHEME_MAP_PAGE
from .solidarity import SOLIDARITY_PAGE
from .variants import VARIANTS_PAGE
from .what_if import WHAT_IF_PAGE

_IN_ORDER: list[Page[Any, Any]] = [
    PAYOUT_PAGE,
    PLAN_MAP_PAGE,
    BEST_PLAN_PAGE,
    WHAT_IF_PAGE,
    SCHEME_PAGE,
    SCHEME_MAP_PAGE,
    FUND_PAGE,
    REDISTRIBUTION_PAGE,
    FUNDING_PAGE,
    INFLATION_SHOCK_PAGE,
    INDEXATION_PAGE,
    SOLIDARITY_PAGE,
    VARIANTS_PAGE,
    LIFECYCLE_PAGE,
    ONE_LIFE_PAGE,
]
PAGES = {page.study.name: page for page in _IN_ORDER}


def siblings(page: Page[Any, Any]) -> list[Page[Any, Any]]:
    """The pages of its entry in the navigation, itself among them."""
    return [other for other in _IN_ORDER if other.entry == page.entry]
