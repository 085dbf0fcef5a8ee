"""Life tables, and the chance of being alive that follows from them."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Literal

import numpy as np

from ..base.arrays import Floats
from ..base.errors import InputError
from ..base.language import Text, distinct, joined

Sex = Literal["unisex", "male", "female"]

_AGE_OUTSIDE = Text(
    "this life table serves ages from {low} to {high}",
    "deze sterftetafel dient voor leeftijden van {low} tot en met {high}",
)
_YEAR_OUTSIDE = Text("this life table starts in {year}", "deze sterftetafel begint in {year}")
_NO_FUTURE = Text(
    "The life table ignores future gains in life expectancy, which makes the first payout some 7–10% too high.",
    "De sterftetafel negeert dat mensen steeds ouder worden, waardoor de eerste uitkering zo'n 7–10% te hoog is.",
)
_LATEST_YEAR = Text("Its latest year, {year}, is used.", "Het laatste jaar, {year}, is gebruikt.")
_ENDS_EARLY = Text(
    "The life table ends in {year}; later years repeat that one.",
    "De sterftetafel eindigt in {year}; latere jaren zijn daaraan gelijk.",
)
_ONE_SEX: dict[Sex, Text] = {
    "male": Text(
        "The life table is of men only. For both sexes, add the women's file as the life table for women.",
        "De sterftetafel gaat alleen over mannen. Voeg voor beide geslachten de sterftetafel voor vrouwen toe.",
    ),
    "female": Text(
        "The life table is of women only. For both sexes, use it as the life table for women, beside the men's.",
        "De sterftetafel gaat alleen over vrouwen. Gebruik haar voor beide geslachten als sterftetafel voor vrouwen, "
        "naast die van de mannen.",
    ),
}
# A cohort that outlives the table only in its last, all but empty years is not worth a note.
FEW_ALIVE = 0.02


@dataclass(frozen=True)
class Survival:
    """`alive` is p_h, from 1 in year 0 to the last year in which anyone is paid."""

    alive: Floats
    remarks: tuple[Text, ...] = ()

    @property
    def life_expectancy(self) -> float:
        """In years, with deaths falling mid-year."""
        return float(self.alive.sum() - 0.5)

    @property
    def years_with_many_alive(self) -> int:
        """Charts stop here: beyond it, a high exposure makes the mean explode and the median vanish."""
        return max(int((self.alive >= FEW_ALIVE).sum()), 2)


@dataclass(frozen=True)
class LifeTable:
    """`deaths` holds q_x at exact ages as (ages, years), for `male` and `female` or for one group.

    Ages count up from `first_age`, and the last one is the last at which anyone is paid. `years` rise, and are empty
    for a table of one column that names no year. `remarks` say how the file was understood.
    """

    first_age: int
    years: tuple[int, ...]
    deaths: Mapping[Sex, Floats]
    remarks: tuple[Text, ...] = ()

    @property
    def last_age(self) -> int:
        return self.first_age + len(next(iter(self.deaths.values()))) - 1

    @property
    def by_sex(self) -> bool:
        return "male" in self.deaths and "female" in self.deaths

    def looks_ahead(self, start_year: int) -> bool:
        return len(self.years) > 1 and self.years[-1] > start_year

    def scaled(self, factor: float) -> "LifeTable":
        """For people whose every chance of dying is `factor` times this table's, up to certainty."""
        if factor == 1:
            return self
        return replace(self, deaths={sex: np.minimum(factor * deaths, 1) for sex, deaths in self.deaths.items()})

    def earliest(self, year: int, start_year: int) -> int:
        """The year from which to follow a cohort that set out in `year`, as far as the table goes back."""
        return max(year, self.years[0]) if self.looks_ahead(start_year) else start_year

    def survival(self, age: int, sex: Sex, start_year: int) -> Survival:
        """Along the cohort's diagonal. Unisex is the mean of the two survival curves."""
        diagonals = self.diagonals(age, sex, start_year)
        groups = list(diagonals)
        alive = np.mean([surviving(deaths) for deaths in diagonals.values()], axis=0)
        alive = alive[alive > 0]
        if len(alive) < 2:
            raise InputError("age", age, _AGE_OUTSIDE(low=self.first_age, high=age - 1))
        other_sex = [_ONE_SEX[groups[0]]] if sex not in self.deaths and groups in (["male"], ["female"]) else []
        return Survival(alive, (*other_sex, *self._remarks(start_year, int((alive >= FEW_ALIVE).sum()))))

    def diagonals(self, age: int, sex: Sex, start_year: int) -> dict[Sex, Floats]:
        """The q_x that the cohort meets before the last age, for each group that counts."""
        columns = self._columns(age, start_year)
        rows = np.arange(age, self.last_age) - self.first_age
        groups: list[Sex] = [sex] if sex in self.deaths else ["male", "female"] if self.by_sex else [*self.deaths][:1]
        return {group: self.deaths[group][rows, columns] for group in groups}

    def _columns(self, age: int, start_year: int) -> "np.ndarray[tuple[int, ...], np.dtype[np.intp]]":
        if not self.first_age <= age < self.last_age:
            raise InputError("age", age, _AGE_OUTSIDE(low=self.first_age, high=self.last_age - 1))
        calendar = start_year + np.arange(self.last_age - age)
        if not self.looks_ahead(start_year):
            return np.full_like(calendar, -1)
        if start_year < self.years[0]:
            raise InputError("start_year", start_year, _YEAR_OUTSIDE(year=self.years[0]))
        return np.searchsorted(self.years, calendar, side="right") - 1

    def _remarks(self, start_year: int, years_alive: int) -> tuple[Text, ...]:
        if not self.looks_ahead(start_year):
            return (joined([_NO_FUTURE, _LATEST_YEAR(year=self.years[-1])]) if self.years else _NO_FUTURE,)
        return (_ENDS_EARLY(year=self.years[-1]),) if start_year + years_alive - 1 > self.years[-1] else ()


@dataclass(frozen=True)
class TablePair:
    """A table for each sex. They need not have the same ages or years."""

    men: LifeTable
    women: LifeTable

    by_sex = True

    @property
    def first_age(self) -> int:
        return max(self.men.first_age, self.women.first_age)

    def looks_ahead(self, start_year: int) -> bool:
        return self.men.looks_ahead(start_year) or self.women.looks_ahead(start_year)

    def scaled(self, factor: float) -> "TablePair":
        return TablePair(self.men.scaled(factor), self.women.scaled(factor))

    def earliest(self, year: int, start_year: int) -> int:
        return max(table.earliest(year, start_year) for table in (self.men, self.women))

    def survival(self, age: int, sex: Sex, start_year: int) -> Survival:
        each = [table.survival(age, own, start_year) for own, table in self._counted(sex).items()]
        years = max(len(one.alive) for one in each)
        alive = np.mean([np.pad(one.alive, (0, years - len(one.alive))) for one in each], axis=0)
        return Survival(alive, distinct(remark for one in each for remark in one.remarks))

    def diagonals(self, age: int, sex: Sex, start_year: int) -> dict[Sex, Floats]:
        tables = self._counted(sex).items()
        return {own: deaths for own, table in tables for deaths in table.diagonals(age, own, start_year).values()}

    def _counted(self, sex: Sex) -> dict[Sex, LifeTable]:
        tables: dict[Sex, LifeTable] = {"male": self.men, "female": self.women}
        return {own: table for own, table in tables.items() if sex in (own, "unisex")}


def surviving(deaths: Floats) -> Floats:
    """p_h from the yearly chances of dying; it is one longer."""
    return np.cumprod(np.append(1, 1 - deaths))
