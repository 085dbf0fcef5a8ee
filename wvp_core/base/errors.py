"""The errors that bad input raises."""

from pathlib import PurePath

from .language import Text

_REFUSED = Text("{field}={value} is not allowed: {allowed}.", "{field}={value} is niet toegestaan: {allowed}.")
_LONGEST_QUOTE = 60


def shortened(value: object) -> str:
    text = " ".join(str(value).split())
    if isinstance(value, PurePath) and len(text) > _LONGEST_QUOTE:
        return "…" + text[-_LONGEST_QUOTE:]
    return text if len(text) <= _LONGEST_QUOTE else text[:_LONGEST_QUOTE] + "…"


class InputError(ValueError):
    """Names the field, its value and what is allowed. `nearest` is the closest value that would do, if known."""

    def __init__(self, field: str, value: object, allowed: Text, nearest: float | None = None) -> None:
        super().__init__(field, value, allowed, nearest)
        self.field = field
        self.allowed = allowed
        self.nearest = nearest
        self.text = _REFUSED(field=shortened(field), value=shortened(value) or '""', allowed=allowed)

    def __str__(self) -> str:
        return str(self.text)


class FileError(ValueError):
    """A file that cannot be used. `text` is whole sentences that give the cause and, where there is one, the row."""

    def __init__(self, text: Text) -> None:
        super().__init__(text)
        self.text = text

    def __str__(self) -> str:
        return str(self.text)

    def as_input_error(self, field: str, value: object) -> InputError:
        return InputError(field, value, Text(_as_clause(self.text.say("en")), _as_clause(self.text.say("nl"))))


def _as_clause(sentence: str) -> str:
    """Without its full stop and its capital, unless that belongs to a name such as DNB."""
    clause = sentence.removesuffix(".")
    return clause if clause[1:2].isupper() else clause[:1].lower() + clause[1:]
