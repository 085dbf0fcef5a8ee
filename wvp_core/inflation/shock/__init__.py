"""Four ways to steer one retiree's payout, under an inflation shock or under inflation as it was."""

from .inputs import InflationShockInputs
from .result import InflationShockResult
from .study import inflation_shock

__all__ = ["InflationShockInputs", "InflationShockResult", "inflation_shock"]
