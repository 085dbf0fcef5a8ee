"""A board's limits on the risk measures of a scheme. The defaults are examples."""

from typing import Annotated

from ..base.units import PERCENT
from ..declare.fields import Number
from ..declare.inputs import Inputs

_RiskLimit = Annotated[float, Number(0, 1, 0.005, PERCENT)]


class SchemeLimits(Inputs):
    max_yearly_risk: _RiskLimit = 0.05
    max_long_term_risk: _RiskLimit = 0.3
    max_cut_chance: _RiskLimit = 0.1
    min_expectation: Annotated[float, Number(0.5, 2, 0.005, PERCENT)] = 1.0
