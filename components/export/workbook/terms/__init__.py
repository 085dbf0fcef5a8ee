"""Every result in plain words, with its unit."""

from typing import Any

from wvp_core.base.language import joined

from ....pages.page import Page
from . import choosing, collective, inflation, lifecycle, payout
from .glossary import Glossary, Term

__all__ = ["Glossary", "glossary_of"]

_BY_STUDY = {
    "payout": payout.PAYOUT,
    "what-if": payout.WHAT_IF,
    "plan-map": choosing.PLAN_MAP,
    "best-plan": choosing.BEST_PLAN,
    "fund": collective.FUND,
    "redistribution": collective.REDISTRIBUTION,
    "funding": collective.FUNDING,
    "inflation-shock": inflation.INFLATION_SHOCK,
    "indexation": inflation.INDEXATION,
    "solidarity": inflation.SOLIDARITY,
    "solidarity-variants": inflation.VARIANTS,
    "lifecycle": lifecycle.LIFECYCLE,
    "one-life": lifecycle.ONE_LIFE,
}


def glossary_of(page: Page[Any, Any]) -> Glossary:
    """Verdicts keep the names that they have on the page."""
    own = _BY_STUDY.get(page.study.name, Glossary({}, {}))
    verdicts = {
        f"{attribute}.{name}": Term(joined([group.short_title, label], ": "))
        for attribute, group in page.verdicts.items()
        for name, label in group.names.items()
    }
    return Glossary({**verdicts, **own.terms}, own.tables)
