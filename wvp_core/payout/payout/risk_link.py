"""The exposure ω and the equity share w determine each other. This finds the one from the other."""

import math
from collections.abc import Collection
from functools import cache
from typing import cast

from ...base.errors import InputError
from ...base.language import Text
from ...base.roots import solve_rising
from ...base.units import PERCENT
from ...declare.fields import Number
from ...pension.plan import Plan
from .basis import basis_of
from .inputs import PayoutInputs
from .plan import solve_plan

_SAME = 1e-9
_OUT_OF_REACH = Text(
    "with these settings use a number from 0% to {high}",
    "gebruik bij deze instellingen een getal van 0% tot en met {high}",
)
_OVERRULED = Text(
    "{follower}={given} is not used. Under the {policy} policy it follows from {driver}, which makes it {used}.",
    "{follower}={given} wordt niet gebruikt. Bij het beleid {policy} volgt die uit {driver}, en is dan {used}.",
)


def follower_value(inputs: PayoutInputs, plan: Plan) -> float:
    return float(plan.equity_share[0] if inputs.driver == "exposure" else plan.exposure[0])


def risk_value(inputs: PayoutInputs, name: str) -> float:
    """The plan's `exposure` or `equity_share` in year 0, whichever of them drives it."""
    if name == inputs.driver:
        return float(getattr(inputs, name))
    return follower_value(inputs, solve_plan(inputs, basis_of(inputs)))


def settle_risk(inputs: PayoutInputs, given: Collection[str]) -> tuple[PayoutInputs, list[Text]]:
    """Solve for the driver if only its follower is given, and put the follower to rest at its default.

    A resting follower makes two plans equal exactly when they pay the same.
    """
    (follower,) = inputs.followers()
    wanted = getattr(inputs, follower)
    resting = inputs.model_copy(update={follower: PayoutInputs.model_fields[follower].default})
    if follower not in given:
        return resting, []
    basis = basis_of(inputs)

    @cache
    def reached(driver_value: float) -> float:
        trial = resting.model_copy(update={inputs.driver: driver_value})
        return follower_value(trial, solve_plan(trial, basis))

    if inputs.driver in given:
        used = reached(getattr(inputs, inputs.driver))
        note = _OVERRULED(
            follower=follower, given=f"{wanted:g}", policy=inputs.policy, driver=inputs.driver, used=PERCENT(used)
        )
        return resting, [] if abs(used - wanted) <= _SAME else [note]

    driver = cast(Number, PayoutInputs.declared()[inputs.driver])
    highest = reached(driver.high)
    if not 0 <= wanted <= highest + _SAME:
        allowed = _OUT_OF_REACH(high=PERCENT.exact(math.floor(highest * 1e4 + _SAME) / 1e4))
        raise InputError(follower, f"{wanted:g}", allowed, nearest=min(max(wanted, 0), highest))
    solved = solve_rising(reached, wanted, driver.low, driver.high)
    return resting.changed(**{inputs.driver: round(solved, 12)}), []
