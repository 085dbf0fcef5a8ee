"""Totals by age or year of birth. Sexes and years can each be in the headers or in a column."""

import re
from collections import defaultdict
from dataclasses import replace
from itertools import pairwise

import numpy as np

from ...base.arrays import Floats
from ...base.errors import FileError
from ...base.language import Text
from ...base.units import COUNT
from ...facts.roll import Roll
from ..cells import number_in, words
from ..dates import date_in, latest
from ..life_tables import labels
from ..life_tables.age_table import check_other_ages, names_ages, numbers_rows, units_of
from ..life_tables.ages import in_single_ages, is_unknown, with_cell
from ..rows import Row
from ..tables import Table
from . import columns
from .amounts import amounts_in
from .births import years_of_birth
from .counting import LATEST, SEXES, amounts_at, could_be_ages, count_columns, sex_over
from .groups import Group, counted_once, is_division
from .sums import sums_of_runs, total_left_out
from .tally import in_the_file, tally

_OLD = 95
_NO_AGE = Text("{place} holds no age in whole years.", "in {place} staat geen leeftijd in hele jaren.")
_COUNTER = Text(
    "The first column looks like row numbers. If they are ages, head the column with “age”.",
    "De eerste kolom lijkt rijnummers te bevatten. Zijn het leeftijden, zet er dan ‘leeftijd’ boven.",
)
_COUNTRIES = Text(
    "The file holds several countries, and the Netherlands is not among them. Keep the rows of one.",
    "Het bestand bevat meerdere landen, en Nederland is daar niet bij. Houd de rijen van één land over.",
)
_AGES_GUESSED = Text(
    "The membership file has no header “age”, so {place} is taken for the ages.",
    "Het deelnemersbestand heeft geen kop ‘leeftijd’, dus {place} is opgevat als de leeftijden.",
)
_DUTCH = Text(
    "Of the countries in the membership file, only the Netherlands is used.",
    "Van de landen in het deelnemersbestand is alleen Nederland gebruikt.",
)
_SUBTOTALS = Text(
    "The membership file has age bands beside single ages. The bands are taken as subtotals, and left out.",
    "Het deelnemersbestand heeft leeftijdsklassen naast losse leeftijden. De klassen zijn opgevat als subtotalen en "
    "weggelaten.",
)
_UNKNOWN = Text(
    "In the membership file, members of unknown age are left out: {count}.",
    "In het deelnemersbestand tellen deelnemers met een onbekende leeftijd niet mee: {count}.",
)
_OPEN_GROUP = Text(
    "The membership file ends with an open group. All in it are given its lowest age, so the fund seems younger.",
    "Het deelnemersbestand eindigt met een open groep. Iedereen daarin krijgt de laagste leeftijd van die groep, dus "
    "het fonds lijkt jonger.",
)
_STEPS = Text(
    "The ages in the membership file go up in steps of five or ten. They are taken as exact ages, not as bands.",
    "De leeftijden in het deelnemersbestand lopen op met vijf of tien. Ze gelden als precieze leeftijden, niet als "
    "klassen.",
)


def read_totals(table: Table, *, by_birth: bool) -> Roll:
    table = table if by_birth else replace(table, key=replace(table.key, fault=_NO_AGE))
    remarks: list[Text] = []
    years = [at for at in table.columns if re.search(labels.YEAR_COLUMN, table.name(at))]
    divisions = [at for at in table.columns if is_division(table, at)]
    rows = _filled_down(table, list(columns.member_rows(table)), [*years, *divisions])
    if not by_birth and not names_ages(table):
        if not could_be_ages([row.cell(table.key_column) for row in rows]):
            raise FileError(_COUNTER)
        remarks.append(_AGES_GUESSED(place=table.first.place(table.key_column)))
    rows = _of_one_date(_of_one_country(table, rows, remarks), years, remarks)
    if not by_birth:
        check_other_ages(table, rows)
        rows, subtotals = in_single_ages(rows, table.key_column, lambda row: tuple(map(row.cell, divisions)))
        remarks += [_SUBTOTALS] if subtotals else []
    keyed = [row for row in rows if table.key.read(row.cell(table.key_column)) is not None]
    paying = [at for at in table.columns if columns.is_payout(table.name(at))]
    figures = [at for at in table.columns if at not in (*years, *paying) and _may_count(table, keyed, at)]
    counting, said = count_columns(table, keyed, figures)
    _check_keyless(table, rows, counting, divisions, remarks)

    others = [at for at in table.columns if at not in (*years, *paying, *counting)]
    groups = [*map(Group, keyed, _keys(table, keyed, by_birth)[0], _everyone(keyed, counting).tolist())]
    # Many dates of birth make up a year.
    may_repeat = by_birth and all(columns.is_count(table.name(at)) or sex_over(table, at) in SEXES for at in counting)
    rows, on_groups = counted_once(table, groups, others, may_repeat=may_repeat)
    keys, on_keys = _keys(table, rows, by_birth)
    counts, paid, on_payouts = _counts_and_payouts(table, rows, counting, paying)
    if not paying:
        on_payouts = columns.overlooked_payouts(table, [*years, *divisions, *_of_counts(table, keyed, counting)])
    remarks += [*said, *on_groups, *on_keys, *on_payouts, *map(in_the_file, table.remarks)]
    return tally(np.array(keys * len(counting), dtype=np.int64), counts, paid, remarks, by_birth=by_birth)


def _may_count(table: Table, rows: list[Row], column: int) -> bool:
    """A column of text counts nothing, and nor does one of codes."""
    has_numbers = any(number_in(row.cell(column), grouped=True) is not None for row in rows[:100])
    return not is_division(table, column) and (has_numbers or columns.is_count(table.name(column)))


def _of_counts(table: Table, rows: list[Row], counting: list[int]) -> list[int]:
    """With the columns for other years or sexes, and row counters."""
    named = [at for at in table.columns if labels.year_in(table.label(at)) or labels.sex_of(table.label(at))]
    return [*counting, *named, *(at for at in table.columns if numbers_rows(table, rows, at))]


def _everyone(rows: list[Row], counting: list[int]) -> Floats:
    everyone: Floats = np.sum([amounts_at(rows, at, required=len(counting) == 1) for at in counting], axis=0)
    return everyone


def _filled_down(table: Table, rows: list[Row], described: list[int]) -> list[Row]:
    """A pivot table writes a label in the first row of its block only."""
    for column in described:
        keys = [row.cell(table.key_column) for row in rows if row.cell(column)]
        if column < table.key_column and 2 * len(keys) <= len(rows):
            for at in range(1, len(rows)):
                if not rows[at].cell(column) and rows[at].cell(table.key_column) != rows[at - 1].cell(table.key_column):
                    rows[at] = with_cell(rows[at], column, rows[at - 1].cell(column))
    return rows


def _of_one_country(table: Table, rows: list[Row], remarks: list[Text]) -> list[Row]:
    for column in (at for at in table.columns if re.search(labels.COUNTRY_COLUMN, table.name(at))):
        countries = {cell for row in rows if re.match(r"\D", cell := row.cell(column))}
        if len(countries) > 1:
            dutch = {country for country in countries if re.search(labels.NETHERLANDS, words(country))}
            if len(dutch) != 1:
                raise FileError(_COUNTRIES)
            rows = [row for row in rows if row.cell(column) in dutch]
            remarks.append(_DUTCH)
    return rows


def _of_one_date(rows: list[Row], years: list[int], remarks: list[Text]) -> list[Row]:
    for column in years:
        dates = {cell: date for cell in {row.cell(column) for row in rows} if (date := date_in(cell))}
        if len(set(dates.values())) > 1:
            newest = latest(dates)
            # Beside dates, a row that has a label in their place adds them up.
            rows = [row for row in rows if row.cell(column) in (*newest, "")]
            remarks.append(LATEST(year=dates[newest[0]].year))
    return rows


def _check_keyless(table: Table, rows: list[Row], counting: list[int], at: list[int], remarks: list[Text]) -> None:
    """A row without an age must say that the age is unknown, or add up other rows."""
    is_keyed = np.array([table.key.read(row.cell(table.key_column)) is not None for row in rows], dtype=bool)
    is_unknowns = np.array([is_unknown(row.cell(table.key_column)) for row in rows], dtype=bool)
    counts = np.nan_to_num(np.sum([amounts_in([row.cell(column) for row in rows]) for column in counting], axis=0))
    is_total = sums_of_runs(counts, is_keyed | is_unknowns)
    by_labels: dict[tuple[str, ...], list[float]] = defaultdict(list)
    unknown: dict[tuple[str, ...], float] = {}
    for row, count, keyed, is_lost in zip(rows, counts, is_keyed, is_unknowns, strict=True):
        if keyed or is_lost:
            by_labels[tuple(map(row.cell, at))].append(count)
        if is_lost and not any(re.search(labels.TOTAL, words(row.cell(column))) for column in at):
            unknown[tuple(map(row.cell, at))] = count
    keyless = np.flatnonzero(~is_keyed & ~is_unknowns)
    for place in keyless:
        own = by_labels[tuple(map(rows[place].cell, at))] if at else []
        if not is_total[place] and not (len(own) > 1 and np.isclose(sum(own), counts[place])):
            raise columns.fault(rows[place], table.key_column, table.key.fault)
    remarks += [total_left_out(rows[place]) for place in keyless[:1]]
    if any(unknown.values()):
        # Without a header, the figure could be an amount or an ID.
        first = rows[int(is_unknowns.argmax())]
        remarks.append(_UNKNOWN(count=COUNT(sum(unknown.values())) if table.header else first.name))


def _keys(table: Table, rows: list[Row], by_birth: bool) -> tuple[list[int], list[Text]]:
    cells = [row.cell(table.key_column) for row in rows]
    if by_birth:
        years, remarks = years_of_birth(cells)
        for row in (row for row, year in zip(rows, years, strict=True) if not year):
            raise columns.fault(row, table.key_column, table.key.fault)
        return years, remarks
    ages = [int(cell.rstrip("+")) for cell in cells]
    steps = [older - age for age, older in pairwise(sorted(set(ages)))]
    doubts = [
        (any(cell.endswith("+") and age < _OLD for cell, age in zip(cells, ages, strict=True)), _OPEN_GROUP),
        (len(steps) > 3 and set(steps) in ({5}, {10}), _STEPS),
    ]
    return ages, [remark for applies, remark in doubts if applies]


def _counts_and_payouts(
    table: Table, rows: list[Row], counting: list[int], paying: list[int]
) -> tuple[Floats, Floats | None, list[Text]]:
    """The rows once for each column that counts."""
    counts = [amounts_at(rows, at) * columns.multiple_in(f"{table.label(at)} {units_of(table, at)}") for at in counting]
    everyone = np.sum(counts, axis=0)
    payouts, remarks = [], []
    for column, count in zip(counting, counts, strict=True):
        own = [at for at in paying if sex_over(table, at) == sex_over(table, column)] if len(counting) > 1 else []
        if payout := columns.payout_in(table, own or paying, of_groups=True):
            amounts = amounts_at(rows, payout.column) * payout.factor
            if payout.is_total and not own:
                # One total for both sexes is shared between them.
                amounts = amounts * count / np.where(everyone, everyone, 1)
            payouts.append(amounts if payout.is_total else amounts * count)
            remarks += payout.remarks
    return np.concatenate(counts), np.concatenate(payouts) if payouts else None, remarks
