"""The life tables, curve and members that a fund's file holds. Anyone can edit that file, so all of it is checked."""

import hashlib
from itertools import pairwise
from pathlib import Path
from typing import Annotated, Any, Self

from pydantic import BaseModel, ConfigDict, Field, model_validator

from ..base import store
from ..base.language import Text
from ..facts import stored
from ..facts.curves import Curve
from ..facts.mortality import LifeTable, Sex
from ..facts.roll import Roll
from .basis import one_line

_LONGEST_REMARK = 2000
_Year = Annotated[int, Field(ge=0, le=3000)]
_Chances = Annotated[list[Annotated[float, Field(ge=0, le=1)]], Field(min_length=1, fail_fast=True)]
_Totals = Annotated[list[Annotated[float, Field(gt=0, le=1e15)]], Field(fail_fast=True)]


class Strict(BaseModel):
    model_config = ConfigDict(frozen=True, extra="forbid", strict=True, allow_inf_nan=False)


class _Remark(Strict):
    en: str
    nl: str


class Content(Strict):
    remarks: list[_Remark] = Field([], max_length=50, fail_fast=True)

    def store_as(self, kind: store.FileKind[Any]) -> str:
        """Gives its hash. Uploads go by another hash function, so this can never take the place of one."""
        name = hashlib.blake2b(self.model_dump_json().encode(), digest_size=16, person=b"wvp fund file").hexdigest()
        store.put(kind, name, self._save)
        return name

    def _save(self, folder: Path) -> None:
        remarks = [
            Text(one_line(each.en, _LONGEST_REMARK), one_line(each.nl, _LONGEST_REMARK)) for each in self.remarks
        ]
        stored.save(folder, remarks, **self.model_dump(exclude={"remarks"}))


class TableContent(Content):
    first_age: int = Field(ge=0, le=150)
    years: list[_Year] = Field(fail_fast=True)
    deaths: dict[Sex, Annotated[list[_Chances], Field(min_length=2, max_length=200, fail_fast=True)]]

    @model_validator(mode="after")
    def _check(self) -> Self:
        _require(_rises(self.years), "the years must rise")
        _require(len({len(rows) for rows in self.deaths.values()}) == 1, "each group needs the same ages")
        widths = {len(row) for rows in self.deaths.values() for row in rows}
        _require(widths == {len(self.years) or 1}, "each age needs one death rate for each year")
        return self


class CurveContent(Content):
    maturities: list[Annotated[float, Field(gt=0, le=1000)]] = Field(min_length=1, fail_fast=True)
    rates: list[Annotated[float, Field(ge=-0.5, le=1)]] = Field(fail_fast=True)

    @model_validator(mode="after")
    def _check(self) -> Self:
        _require(_rises(self.maturities), "the maturities must rise")
        _require(len(self.rates) == len(self.maturities), "each maturity needs one rate")
        return self


class MembersContent(Content):
    groups: list[_Year] = Field(min_length=1, fail_fast=True)
    by_birth: bool
    counts: _Totals
    payouts: _Totals | None

    @model_validator(mode="after")
    def _check(self) -> Self:
        _require(_rises(self.groups), "the groups must rise")
        lengths = {len(totals) for totals in (self.counts, self.payouts) if totals is not None}
        _require(lengths == {len(self.groups)}, "each group needs one total")
        return self


def content_of(value: LifeTable | Curve | Roll) -> dict[str, Any]:
    """As JSON data."""
    remarks = {"remarks": [{"en": each.say("en"), "nl": each.say("nl")} for each in value.remarks]}
    if isinstance(value, Curve):
        return remarks | {"maturities": value.maturities.tolist(), "rates": value.rates.tolist()}
    if isinstance(value, LifeTable):
        deaths = {sex: rates.tolist() for sex, rates in value.deaths.items()}
        return remarks | {"first_age": value.first_age, "years": list(value.years), "deaths": deaths}
    totals = {"counts": value.counts.tolist(), "payouts": None if value.payouts is None else value.payouts.tolist()}
    return remarks | {"groups": value.groups.tolist(), "by_birth": value.by_birth, **totals}


def _rises(values: list[int] | list[float]) -> bool:
    return all(first < second for first, second in pairwise(values))


def _require(holds: bool, rule: str) -> None:
    if not holds:
        raise ValueError(rule)
