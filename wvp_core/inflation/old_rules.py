"""Sets the old rules beside an inflation shock."""

from ..base.errors import InputError
from .indexation import IndexationResult, indexation
from .indexation.inputs import CURRENT_INFLATION, IndexationInputs
from .shock import InflationShockResult

_IN_COMMON = {"inflation", "rate", "life_table", "life_table_female", "sex", "start_year"}


def old_rules_beside(result: InflationShockResult) -> IndexationResult | None:
    """For the shock, or a replay's highest inflation. None where the indexation study does not reach."""
    inflation = result.peak_inflation if result.inputs.replays else result.inputs.shock
    if inflation != CURRENT_INFLATION.clamp(inflation):
        return None
    common = result.inputs.model_dump(include=_IN_COMMON)
    try:
        return indexation(IndexationInputs(current_inflation=round(inflation, 10), **common))
    except InputError:
        return None
