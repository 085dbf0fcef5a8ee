"""A plan of the payout study, as inputs of one life."""

from typing import Any

from ...declare.fields import Number
from ...declare.inputs import Inputs
from .inputs import PLAN_FIELDS, OneLifeInputs

_DECIMALS = 4


def plan_taken_from(payout: Inputs) -> dict[str, Any]:
    """Every input of the plan that has effect. An exposure that follows from another policy is brought within range."""
    plan = {name: getattr(payout, name) for name in PLAN_FIELDS}
    if plan["decline_rule"] != "fixed":
        del plan["fixed_decline"]
    field = OneLifeInputs.declared()["exposure"]
    if "exposure" in payout.followers() and isinstance(field, Number):
        plan["exposure"] = field.clamp(round(plan["exposure"], _DECIMALS))
    return plan
