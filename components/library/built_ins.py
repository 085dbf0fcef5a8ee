"""Previews of the tables, curves, sets and members that need no file."""

from wvp_core.basis.curves import curve_named
from wvp_core.basis.economy import EconomyInputs
from wvp_core.basis.membership import members_of
from wvp_core.facts.built_in_table import built_in_table
from wvp_core.facts.roll import Roll
from wvp_core.payout.payout.inputs import PayoutInputs

from .preview import Preview
from .sections import SECTIONS
from .sections.economy_fans import economy_fans

_SCENARIOS, _YEARS = 2000, 30


def built_in_preview(kind: str, option: str, curve: str) -> Preview:
    """Scenarios open at this `curve`."""
    if kind == "scenario_set":
        scenarios = EconomyInputs(scenario_set=option, curve=curve, scenarios=_SCENARIOS).scenarios_over(_YEARS)
        first, *more = economy_fans(scenarios).values()
        return Preview([], scenarios.remarks, first, more)
    if kind == "members":
        members = members_of(option, PayoutInputs(life_table="built-in"))
        return SECTIONS[kind].preview(Roll(members.ages, False, members.counts, None))
    return SECTIONS[kind].preview(built_in_table() if kind == "life_table" else curve_named(option))
