"""One sheet of a set, from either kind of file, and the checks that it must pass on its own."""

from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np

from ...base.arrays import Floats
from ...base.errors import FileError
from ...base.language import Text
from ...base.units import COUNT, PLAIN
from ...scenarios.dnb_set import EQUITY, INFLATION, NOMINAL, REAL, STATES
from ...scenarios.interface import LONGEST_MATURITY

PARAMETERS = 0
SCENARIO_SHEETS = (*STATES, EQUITY, INFLATION)
USED = (*SCENARIO_SHEETS, *NOMINAL, *REAL)
YEARS = 100
WIDTHS = {1: 101, 2: 101, 3: 101, 4: 100, 5: 100, 6: 100, 7: 101, 8: 3, 9: 101, 10: 3, 11: 101}
MOST_SCENARIOS = 200_000
# Wide enough for any real set, and narrow enough to catch percentages and lost decimal signs.
_RANGES = {**dict.fromkeys(STATES, (-10, 10)), EQUITY: (-1, 20), INFLATION: (-0.5, 1)}
_TERM_RANGE = (-1000, 1000)
_SAME_START = 1e-6

Q_SET = Text(
    "This is DNB's risk-neutral Q-set, with discount factors. It is meant for valuation, not for projections. "
    "Load the P-set instead.",
    "Dit is de risiconeutrale Q-set van DNB, met disconteringsfactoren. Die is bedoeld voor waardering, niet voor "
    "prognoses. Laad de P-set.",
)
TOO_MANY = Text("A set may have at most {limit} scenarios.", "Een set mag hoogstens {limit} scenario's hebben.")(
    limit=COUNT(MOST_SCENARIOS)
)
_CELL = Text("Sheet {sheet}, row {row}, column {column}", "Blad {sheet}, rij {row}, kolom {column}")
EMPTY = Text("{cell} is empty.", "{cell} is leeg.")
# Calamine gives both as an empty cell.
_NO_VALUE = Text("{cell} is empty or holds an Excel error.", "{cell} is leeg of bevat een Excel-fout.")
_NO_NUMBER = Text("{cell} is not a number.", "{cell} is geen getal.")
_OUT_OF_RANGE = Text(
    "{cell} is not between {low} and {high}. {advice}",
    "{cell} ligt niet tussen {low} en {high}. {advice}",
)
_AS_FRACTIONS = Text(
    "DNB's sheets have no headers and hold fractions: 0.05 for 5%.",
    "De bladen van DNB hebben geen koppen en bevatten fracties: 0,05 voor 5%.",
)
_AS_PUBLISHED = Text(
    "Compare it with the set as DNB published it.", "Vergelijk het met de set zoals DNB die heeft uitgegeven."
)
_WRONG_WIDTH = Text(
    "Sheet {sheet} has {found} columns, where DNB's layout has {expected}.",
    "Blad {sheet} heeft {found} kolommen, terwijl de indeling van DNB er {expected} heeft.",
)
_WRONG_HEIGHT = Text(
    "Sheet {sheet} has {found} rows of numbers, where DNB's layout has one for each of 100 maturities.",
    "Blad {sheet} heeft {found} rijen met getallen, terwijl de indeling van DNB er één heeft voor elk van de 100 "
    "looptijden.",
)
_OTHER_START = Text(
    "{cell} differs from the first row. The first column is year 0, which all scenarios share.",
    "{cell} wijkt af van de eerste rij. De eerste kolom is jaar 0, en dat is in alle scenario's gelijk.",
)
_NOT_RETURNS = Text(
    "The numbers in sheet {sheet} average over 50% a year. A return of 5% must be written 0.05, not 1.05.",
    "De getallen in blad {sheet} zijn gemiddeld meer dan 50% per jaar. Schrijf een rendement van 5% als 0,05, niet "
    "als 1,05.",
)
_SKIPPED = Text(
    "Rows without numbers were skipped in {place}: {count} in all, first row {row}.",
    "In {place} zijn rijen zonder getallen overgeslagen: {count} in totaal, als eerste rij {row}.",
)


@dataclass
class Sheet:
    """`values` is (rows, columns). `rows` and `first_column` place them in the file, counting from 1."""

    number: int
    name: str
    values: Floats
    rows: Sequence[int]
    first_column: int = 1
    remarks: list[Text] = field(default_factory=list)

    @property
    def years(self) -> int | None:
        """How far it reaches. Ψ and the parameters do not run over years."""
        if WIDTHS.get(self.number, 0) < YEARS:
            return None
        return int(self.values.shape[1]) - (WIDTHS[self.number] - YEARS)

    def cell(self, row: int, column: int) -> Text:
        return cell(self.name, self.rows[row], self.first_column + column)

    def check(self) -> None:
        self._check_shape()
        low, high = _RANGES.get(self.number, _TERM_RANGE)
        if not (low < self.values.min() and self.values.max() < high):
            row, column = np.unravel_index(np.argmin((low < self.values) & (self.values < high)), self.values.shape)
            place = self.cell(int(row), int(column))
            advice = _AS_FRACTIONS if self.number in SCENARIO_SHEETS else _AS_PUBLISHED
            limits = {"low": PLAIN.exact(low), "high": PLAIN.exact(high)}
            raise FileError(_OUT_OF_RANGE(cell=place, advice=advice, **limits))
        if self.number == EQUITY and self.values.mean() > 0.5:
            raise FileError(_NOT_RETURNS(sheet=self.name))
        if self.number in STATES and (apart := abs(self.values[:, 0] - self.values[0, 0]) > _SAME_START).any():
            raise FileError(_OTHER_START(cell=self.cell(int(apart.argmax()), 0)))

    def _check_shape(self) -> None:
        height, width = self.values.shape
        expected = WIDTHS[self.number]
        if width > expected or (width < expected and not self.years):
            raise FileError(_WRONG_WIDTH(sheet=self.name, found=width, expected=expected))
        if self.number not in SCENARIO_SHEETS and height != LONGEST_MATURITY:
            raise FileError(_WRONG_HEIGHT(sheet=self.name, found=COUNT(height)))


def cell(sheet: str, row: int, column: int) -> Text:
    return _CELL(sheet=sheet, row=row, column=column)


def number_in(value: object) -> float | None:
    """No number in a set has thousands, so a comma is a decimal sign."""
    if isinstance(value, bool) or not isinstance(value, int | float | str):
        return None
    if not isinstance(value, str):
        return float(value)
    text = value.strip().strip('"').replace(",", ".").replace("−", "-")
    try:
        return None if "_" in text else float(text.removesuffix("%")) / (100 if text.endswith("%") else 1)
    except ValueError:
        return None


def numbers_in(
    cells: Sequence[object], sheet: str, row: int, first_column: int = 1, *, blank: Text = _NO_VALUE
) -> list[float]:
    """The slow way to read a row, which names the cell at fault."""
    numbers = []
    for column, value in enumerate(cells, first_column):
        if (number := number_in(value)) is None:
            fault = _NO_NUMBER if str(value).strip() else blank
            raise FileError(fault(cell=cell(sheet, row, column)))
        numbers.append(number)
    return numbers


def skipped_rows(place: Text, rows: Sequence[int]) -> list[Text]:
    return [_SKIPPED(place=place, count=COUNT(len(rows)), row=rows[0])] if rows else []
