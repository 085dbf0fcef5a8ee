"""Totals by age. Sexes and years can each be in the headers or in a column."""

import re
from dataclasses import replace

import numpy as np

from ...arrays import Floats
from ...errors import FileError
from ...language import Text
from ...roll import Roll
from ..life_tables import labels
from ..rows import Row
from ..tables import Table
from . import columns
from .amounts import amounts_in
from .tally import tally

_COUNTS = rf"aantal|number|count\b|^n$|bevolking|population|{columns.PEOPLE}"
_NO_COUNTS = r"\bid\b|\bn[or]\b|nummer|(member|policy|phone) number|%|jaren|years"
_SEXES = ("male", "female")

_NO_AGE = Text("column {column} holds no age in whole years.", "in kolom {column} staat geen leeftijd in hele jaren.")
_NO_COLUMN = Text(
    "There are ages, but no column headed “number”. With a row per member, give a column “date of birth”.",
    "Er zijn leeftijden, maar geen kolom ‘aantal’. Geef bij een rij per deelnemer een kolom ‘geboortedatum’.",
)
_REPEATED = Text(
    "this age is also in row {other}. Keep one row for each age and sex.",
    "deze leeftijd staat ook in rij {other}. Houd één rij per leeftijd en geslacht over.",
)
_BY_AGE = Text(
    "Read as totals by age. The ages are taken as those in the starting year.",
    "Gelezen als totalen per leeftijd. De leeftijden gelden als die in het startjaar.",
)
_LATEST = Text("The latest year, {year}, is used.", "Het laatste jaar, {year}, is gebruikt.")
_ADDED = Text("Men and women are added up.", "Mannen en vrouwen zijn opgeteld.")


def read_totals(table: Table) -> Roll:
    table = replace(table, key=replace(table.key, fault=_NO_AGE))
    remarks = [_BY_AGE]
    sex, year = _column(table, labels.SEX_COLUMN), _column(table, labels.YEAR_COLUMN)
    others = [column for column in table.columns if column not in (sex, year)]
    paying = [column for column in others if columns.is_payout(table.name(column))]
    counting = _count_columns(table, [column for column in others if column not in paying], remarks)
    rows = _chosen_rows(table, sex, year, remarks)
    counts, payouts = [], []
    for column in counting:
        counts.append(amounts_at(rows, column, required=len(counting) == 1))
        own = [other for other in paying if _sex(table, other) == _sex(table, column)] if len(counting) > 1 else []
        if payout := columns.payout_in(table, own or paying):
            amounts = amounts_at(rows, payout.column) * payout.factor
            if payout.is_total and not own and len(counting) > 1:
                # One total for both sexes is shared between them.
                everyone = sum(amounts_at(rows, each) for each in counting)
                amounts = amounts * counts[-1] / np.where(everyone, everyone, 1)
            payouts.append(amounts if payout.is_total else amounts * counts[-1])
            remarks += payout.remarks
    ages = np.array([table.key.read(row.cell(table.key_column)) for row in rows] * len(counting), dtype=np.int64)
    paid = np.concatenate(payouts) if payouts else None
    return tally(ages, np.concatenate(counts), paid, remarks + table.remarks, by_birth=False)


def amounts_at(rows: list[Row], column: int, *, required: bool = False) -> Floats:
    amounts = amounts_in([row.cell(column) for row in rows])
    for row, amount in zip(rows, amounts, strict=True):
        if np.isnan(amount) or (required and not row.cell(column)):
            raise columns.fault(row, column, columns.NO_AMOUNT)
    return amounts


def _column(table: Table, pattern: str) -> int | None:
    return next((column for column in table.columns if re.search(pattern, table.name(column))), None)


def _sex(table: Table, column: int) -> str | None:
    return labels.sex_in(table.label(column))


def _count_columns(table: Table, candidates: list[int], remarks: list[Text]) -> list[int]:
    """One column, or one for each sex."""
    if not table.header and len(candidates) == 1:
        return candidates
    years = {column: labels.year_in(table.label(column)) or 0 for column in candidates}
    found = [
        column
        for column in candidates
        if (re.search(_COUNTS, table.label(column)) or years[column] or _sex(table, column))
        and not re.search(_NO_COUNTS, table.name(column))
    ]
    if not found:
        raise FileError(_NO_COLUMN)
    if latest := max(years[column] for column in found):
        found = [column for column in found if years[column] == latest]
        remarks.append(_LATEST(year=latest))
    apart = [column for column in found if _sex(table, column) in _SEXES]
    if sorted(str(_sex(table, column)) for column in apart) == sorted(_SEXES):
        remarks.append(_ADDED)
        return apart
    columns.only(table, found)
    return found


def _chosen_rows(table: Table, sex: int | None, year: int | None, remarks: list[Text]) -> list[Row]:
    rows = list(columns.member_rows(table))
    if year is not None and (latest := max((labels.year_in(row.cell(year)) or 0 for row in rows), default=0)):
        rows = [row for row in rows if labels.year_in(row.cell(year)) in (latest, None)]
        remarks.append(_LATEST(year=latest))
    if sex is not None and {labels.sex_in(row.cell(sex)) for row in rows} >= {*_SEXES}:
        rows = [row for row in rows if labels.sex_in(row.cell(sex)) != "unisex"]
        remarks.append(_ADDED)
    seen: dict[tuple[float | None, str], Row] = {}
    for row in rows:
        group = table.key.read(row.cell(table.key_column)), "" if sex is None else row.cell(sex).casefold()
        if seen.setdefault(group, row) is not row:
            raise row.error(_REPEATED(other=seen[group].number))
    return rows
