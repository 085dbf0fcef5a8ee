"""Refuses inputs that are each allowed, but cannot be computed together."""

from collections.abc import Collection
from typing import TypeVar

from ..base.errors import InputError
from ..base.language import Text
from ..basis.lives import LIFE_FIELDS
from ..declare.refusals import naming_given
from .inputs import SchemeInputs
from .market import check

SchemeT = TypeVar("SchemeT", bound=SchemeInputs)


def settle(inputs: SchemeT, given: Collection[str], *, young: bool = True) -> tuple[SchemeT, list[Text]]:
    """Without the `young`, who retire later, a shorter scenario set will do."""
    try:
        check(inputs, young=young)
    except InputError as error:
        raise naming_given(
            error, inputs, given, "scenario_set", *LIFE_FIELDS, "members", "mortality_factor", "inflow"
        ) from None
    return inputs, []
