import numpy as np
import pytest

from wvp_core.basis.economy import EconomyInputs
from wvp_core.scenarios.returns import cash_growth, matching_growth


def test_the_starting_point_yields_to_what_is_given():
    assert EconomyInputs(economy="inflation-2022").initial_excess == 0.075
    own = EconomyInputs(economy="inflation-surprise", initial_excess=0.01)
    assert (own.initial_excess, own.shock) == (0.01, 0.075)
    assert EconomyInputs(economy="inflation-surprise", shock=0).shock == 0


def test_without_risk_matching_bonds_earn_cash():
    inputs = EconomyInputs(economy="inflation-2022", inflation_volatility=0, real_rate_volatility=0, scenarios=2)
    scenarios, payments = inputs.scenarios_over(1), np.array([5.0, 1, 0, 3])
    nominal, real = (
        [prices(year, 6) for year in (0, 1)] for prices in (scenarios.nominal_prices, scenarios.real_prices)
    )
    cash = cash_growth(nominal[0])
    assert cash == pytest.approx(1.005 * 1.02 * np.exp(0.075))
    assert matching_growth(payments, *nominal) == pytest.approx(cash)
    assert matching_growth(payments, *real) * (1 + scenarios.inflation(1)[0]) == pytest.approx(cash)
