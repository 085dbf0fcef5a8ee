"""Each study's outcome in a sentence or two, with which its paper opens."""

from collections.abc import Callable
from typing import Any

from wvp_core.base.language import Phrase

from . import designs, insights

CONCLUSIONS: dict[str, Callable[[Any], Phrase]] = {
    "payout": designs.payout,
    "plan-map": designs.plan_map,
    "best-plan": designs.best_plan,
    "what-if": designs.what_if,
    "scheme": designs.scheme,
    "scheme-map": designs.scheme_map,
    "fund": insights.fund,
    "redistribution": insights.redistribution,
    "funding": insights.funding,
    "inflation-shock": insights.inflation_shock,
    "indexation": insights.indexation,
    "solidarity": insights.solidarity,
    "solidarity-variants": insights.variants,
    "lifecycle": insights.lifecycle,
    "one-life": insights.one_life,
}
