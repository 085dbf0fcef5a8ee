"""Keeps the rows of a table of totals in which every member counts once."""

import re
from collections import Counter, defaultdict
from collections.abc import Hashable, Sequence
from dataclasses import dataclass

import numpy as np

from ...base.arrays import Floats
from ...base.errors import FileError
from ...base.language import Text
from ..cells import number_in, words
from ..life_tables import labels
from ..life_tables.ages import is_unknown
from ..rows import Row
from ..tables import Table
from . import columns
from .counting import SEXES
from .sums import total_left_out, totals_among

# Members are split over the labels in such a column, so these can be added up.
DIVISION = (
    rf"{labels.SEX_COLUMN}|status|burgerlijke|marital|marsta|regio|provinc|gemeente|district|woonland|soort|type|kind"
    r"|categor|^(sub)?gro[eu]p|regeling|scheme|plan\b|werkgever|employer|sector|afdeling|kring|fonds|fund|herkomst"
)
_NO_DIVISION = r"obs |conf |flag|bevolking|population|leeftijd|\bage|aantal|number"
_ABROAD = r"buitenland|abroad|overig|other|belgi|duitsland|germany"
# No total has such a name, however well its figures fit.
_PART = r"^(acti[ev]|slaper|gewezen|deferred|ouderdom|partner|nabestaand|wezen|(op|pp|np|wzp)$)"
_WORKING, _RETIRED = r"^(acti[ev]|slaper|gewezen|deferred)", r"^(gepensioneerd|pensioner|retire|pensioengerechtigd)"
_FAR = 30
_MOST_CELLS = 20_000_000

_REPEATED = Text(
    "this age is also in row {other}. Keep one row for each age and sex.",
    "deze leeftijd staat ook in rij {other}. Houd één rij per leeftijd en geslacht over.",
)
_CANNOT_ADD = Text(
    "Ages come back with another label in {place}, and it is not clear that those rows may be added up. If they may, "
    "head it with “group”; if not, keep one series.",
    "Leeftijden komen terug met een ander label in {place}, en het is niet duidelijk of die rijen opgeteld mogen "
    "worden. Zo ja, zet er dan ‘groep’ boven; zo nee, houd dan één reeks over.",
)
_ADDED = Text(
    "In the membership file, the groups under {name} are added up. Remove any that should not count.",
    "In het deelnemersbestand zijn de groepen onder {name} opgeteld. Verwijder wat niet mee hoort te tellen.",
)
_TOTALS_USED = Text(
    "In the membership file, the groups under {name} fall short of their total, so the total is used.",
    "In het deelnemersbestand zijn de groepen onder {name} samen minder dan hun totaal, dus het totaal is gebruikt.",
)


@dataclass(frozen=True, slots=True)
class Group:
    row: Row
    key: int
    count: float

    def labels(self, at: Sequence[int]) -> tuple[str, ...]:
        return tuple(self.row.cell(column).casefold() for column in at)


def is_division(table: Table, column: int) -> bool:
    name = table.name(column)
    return bool(re.search(DIVISION, name)) and not re.search(_NO_DIVISION, name)


def counted_once(
    table: Table, groups: list[Group], others: list[int], *, may_repeat: bool
) -> tuple[list[Row], list[Text]]:
    """`others` are the columns that hold no count, payout or date."""
    groups, remarks = _without_grand_total(groups, others)
    splitting = _splitting(table, groups, others)
    shown_to_add = {column for column in splitting if is_division(table, column) or _holds_sexes(groups, column)}
    # One column at a time finds the margins of a cross table, and all together the subtotals of a hierarchy.
    for at in [[column] for column in splitting] + [splitting] * (len(splitting) > 1):
        before = len(groups)
        groups = _without_totals(table, groups, at, [column for column in splitting if column not in at], remarks)
        shown_to_add.update(at if len(groups) < before and len(at) == 1 else [])
    seen: dict[Hashable, Group] = {}
    for group in groups:
        if (first := seen.setdefault((group.key, group.labels(splitting)), group)) is not group and not may_repeat:
            raise group.row.error(_REPEATED(other=first.row.number))
    for column in splitting:
        if _distinct(groups, [other for other in splitting if other != column]) < len(seen):
            if column not in shown_to_add and not may_repeat:
                raise FileError(_CANNOT_ADD(place=table.first.place(column)))
            if not all(labels.sex_of(label) in SEXES for label in {group.row.cell(column) for group in groups}):
                remarks.append(_ADDED(name=columns.header_of(table, column)))
    return [group.row for group in groups], remarks


def _without_grand_total(groups: list[Group], others: list[int]) -> tuple[list[Group], list[Text]]:
    """It can have a number for its age. A label of its own, or an age far from all others, tells it from chance."""
    whole = sum(group.count for group in groups)
    for group in groups[:1] + groups[-1:]:
        if len(groups) > 2 and np.isclose(2 * group.count, whole) and len({each.key for each in groups}) > 2:
            rest = [each for each in groups if each is not group]
            used = [({each.row.cell(column) for each in rest}, group.row.cell(column)) for column in others]
            has_label = any(
                own not in found and len(found) < len(rest) and number_in(own) is None for found, own in used
            )
            if has_label or min(abs(each.key - group.key) for each in rest) > _FAR:
                return rest, [total_left_out(group.row)]
    return groups, []


def _distinct(groups: list[Group], at: Sequence[int]) -> int:
    return len({(group.key, group.labels(at)) for group in groups})


def _holds_sexes(groups: list[Group], column: int) -> bool:
    return {labels.sex_of(label) for label in {group.row.cell(column) for group in groups}} >= {*SEXES}


def _splitting(table: Table, groups: list[Group], others: list[int]) -> list[int]:
    """The columns that tell rows of one age apart. An ID does so too, but says nothing."""
    found: list[int] = []
    for column in sorted(others, key=lambda column: not is_division(table, column)):
        cells = {group.row.cell(column) for group in groups}
        is_label = is_division(table, column) or any(cell and number_in(cell, grouped=True) is None for cell in cells)
        if is_label and _distinct(groups, [*found, column]) > _distinct(groups, found):
            found.append(column)
    return found


def _without_totals(
    table: Table, groups: list[Group], at: list[int], beside: list[int], remarks: list[Text]
) -> list[Group]:
    names = {name: place for place, name in enumerate(dict.fromkeys(group.labels(at) for group in groups))}
    cells: dict[Hashable, list[Group]] = defaultdict(list)
    for group in groups:
        cells[group.key, group.labels(beside)].append(group)
    if len(names) * len(cells) > _MOST_CELLS:
        return groups
    counts = np.full((len(names), len(cells)), np.nan)
    for place, members in enumerate(cells.values()):
        for group in members:
            counts[names[group.labels(at)], place] = np.nan_to_num(counts[names[group.labels(at)], place]) + group.count
    sexes = [place for name, place in names.items() if len(name) == 1 and labels.sex_of(name[0]) in SEXES]
    by_sum = totals_among(counts, never={*sexes, *_no_totals(list(names))})
    by_name = {place for name, place in names.items() if any(map(_says_total, name))}
    by_size = _holding_everyone(list(names), counts, sexes)
    if unnamed := by_sum - by_name:
        remarks.append(total_left_out(next(group.row for group in groups if names[group.labels(at)] in unnamed)))
    totals, dropped = by_sum | by_name | by_size, set[int]()
    for members in cells.values():
        parts = [group for group in members if names[group.labels(at)] not in totals]
        sums = [group for group in members if names[group.labels(at)] in totals]
        largest = max(sums, key=lambda group: group.count, default=None)
        kept = parts
        if largest and not parts:
            # Without parts here, a subtotal is for the round over all columns to settle.
            kept = sums if beside else [largest]
        elif largest and names[largest.labels(at)] not in by_sum and largest.count > sum(part.count for part in parts):
            kept = [largest]
            remarks.append(_TOTALS_USED(name=columns.header_of(table, at[0])))
        dropped |= {*map(id, members)} - {*map(id, kept)}
    return [group for group in groups if id(group) not in dropped]


def _no_totals(names: list[tuple[str, ...]]) -> list[int]:
    if len(names[0]) > 1:
        # In a cross table, each label also stands beside others; a subtotal has a blank, or a label of its own.
        uses = Counter(part for name in names for part in enumerate(name))
        is_plain = [
            all(label and uses[at, label] > 1 and not _says_total(label) for at, label in enumerate(name))
            for name in names
        ]
        return [place for place, plain in enumerate(is_plain) if plain]
    kinds_of_pension = any(re.match(_PART, name[0]) and not re.match(_WORKING, name[0]) for name in names)
    pattern = _PART if kinds_of_pension else f"{_PART}|{_RETIRED}"
    return [place for place, name in enumerate(names) if re.match(pattern, name[0])]


def _says_total(label: str) -> bool:
    return bool(re.search(labels.TOTAL, words(label))) or labels.sex_of(label) == "unisex"


def _holding_everyone(names: list[tuple[str, ...]], counts: Floats, sexes: list[int]) -> set[int]:
    """The country beside some of its regions, or a group that outnumbers men and women together."""
    sizes = np.nansum(counts, axis=1)
    largest = int(sizes.argmax())
    label = words(" ".join(names[largest]))
    is_country = re.search(labels.NETHERLANDS, label) and not any(re.search(_ABROAD, " ".join(name)) for name in names)
    is_everyone = len(sexes) == 2 and largest not in sexes and sizes[largest] >= 0.9 * sizes[sexes].sum()
    return {largest} if is_country or (is_everyone and not is_unknown(label)) else set()
