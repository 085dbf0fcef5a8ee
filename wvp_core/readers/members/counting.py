"""Which columns count the members."""

import re

import numpy as np

from ...base.arrays import Floats
from ...base.errors import FileError
from ...base.language import Text
from ..cells import number_in, words
from ..dates import date_in, latest
from ..life_tables import labels
from ..life_tables.age_table import names_ages, numbers_rows
from ..rows import Row
from ..tables import Table, counts_rows
from . import columns
from .amounts import amounts_in
from .sums import totals_among

SEXES = ("male", "female")
_COUNTS = rf"aantal|number|count\b|^n$|bevolking|population|^(obs )?value$|^waarde$|{columns.PEOPLE}"
_NO_COUNTS = (
    r"\bid\b|\bn[or]\b|nummer|(member|policy|phone|row) number|%|jaren|years|ratio|aandeel|share|percent"
    r"|kinderen|child|maanden|uren\b"
)
_OF_LIFE_TABLES = rf"{labels.DEATHS}|{labels.RATES}|{labels.OTHER}|\bl ?x\b|tafelbevolking"
_WHOLE_POPULATION = range(90, 126)

_NO_COLUMN = Text(
    "There are ages, but no column headed “number”. With a row per member, give a column “date of birth”.",
    "Er zijn leeftijden, maar geen kolom ‘aantal’. Geef bij een rij per deelnemer een kolom ‘geboortedatum’.",
)
_CHOSEN = Text(
    "Of the membership file's columns, {names} is used as the number of members.",
    "Van de kolommen in het deelnemersbestand is {names} gebruikt als het aantal deelnemers.",
)
LATEST = Text(
    "The membership file has several dates. The latest, in {year}, is used.",
    "Het deelnemersbestand heeft meerdere peildata. De laatste, in {year}, is gebruikt.",
)


def is_by_age(table: Table) -> bool:
    """A header that names no age may be a member's row, which must not be quoted, and the column may be an ID."""
    if table.header is None:
        return True
    names = [name for at in table.columns if (name := table.name(at))]
    is_known = [re.search(_COUNTS, name) or labels.sex_in(name) or re.fullmatch(r"20\d\d", name) for name in names]
    return names_ages(table) or (not table.name(table.key_column) and any(is_known))


def could_be_ages(cells: list[str]) -> bool:
    """For a column without a header."""
    return not counts_rows(cells) or (cells[0] == "0" and len(cells) in _WHOLE_POPULATION)


def sex_over(table: Table, column: int) -> str | None:
    return labels.sex_in(table.label(column))


def amounts_at(rows: list[Row], column: int, *, required: bool = False) -> Floats:
    amounts = amounts_in([row.cell(column) for row in rows])
    for row, amount in zip(rows, amounts, strict=True):
        if np.isnan(amount) or (required and not row.cell(column)):
            raise columns.fault(row, column, columns.NO_AMOUNT)
    return amounts


def counts_beside_births(table: Table) -> list[int]:
    names = {column: table.name(column) for column in table.columns if not columns.is_payout(table.name(column))}
    is_year = bool(re.search("jaar|year", table.name(table.key_column)))
    apart = [at for at, name in names.items() if is_year and labels.sex_in(name) in SEXES]
    if len(apart) == 2:
        return apart
    # Beside a full date, or before the year, "number" is the member's own.
    own = [at for at, name in names.items() if name in ("number", "n") and (not is_year or at < table.key_column)]
    found = [at for at, name in names.items() if columns.is_count(name) and at not in own]
    if is_year and not found:
        numeric = [at for at in names if at not in own and number_in(table.first.cell(at), grouped=True) is not None]
        counted = [at for at in numeric if re.search(rf"{_COUNTS}|^totaa?l$|^20\d\d$", names[at])]
        return [at for at in counted if not re.search(rf"{_NO_COUNTS}|number$|^value$|^waarde$", names[at])]
    if not is_year:
        columns.only(table, found)
    return found


def count_columns(table: Table, rows: list[Row], candidates: list[int]) -> tuple[list[int], list[Text]]:
    """One column, or one for each sex."""
    candidates = [at for at in candidates if not numbers_rows(table, rows, at)]
    if not table.header and len(candidates) == 1:
        return candidates, []
    candidates = [at for at in candidates if not re.search(_NO_COUNTS, table.name(at))]
    candidates = [at for at in candidates if not re.search(_OF_LIFE_TABLES, table.label(at))]
    dated = [at for at in candidates if labels.year_in(table.label(at))]
    newest = latest({table.label(at) for at in dated})
    remarks = []
    if len({date_in(table.label(at)) for at in dated}) > 1:
        candidates = [at for at in dated if table.label(at) in newest]
        remarks.append(LATEST(year=labels.year_in(newest[0]) or ""))
    found = [at for at in candidates if re.search(_COUNTS, table.label(at)) or at in dated or sex_over(table, at)]
    apart = [at for at in found if sex_over(table, at) in SEXES]
    has_sexes = sorted(str(sex_over(table, at)) for at in apart) == sorted(SEXES)
    whole = _whole(table, rows, candidates)
    if has_sexes and (
        whole is None or np.array_equal(sum(amounts_at(rows, at) for at in apart), amounts_at(rows, whole))
    ):
        return apart, remarks
    if whole is not None and (whole in found or len(found) != 1 or sex_over(table, found[0])):
        return [whole], [*remarks, _CHOSEN(names=columns.header_of(table, whole))]
    if not found:
        raise FileError(_NO_COLUMN)
    columns.only(table, found)
    is_alone = len(candidates) == 1 or columns.is_count(table.name(found[0]))
    return found, remarks if is_alone else [*remarks, _CHOSEN(names=columns.header_of(table, found[0]))]


def _whole(table: Table, rows: list[Row], candidates: list[int]) -> int | None:
    """The column that is the total of others, by its figures or its name, and holds the most."""
    figures = {at: amounts_in([row.cell(at) for row in rows]) for at in candidates}
    figures = {at: values for at, values in figures.items() if not np.isnan(values).any() and values.any()}
    if len(figures) < 2:
        return None
    places = list(figures)
    never = [place for place, at in enumerate(places) if sex_over(table, at) in SEXES]
    totals = [places[place] for place in totals_among(np.array([*figures.values()]), never)]
    totals += [
        at for at in places if re.fullmatch(r"(aantal |number )?totaa?l( aantal| number)?", words(table.name(at)))
    ]
    return max(totals, key=lambda at: figures[at].sum(), default=None)
