"""The plan that the payout study's inputs ask for."""

import numpy as np

from ...base.arrays import Floats
from ...pension.plan import Plan, solve
from .basis import Basis, without_sampling_noise
from .inputs import PayoutInputs


def solve_plan(inputs: PayoutInputs, basis: Basis) -> Plan:
    shares = equity_shares(inputs, len(basis.prices))
    return solve(inputs, basis, annual=inputs.simulated, capital=inputs.capital, shares=shares)


def judged_plan(inputs: PayoutInputs, basis: Basis, plan: Plan) -> Plan:
    """What goals and legal checks both look at. It has the decline of `plan`."""
    exact = without_sampling_noise(inputs, basis)
    return plan if exact is basis else solve_plan(inputs, exact)


def equity_shares(inputs: PayoutInputs, payments: int) -> Floats | None:
    """w_t where the policy fixes it; None for the sustainable policy, which fixes ω instead."""
    if inputs.policy == "sustainable":
        return None
    last = inputs.final_equity_share if inputs.policy == "glide" else inputs.equity_share
    return np.linspace(inputs.equity_share, last, payments - 1)
