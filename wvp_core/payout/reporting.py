"""The one moment at which a plan's later pension is reported, and the one that compared plans share."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any, Self, TypeVar

from ..base.language import Text

_MOVED = Text(
    "Age {asked} is not among the later years that are paid, so the pension is reported at age {age}.",
    "Leeftijd {asked} valt buiten de latere jaren met een uitkering, dus het pensioen staat er op leeftijd {age}.",
)


@dataclass(frozen=True)
class Span:
    """A plan pays in the years 0 to `last_year`. `first_age` is None without a life table."""

    first_age: int | None
    last_year: int

    def within(self, year: int) -> int:
        """Year 0 is left out, as every weather pays the same then."""
        return min(max(year, 1), self.last_year)

    def year_of(self, report_age: int) -> int:
        return self.last_year if self.first_age is None else self.within(report_age - self.first_age)

    def moment(self, year: int) -> dict[str, Any]:
        """The fields of `Reported`."""
        age = None if self.first_age is None else self.first_age + year
        return {"span": self, "reported_year": year, "reported_age": age}

    def remarks(self, report_age: int) -> tuple[Text, ...]:
        age = self.moment(self.year_of(report_age))["reported_age"]
        return () if age in (None, report_age) else (_MOVED(asked=report_age, age=age),)


@dataclass(frozen=True, kw_only=True, eq=False)
class Reported:
    """Part of a result. `reported_age` is None where the moment is a year after retirement and no age."""

    span: Span
    reported_year: int
    reported_age: int | None

    @property
    def is_last_year(self) -> bool:
        """Of a plan that has a known end."""
        return self.span.first_age is None and self.reported_year == self.span.last_year

    def reported_in(self, year: int) -> Self:
        """The same result, reported in another of its years."""
        return replace(self, **self.span.moment(year))


ReportedT = TypeVar("ReportedT", bound=Reported)


def reported_together(results: Sequence[ReportedT]) -> list[ReportedT]:
    """The results at one age at which all are paid. Without such an age, at one year after retirement."""
    spans = [result.span for result in results]
    starts = [span.first_age for span in spans if span.first_age is not None]
    if len(starts) == len(spans):
        earliest = max(starts) + 1
        latest = min(start + span.last_year for start, span in zip(starts, spans, strict=True))
        if earliest <= latest:
            asked = min(start + result.reported_year for start, result in zip(starts, results, strict=True))
            age = min(max(asked, earliest), latest)
            return [_moved(result, age - start) for start, result in zip(starts, results, strict=True)]
    year = min(result.reported_year for result in results)
    return [replace(_moved(result, year), reported_age=None) for result in results]


def _moved(result: ReportedT, year: int) -> ReportedT:
    return result if year == result.reported_year else result.reported_in(year)
