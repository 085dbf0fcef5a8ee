"""Holds a pool's plan against the rules of `law`. The checks are indicative, not legal advice."""

import numpy as np

from ... import law
from ...declare.results import Verdict
from ...pension import legal_checks as checks
from ...pension.smoothing import absorption_by_year, recovery_capacity
from .inputs import FundInputs
from .pool import Pool, fair_prices
from .projection import project


def legal_checks(inputs: FundInputs, pool: Pool) -> dict[str, Verdict]:
    """For the youngest member over their whole life, however many `years` are shown."""
    alive = np.trim_zeros(pool.cohorts.survival(np.array([min(pool.members.ages[0], inputs.age)]))[0], "b")
    course = project(inputs.model_copy(update={"years": len(alive) - 1}), pool)
    exposure = course.equity_share / course.recovery_capacity
    years, taken = len(exposure), pool.absorbed[: len(alive)]
    absorbed = absorption_by_year(taken)[:, :years]
    exposed = absorbed * exposure

    decline = taken * inputs.exposure * inputs.premium
    gain_so_far = (np.cumsum(exposed, axis=1) - exposed) * inputs.premium
    pots = (alive * fair_prices(inputs.rate, decline))[:, None] * np.exp(gain_so_far) * (absorbed > 0)
    own_share = recovery_capacity(pots, absorbed) * exposure
    # A sustainable pool's share rises whenever younger people join, which raises no member's risk.
    chosen_share = course.equity_share if inputs.fixes_share else own_share

    premium = law.supported_premium(inputs.premium, inputs.equity_parameter, inputs.rate)
    counted_on, supported = decline[1 : years + 1], np.diff(exposed.sum(axis=1))[:years] * premium
    return {
        "decline_ceiling": checks.decline_ceiling(
            counted_on, law.decline_ceiling(inputs.equity_parameter, inputs.rate)
        ),
        "decline_supported": checks.decline_supported(counted_on, supported, by_statute=premium < inputs.premium),
        "decline_with_markup": checks.decline_with_markup(counted_on, 0),
        "smoothing_period": checks.smoothing_period(inputs.smoothing),
        "smoothing_shape": checks.smoothing_shape(inputs.smoothing_shape, inputs.smoothing),
        "no_redistribution": checks.no_redistribution(0, inputs.smoothing),
        "equity_limit": checks.equity_limit(own_share),
        "no_rising_risk": checks.no_rising_risk(chosen_share, exposure),
    }
