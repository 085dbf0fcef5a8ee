"""The time axis of the payout charts: ages with a life table, and otherwise years after retirement."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from wvp_core.base.arrays import Floats
from wvp_core.base.language import Phrase, Text, joined
from wvp_core.base.units import Unit
from wvp_core.payout.payout.result import PayoutResult
from wvp_core.payout.reporting import Reported

from ...charts.spec import Role, Series

_YEAR = Text("years after retirement", "jaren na pensionering")
_AGE = Text("age", "leeftijd")
_IN_YEAR = Text("in year {x}", "in jaar {x}")
_AT_AGE = Text("at age {x}", "op leeftijd {x}")
_STOPS = Text(
    "Stops {when}: under 2% live longer.",
    "Stopt {when}: nog geen 2% wordt ouder.",
)


@dataclass(frozen=True)
class Axis:
    """Shows the years 0 to `last`, as ages if there is a `first_age`. `is_cut` if the pension runs on after that."""

    first_age: int | None
    last: int
    is_cut: bool

    @property
    def name(self) -> Text:
        return _YEAR if self.first_age is None else _AGE

    @property
    def end(self) -> Text:
        return self._when(x=(self.first_age or 0) + self.last)

    @property
    def _when(self) -> Text:
        return _IN_YEAR if self.first_age is None else _AT_AGE

    def series(
        self, key: str, name: Phrase, values: Floats, role: Role = "main", unit: Unit | None = None, *, first: int = 0
    ) -> Series:
        """`values` start in year `first`."""
        shown = values[: self.last + 1 - first]
        return Series(key, name, years(shown, first + (self.first_age or 0)), shown, role, unit)

    def tooltip(self, rest: Text) -> Text:
        """The gaps stay open for the browser to fill, so the templates themselves are joined."""
        return Text(f"{self._when.en.capitalize()} {rest.en}", f"{self._when.nl.capitalize()} {rest.nl}")

    def note(self, *notes: Text | None) -> Text | None:
        said = [*filter(None, notes), *([_STOPS(when=self.end)] if self.is_cut else [])]
        return joined(said) if said else None


def when(result: Reported) -> Text:
    """The moment that is reported, as it stands in a sentence."""
    return _IN_YEAR(x=result.reported_year) if result.reported_age is None else _AT_AGE(x=result.reported_age)


def axis_of(result: PayoutResult) -> Axis:
    shown = result.years_with_many_alive
    return Axis(result.first_age, shown - 1, shown < len(result.survival))


def on_one_axis(results: Sequence[PayoutResult]) -> list[PayoutResult]:
    """Plans can be drawn by age only if each of them has one."""
    by_age = all(result.first_age is not None for result in results)
    return [result if by_age else replace(result, first_age=None) for result in results]


def years(values: Floats, first: int = 0) -> Floats:
    return np.arange(first, first + len(values), dtype=np.float64)
