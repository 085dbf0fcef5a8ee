"""Finds the sheets in a CSV file from the widths of its rows."""

import numpy as np
from numpy.typing import NDArray

from ...base.errors import FileError
from ...base.language import Text
from ...base.units import COUNT
from ...scenarios.dnb_set import EQUITY, INFLATION, STATES
from ...scenarios.interface import LONGEST_MATURITY
from .sheets import MOST_SCENARIOS, Q_SET, TOO_MANY, WIDTHS, YEARS

# Without curves; an older set, without real curves; a whole set.
_LAST_SHEETS = (6, 8, 11)

_CUT_OFF = Text(
    "The file stops at row {row}, before the set is complete. The download may have been cut off: fetch it again.",
    "Het bestand stopt bij rij {row}, voordat de set compleet is. Misschien is de download afgebroken: haal het "
    "opnieuw op.",
)
_WRONG_WIDTH = Text(
    "Row {row} has {found} values, where sheet {sheet} needs {expected}. A value or a row is missing or extra.",
    "Rij {row} heeft {found} waarden, terwijl blad {sheet} er {expected} nodig heeft. Er is een waarde of een rij te "
    "weinig of te veel.",
)
_UNEVEN = Text(
    "Sheets 1 to 3 end at row {row} after {found} rows, which is not three times a number of scenarios. "
    "A row is missing or extra.",
    "De bladen 1 tot en met 3 eindigen bij rij {row} na {found} rijen, en dat is niet drie keer een aantal "
    "scenario's. Er is een rij te weinig of te veel.",
)
_TOO_LONG = Text(
    "From row {row} the file goes on after sheet 11, which is the last in DNB's layout.",
    "Vanaf rij {row} gaat het bestand door na blad 11, het laatste in de indeling van DNB.",
)


def blocks_of(row_widths: list[int], rows: list[int]) -> dict[int, range]:
    """Per sheet, its positions in `rows`, which are line numbers. Rows of 100 alone are the equity sheet."""
    widths = np.array(row_widths)
    is_one_sheet = np.median(widths[:3]) == YEARS
    blocks = {EQUITY: range(len(widths))} if is_one_sheet else _stacked(_scenario_count(widths, rows))
    if len(blocks[EQUITY]) > MOST_SCENARIOS:
        raise FileError(TOO_MANY)
    expected = _widths_of(blocks)
    wrong = np.flatnonzero(widths[: len(expected)] != expected[: len(widths)])
    ends = [block.stop for number, block in blocks.items() if number in _LAST_SHEETS or len(blocks) == 1]
    if not len(wrong) and len(widths) in ends:
        return {number: block for number, block in blocks.items() if block.stop <= len(widths)}

    if len(blocks) > 1 and _has_further_block(widths, blocks):
        raise FileError(Q_SET)
    if len(wrong) and not (wrong[0] == len(widths) - 1 and widths[-1] < expected[wrong[0]]):
        at = int(wrong[0])
        sheet = next(number for number, block in blocks.items() if at in block)
        raise FileError(_WRONG_WIDTH(row=rows[at], found=row_widths[at], sheet=sheet, expected=WIDTHS[sheet]))
    if len(widths) > len(expected):
        raise FileError(_TOO_LONG(row=rows[len(expected)]))
    raise FileError(_CUT_OFF(row=rows[-1]))


def _scenario_count(widths: NDArray[np.int_], rows: list[int]) -> int:
    """The states end where rows of 100 begin. It takes two, as one may be a row that lost a value."""
    returns = np.flatnonzero((widths[:-1] == YEARS) & (widths[1:] == YEARS))
    end = int(returns[0]) if len(returns) else len(widths) - 1
    if len(odd := np.flatnonzero(widths[:end] != WIDTHS[1])):
        at = int(odd[0])
        raise FileError(_WRONG_WIDTH(row=rows[at], found=int(widths[at]), sheet="1–3", expected=WIDTHS[1]))
    if not len(returns):
        raise FileError(_CUT_OFF(row=rows[-1]))
    if end % len(STATES):
        raise FileError(_UNEVEN(row=rows[end - 1], found=COUNT(end)))
    return end // len(STATES)


def _stacked(count: int) -> dict[int, range]:
    blocks, start = {}, 0
    for number in WIDTHS:
        blocks[number] = range(start, start + (count if number <= INFLATION else LONGEST_MATURITY))
        start = blocks[number].stop
    return blocks


def _widths_of(blocks: dict[int, range]) -> NDArray[np.int_]:
    return np.repeat([WIDTHS[number] for number in blocks], [len(block) for block in blocks.values()])


def _has_further_block(widths: NDArray[np.int_], blocks: dict[int, range]) -> bool:
    """Whether this is a set with curves, and one more block of scenarios between or after its sheets."""
    count, expected = len(blocks[EQUITY]), _widths_of(blocks)
    ends = [blocks[number].stop for number in _LAST_SHEETS]
    return len(widths) - count in ends[1:] and any(
        np.isin(widths[start : start + count], (YEARS, YEARS + 1)).all()
        and np.array_equal(np.delete(widths, slice(start, start + count)), expected[: len(widths) - count])
        for start in ends
    )
