"""The error that bad input raises."""

from .language import Text

_REFUSED = Text("{field}={value} is not allowed: {allowed}.", "{field}={value} is niet toegestaan: {allowed}.")
_LONGEST_QUOTE = 60


def shortened(value: object) -> str:
    text = " ".join(str(value).split())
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
