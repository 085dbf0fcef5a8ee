"""Picks one series from a download that holds several countries, indicators or variants."""

import re
from typing import Literal

from ...base.errors import FileError
from ...base.language import Text
from ..cells import is_error, number_in, words
from ..quoting import is_category, listed, quoted_or
from ..rows import Row
from ..tables import Table
from . import labels
from .ages import is_age_label

Measure = Literal["deaths", "survivors", "rates"]
MEASURES: dict[Measure, str] = {"deaths": labels.DEATHS, "survivors": labels.SURVIVORS, "rates": labels.RATES}

_SAMPLE = 200
_INDICATOR = r"indic|measure|onderwerp|topic|element|variab|function|unit|eenheid|statistic"
_CENTRAL = r"^(medium|prognose|principal|baseline|bsl|mw00000)\b"
_SEVERAL = Text(
    "Column {column} holds several series, such as {labels}. Keep the rows of one.",
    "Kolom {column} bevat meerdere reeksen, zoals {labels}. Houd de rijen van één reeks over.",
)
_OF_ROW = Text("the one in {row}", "die in {row}")
_CHOSEN = Text(
    "The life table's file holds several series, of which {label} is used.",
    "Het bestand met de sterftetafel bevat meerdere reeksen, waarvan {label} is gebruikt.",
)


def measure_in(label: str) -> Measure | None:
    return next((measure for measure, pattern in MEASURES.items() if re.search(pattern, label)), None)


def columns_of_labels(table: Table, rows: list[Row]) -> list[int]:
    """Those with text where others have figures."""
    sample = [row for row in rows[:_SAMPLE] if is_age_label(row.cell(table.key_column))]
    found = []
    for column in table.columns:
        cells = {row.cell(column) for row in sample}.difference(labels.MISSING)
        if cells and not any(number_in(cell, grouped=True) is not None or is_error(cell) for cell in cells):
            found += [] if measure_in(table.name(column)) else [column]
    return found if len(found) < len(table.columns) else []


def one_series(
    table: Table, rows: list[Row], groups: list[int], described: list[int]
) -> tuple[list[Row], str, list[Text]]:
    """The rows, what their labels say that the figures are, and remarks. `groups` are the columns of sex and year."""
    if not described:
        return rows, "", []
    aged = {cell for cell in {row.cell(table.key_column) for row in rows} if is_age_label(cell)}

    def splits(column: int) -> bool:
        cells = {tuple(map(row.cell, (column, table.key_column, *groups))) for row in body}
        is_country = re.search(labels.COUNTRY_COLUMN, table.name(column)) and len({cell[0] for cell in cells}) > 1
        return bool(is_country) or len(cells) > len({cell[1:] for cell in cells})

    def name(column: int, label: str) -> Text:
        first = next(row for row in body if row.cell(column) == label)
        return quoted_or(label, _OF_ROW(row=first.name), is_safe=is_category(table.name(column)))

    body, remarks = [row for row in rows if row.cell(table.key_column) in aged], []
    for column in described:
        if splits(column) and (label := _preferred(list({row.cell(column) for row in body}))):
            others = {row.cell(column) for row in body} - {label}
            rows, body = ([row for row in each if row.cell(column) not in others] for each in (rows, body))
            remarks.append(_CHOSEN(label=name(column, label)))
    for column in filter(splits, described):
        found = list(dict.fromkeys(row.cell(column) for row in body))[:3]
        raise FileError(_SEVERAL(column=column + 1, labels=listed((name(column, label) for label in found), 3)))
    named = [column for column in described if re.search(_INDICATOR, table.name(column))]
    return rows, words(" ".join(row.cell(column) for row in body[:1] for column in named)), remarks


def _preferred(found: list[str]) -> str | None:
    """The best measure, the Netherlands, the central forecast or everyone together."""
    for pattern in (*MEASURES.values(), labels.NETHERLANDS, _CENTRAL, labels.TOTAL):
        matching = [label for label in found if re.search(pattern, words(label))]
        matching = [label for label in matching if not re.search(labels.OTHER, words(label))]
        if matching:
            return matching[0] if len(matching) == 1 else None
    return None
