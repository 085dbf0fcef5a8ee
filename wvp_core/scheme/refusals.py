"""Refuses inputs that are each allowed, but cannot be computed together."""

from collections.abc import Collection
from typing import TypeVar

from ..base.errors import InputError
from ..base.language import Text
from ..basis.lives import LIFE_FIELDS
from ..basis.sets import require
from ..declare.refusals import naming_given
from ..scenarios.interface import PARTS
from .inputs import SchemeInputs
from .pool import pool_of

SchemeT = TypeVar("SchemeT", bound=SchemeInputs)


def settle(inputs: SchemeT, given: Collection[str]) -> tuple[SchemeT, list[Text]]:
    try:
        require(inputs.scenario_set, PARTS, pool_of(inputs).years(young=True) - 1, inputs.scenarios)
    except InputError as error:
        raise naming_given(
            error, inputs, given, "scenario_set", *LIFE_FIELDS, "members", "mortality_factor", "inflow"
        ) from None
    return inputs, []
