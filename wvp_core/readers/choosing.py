"""Picks the one series that is meant from a file with several sheets, columns, dates or countries."""

import re
from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from functools import partial

from ..base.errors import FileError
from ..base.language import Text
from .across import TurnedRow
from .cells import figure_in, lacks_figure, number_in, words
from .dates import latest
from .quoting import is_category, is_dated_series, listed, quoted_or
from .rows import Row
from .tables import COUNTER, Table, counts_rows, with_advice

MOST_ROWS = 300_000
NETHERLANDS = r"(?<!caribbean )(?<!caribisch )\b(netherlands(?! antilles)|nederland|nld?)\b"
EURO = r"\b(euro?|euro ?(zone|area|gebied)|ea\d*|emu)\b"

_VALUE = r"^(obs )?value$|^waarde$"
_WHEN = r"^(?!maturity|eind)((.* )?date|.*datum|(time )?period(e|en)?|time|year|jaar|month|maand)$"
_WHERE = r"^(country|land|entity|geo|location|ref area|currency|valuta)\b"
_ASIDE = r"status|flag|update|comment|^notes?$|opmerking|^decimals?$|unit mult|^index$"
_SEVERAL_COLUMNS = Text(
    "several columns could hold {what}: {names}. Keep one.",
    "{what} kan in meerdere kolommen staan: {names}. Houd er één over.",
)
_SEVERAL_SERIES = Text(
    "The file holds several series that could be {what}: {names}. Keep one.",
    "Het bestand bevat meerdere reeksen die {what} kunnen zijn: {names}. Houd er één over.",
)
_CHOSEN = Text("Of {count} series, {name} is used.", "Van {count} reeksen is {name} gebruikt.")
_OF_ROW = Text("the one in {row}", "die in {row}")
_LATEST = Text("Of several dates the latest is used: {name}.", "Van meerdere datums is de laatste gebruikt: {name}.")
_LATEST_FILLED = Text(
    "The latest date has no figures, so {name} is used.",
    "De laatste datum heeft geen cijfers, dus {name} is gebruikt.",
)


# How a message names the series that has this label.
_Naming = Callable[[str], Text]


@dataclass(frozen=True)
class Topic:
    """What a reader looks for, by patterns: `named` are its names, and `other` holds something else, as `wrong` says.

    Among the rest each of `preferred` decides in turn.
    """

    what: Text
    named: str
    other: str
    wrong: Text
    preferred: tuple[str, ...]
    by_date: bool = False

    def best(self, labels: Iterable[str]) -> list[str]:
        labels = list(dict.fromkeys(labels))
        fitting = [label for label in labels if not re.search(self.other, words(label))]
        if not fitting:
            raise self.refusal(labels[0])
        kept = narrowed(fitting, self.preferred)
        return latest(kept) if self.by_date else kept

    def refusal(self, label: str) -> FileError:
        """Quotes only the word that shows it, as the rest of a label can be a name."""
        word = re.search(self.other, words(label))
        return FileError(self.wrong(word="=100" if not word or "=" in word[0] else word[0].strip()))

    def remark(self, labels: Iterable[str], chosen: str, name: _Naming) -> list[Text]:
        """Passing over what plainly holds something else is no choice."""
        rivals = {label for label in set(labels) if not re.search(self.other, words(label))}
        dated = narrowed(rivals, self.preferred) if self.by_date else []
        last = latest(dated)
        said = _CHOSEN if last == dated else _LATEST if chosen in last else _LATEST_FILLED
        return [said(count=len(rivals), name=name(chosen))] if len(rivals) > 1 else []


@dataclass(frozen=True)
class Series:
    """The rows with their keys, and the `column` of figures. `about` is what all those rows say in other columns."""

    rows: list[tuple[float, Row]]
    column: int
    label: str
    about: list[str]
    remarks: list[Text]


def narrowed(labels: Iterable[str], patterns: Sequence[str]) -> list[str]:
    """Each pattern in turn keeps the labels that match it, if any do."""
    kept = list(labels)
    for pattern in patterns:
        kept = [label for label in kept if re.search(pattern, words(label))] or kept
    return kept


def best_table(tables: list[Table], topic: Topic) -> Table:
    """Of a workbook's sheets. Those that say what they hold go first, and the first wins a tie."""

    def says(table: Table) -> bool:
        return table.header is not None and table.key_column in table.key.columns_named_in(table.header)

    def heading(table: Table) -> str:
        return " ".join(table.label(at) for at in table.columns[:20])

    tables = [table for table in tables if not re.search(topic.other, words(table.first.sheet))] or tables
    tables = [
        table for table in tables if any(not re.search(topic.other, table.label(at)) for at in table.columns)
    ] or tables
    tables = [
        table for table in tables if re.search(topic.named, words(f"{table.first.sheet} {heading(table)}"))
    ] or tables
    tables = [table for table in tables if says(table)] or tables
    names = narrowed((table.first.sheet for table in tables), topic.preferred)
    name = (latest(names) if topic.by_date else names)[0]
    return next(table for table in tables if table.first.sheet == name)


def one_series(table: Table, rows: list[tuple[float, Row]], topic: Topic) -> Series:
    """Of the table's records: the column that is meant, and in a long table the rows."""
    column, label, remarks = _value_column(table, topic, [row for _, row in rows])
    texts = [at for at in table.columns if at != column and _describes(table, at, rows)]
    if apart := [at for at in texts if _tells_apart(rows, at) or _groups(table, topic, rows, at)]:
        names = [" ".join(dict.fromkeys(filter(None, (row.cell(at).strip("“”") for at in apart)))) for _, row in rows]
        with_figures = [name for name, (_, row) in zip(names, rows, strict=True) if not lacks_figure(row.cell(column))]
        best = topic.best(_unless_a_rival_is_meant(with_figures or names, names, topic))
        kept, name = set(best), _series_naming(table, apart, names, rows)
        rows = [pair for name, pair in zip(names, rows, strict=True) if name in kept]
        if len(best) > 1 and any(_tells_apart(rows, at) for at in apart):
            raise FileError(_SEVERAL_SERIES(what=topic.what, names=listed(map(name, best[:5]), 4)))
        remarks += topic.remark(names, best[0], name)
    about = [shared for at in texts if (shared := _shared_words({row.cell(at) for _, row in rows}))]
    return Series(rows, column, label, about, remarks)


def _series_naming(table: Table, apart: list[int], names: list[str], rows: list[tuple[float, Row]]) -> _Naming:
    """By what the columns of categories say, if that tells it from the others, and else by its first row."""
    firsts = dict(zip(reversed(names), (row for _, row in reversed(rows)), strict=True))
    # Where most rows have a date to themselves, or one has a key twice, the rows may be people.
    places = {(label, key) for label, (key, _) in zip(names, rows, strict=True)}
    is_dated = 2 * len(firsts) <= len(rows) and len(places) == len(rows)
    public = [at for at in apart if is_category(table.name(at))]

    def said(row: Row) -> str:
        return " ".join(dict.fromkeys(filter(None, map(row.cell, public))))

    def name(label: str) -> Text:
        first = firsts[label]
        if is_dated and names.count(label) > 1 and is_dated_series(label):
            return quoted_or(label, first.name, is_safe=True)
        is_safe = names.count(label) > 1 and sum(said(row) == said(first) for row in firsts.values()) == 1
        return quoted_or(said(first) if is_safe else label, _OF_ROW(row=first.name), is_safe=is_safe)

    return name


def _shared_words(cells: set[str]) -> str:
    shared = set.intersection(*(set(cell.split()) for cell in cells)) if cells else set()
    return " ".join(word for word in min(cells, default="").split() if word in shared)


def _unless_a_rival_is_meant(with_figures: list[str], labels: list[str], topic: Topic) -> list[str]:
    """An empty day gives way to the day before, but an empty country not to another country."""
    meant, filled = narrowed(dict.fromkeys(labels), topic.preferred), set(with_figures)
    return with_figures if filled.intersection(meant) else meant


def _value_column(table: Table, topic: Topic, rows: list[Row]) -> tuple[int, str, list[Text]]:
    labels = _labels(table)
    named = [at for at in table.columns if not _is_aside(table, at)]
    numeric = [at for at in named if any(figure_in(row.cell(at)) is not None for row in rows)]
    if len(numeric) > 1:
        unknown = [at for at in numeric if not re.search(rf"\d|{topic.named}|{_VALUE}", words(labels[at]))]
        counters = [at for at in unknown if counts_rows([row.cell(at) for row in rows])]
        numeric = [at for at in numeric if at not in counters] or numeric
    columns = [at for at in numeric if re.search(_VALUE, table.name(at))] or numeric or named
    if not columns:
        # The empty column beyond the table gives the reader a cell to name.
        return max([table.key_column, *table.columns]) + 1, "", []
    blank = [at for at in named if labels[at] and all(lacks_figure(row.cell(at)) for row in rows)]
    filled = [labels[at] for at in columns]
    # An empty column matters only if it could be the one that is meant.
    meant = narrowed([*filled, *(labels[at] for at in blank)], (_VALUE, *topic.preferred))
    blank = [at for at in blank if labels[at] in meant]
    best = topic.best(_unless_a_rival_is_meant(filled, filled + [labels[at] for at in blank], topic))
    chosen = [at for at in columns if labels[at] in best] or [at for at in blank if labels[at] in best][:1]
    if len(chosen) > 1:
        names = listed((table.quote(at, labels[at]) for at in chosen[:5]), 4)
        if isinstance(table.first, TurnedRow):
            raise FileError(_SEVERAL_SERIES(what=topic.what, names=names))
        cause = _SEVERAL_COLUMNS(what=topic.what, names=names)
        raise table.first.error(cause if table.header else with_advice(cause, table.first, chosen[1]))
    rivals = (labels[at] for at in (*columns, *blank))
    return chosen[0], best[0], topic.remark(rivals, best[0], partial(table.quote, chosen[0]))


def _labels(table: Table) -> dict[int, str]:
    """Each header with what is stacked on it. A merged cell, such as a date over two columns, counts for both."""
    columns = table.columns
    left = min([table.key_column, *columns])
    parts: dict[int, list[str]] = {at: [] for at in columns}
    for row in table.above:
        if row is table.header or not row.cell(left) or (len(columns) > 1 and all(map(row.cell, columns))):
            merged, cell = row is not table.header and len(row.filled) > 1, ""
            for at in columns:
                cell = row.cell(at) or (cell if merged else "")
                parts[at] += [cell.removesuffix(" 00:00:00")] if cell else []
    return {at: " ".join(cells) for at, cells in parts.items()}


def _is_aside(table: Table, column: int) -> bool:
    is_numbered = table.header is not None and table.header.cell(column) == "#"
    is_key = table.header is not None and re.search(table.key.header, table.name(column)) and len(table.columns) > 1
    return is_numbered or bool(re.search(f"{COUNTER}|{_WHEN}|{_ASIDE}", table.name(column))) or bool(is_key)


def _describes(table: Table, column: int, rows: list[tuple[float, Row]]) -> bool:
    if re.search(_WHEN, table.name(column)):
        return True
    is_text = all(number_in(row.cell(column)) is None for _, row in rows[:100])
    return is_text and not re.search(f"{_ASIDE}|{table.key.header}", table.name(column))


def _groups(table: Table, topic: Topic, rows: list[tuple[float, Row]], column: int) -> bool:
    """Two countries or dates are two series, even if they have no key in common."""
    cells, name = {row.cell(column) for _, row in rows}, table.name(column)
    is_dated = topic.by_date and re.search(_WHEN, name) and 2 * len(cells) <= len(rows)
    return len(cells) > 1 and all(cells) and bool(is_dated or re.search(_WHERE, name))


def _tells_apart(rows: list[tuple[float, Row]], column: int) -> bool:
    seen: dict[float, set[str]] = defaultdict(set)
    for key, row in rows:
        seen[key].add(row.cell(column))
    return any(len(cells) > 1 for cells in seen.values())
