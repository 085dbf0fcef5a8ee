"""What every study's inputs have in common."""

from collections.abc import Mapping
from difflib import get_close_matches
from functools import cache
from typing import Any, Self, get_args

from pydantic import BaseModel, ConfigDict, ValidationError, model_validator
from pydantic.fields import FieldInfo

from ..base.errors import InputError
from ..base.language import Text
from .fields import FIELD_TYPES, Choice, Field, File, Number, Switch

_UNKNOWN = Text("there is no such input; choose from {names}", "die invoer bestaat niet; kies uit {names}")
_MISSPELLED = Text("there is no such input; did you mean {name}", "die invoer bestaat niet; bedoelde u {name}")


class Inputs(BaseModel):
    """A frozen model whose fields are a `Number` or `File` annotation, a `Literal` of choices, or a bool."""

    model_config = ConfigDict(frozen=True, extra="forbid")

    def __init__(self, /, **values: Any) -> None:
        try:
            super().__init__(**values)
        except ValidationError as error:
            # Pydantic wraps the InputError that a validator below raised.
            raise error.errors()[0]["ctx"]["error"] from None

    @classmethod
    def declared(cls) -> Mapping[str, Field]:
        return _declared_fields(cls)

    @classmethod
    def read(cls, given: Mapping[str, object]) -> dict[str, Any]:
        """Typed values for names and values that may have come in as text."""
        fields = cls.declared()
        for name in given:
            if name not in fields:
                close = get_close_matches(name, fields, n=1, cutoff=0.75)
                allowed = _MISSPELLED(name=close[0]) if close else _UNKNOWN(names=", ".join(["preset", *fields]))
                raise InputError(name, given[name], allowed)
        return {name: fields[name].read(name, value) for name, value in given.items()}

    def implied(self, given: Mapping[str, Any]) -> dict[str, Any]:
        """What giving these values to this plan selects as well, unless that is given too."""
        return {}

    def changed(self, **changes: object) -> Self:
        return type(self)(**{name: getattr(self, name) for name in self.model_fields_set} | changes)

    def followers(self) -> frozenset[str]:
        """The fields whose value follows from the others. Their range does not bind."""
        return frozenset()

    def idle(self) -> dict[str, Text]:
        """The fields that have no effect on this plan, each with the reason."""
        return {}

    def idle_in_scripts(self) -> dict[str, Text]:
        """Those, and the fields that only change what the page shows."""
        return self.idle()

    def file_remarks(self) -> list[Text]:
        """What was guessed or chosen in reading the files that this plan uses."""
        files = {
            name: field
            for name, field in self.declared().items()
            if isinstance(field, File) and getattr(self, name) not in field.options
        }
        idle = self.idle() if files else {}
        return [
            remark
            for name, field in files.items()
            if name not in idle
            for remark in field.load(name, getattr(self, name)).remarks
        ]

    @model_validator(mode="before")
    @classmethod
    def _read_values(cls, given: Mapping[str, object]) -> dict[str, Any]:
        return cls.read(given)

    @model_validator(mode="after")
    def _check_ranges(self) -> Self:
        followers = self.followers()
        for name, field in self.declared().items():
            if isinstance(field, Number) and name not in followers:
                field.check(name, getattr(self, name))
        return self


@cache
def _declared_fields(model: type[Inputs]) -> dict[str, Field]:
    return {name: _field_of(info) for name, info in model.model_fields.items()}


def _field_of(info: FieldInfo) -> Field:
    for note in info.metadata:
        if isinstance(note, FIELD_TYPES):
            return note
    return Switch() if info.annotation is bool else Choice(get_args(info.annotation))
