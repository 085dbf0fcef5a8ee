"""Which input a refusal names when several cause it together."""

from collections.abc import Collection

from ..base.errors import InputError
from .inputs import Inputs


def naming_given(error: InputError, inputs: Inputs, given: Collection[str], *causes: str) -> InputError:
    """The error itself, unless its input was left at its default and one of the other `causes` was given."""
    name = next((name for name in (error.field, *causes) if name in given), error.field)
    return error if name == error.field else InputError(name, getattr(inputs, name), error.allowed)
