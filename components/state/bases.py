"""Whether compared plans stand on one basis, so that what differs in their outcomes is due to policy."""

from collections.abc import Sequence
from typing import Any

from wvp_core.base.language import Text, joined
from wvp_core.declare.inputs import Inputs

from ..pages.page import FileNames, Page
from .on_fund import example_chosen
from .state import State

_MEMBER = (
    "capital", "accrued", "age", "retirement_age", "retirement_year", "sex", "start_year", "years", "last_age",
    "salary", "state_pension_offset",
)  # fmt: skip
_FUND = (
    "life_table", "life_table_female", "mortality_factor", "partner_pension", "payments", "costs", "members", "inflow",
    "generations", "entry_years", "funding_ratio",
)  # fmt: skip
_MARKET = (
    "curve", "rate", "rate_path", "volatility", "sharpe", "asset_return", "equity_parameter", "inflation", "history",
    "current_inflation", "inflation_premium", "shock", "persistence", "initial_excess", "excess_persistence",
    "inflation_volatility", "inflation_persistence", "pass_through", "real_rate", "real_rate_volatility",
    "real_rate_persistence", "opening_dip", "rate_swing", "swing_persistence",
)  # fmt: skip
_DRAWS = ("scenario_set", "economy", "risk_scale", "compounding", "scenarios", "seed")
# What a board takes as given. Every other input is its policy, a limit, or a way to look at the outcome.
BASIS = (*_MEMBER, *_FUND, *_MARKET, *_DRAWS)

_WARNING = Text(
    "These plans differ in their basis, not just in policy: {differences}.",
    "Deze plannen verschillen in grondslagen, niet alleen in beleid: {differences}.",
)
_VALUES = Text("{name} ({values})", "{name} ({values})")


def differing_basis(plans: Sequence[Inputs]) -> list[str]:
    """The inputs of the basis in which plans of one study differ. One that has no effect on a plan does not count."""
    declared = plans[0].declared()
    names = [name for name in BASIS if name in declared and len({getattr(plan, name) for plan in plans}) > 1]
    idle = [plan.idle() for plan in plans] if names else []
    return [
        name
        for name in names
        if len({getattr(plan, name) for plan, unused in zip(plans, idle, strict=True) if name not in unused}) > 1
    ]


def basis_warning(page: Page[Any, Any], plans: Sequence[Inputs], files: FileNames = lambda _: {}) -> Text | None:
    """One sentence that names what differs, with the values in the order of the plans."""

    def described(name: str) -> Text:
        values = dict.fromkeys(getattr(plan, name) for plan in plans)
        written = joined([page.written(name, value, files) for value in values], " / ")
        return _VALUES(name=page.labels[name].name, values=written)

    names = differing_basis(plans)
    return _WARNING(differences=joined([*map(described, names)], "; ")) if names else None


def state_warning(page: Page[Any, Any], state: State, files: FileNames = lambda _: {}) -> Text | None:
    """The same for the plans in view. An example that compares two bases does so on purpose."""
    warning = basis_warning(page, state.plans, files)
    return None if warning is None or example_chosen(page, state) else warning
