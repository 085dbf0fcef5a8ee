"""An imported set of De Nederlandsche Bank, mapped in memory.

Its folder has `content.json` and one `<sheet number>.npy` per sheet that is used. Sheets of scenarios are stored
transposed, as (years, scenarios), so that a year lies in one piece.
"""

from collections.abc import Iterable, Mapping
from pathlib import Path

import numpy as np

from ..base.arrays import Floats
from ..base.errors import FileError
from ..base.language import Text
from ..facts import stored
from ..facts.curves import Curve
from .cautions import BEFORE_COSTS, bond_swing
from .cp2022.parameters import NAMES, Parameters
from .interface import LONGEST_MATURITY, Part, ScenarioSet, curve_of

STATES = (1, 2, 3)
EQUITY = 4
INFLATION = 6
# The sheets of φ and Ψ.
NOMINAL = (7, 8)
REAL = (11, 10)
SHEETS_OF: dict[Part, tuple[int, ...]] = {
    "equity": (EQUITY,),
    "inflation": (INFLATION,),
    "nominal_curve": (*STATES, *NOMINAL),
    "real_curve": (*STATES, *REAL),
}

_DAMAGED = Text(
    "The stored scenarios are damaged. Delete the set under My fund and load it again.",
    "De bewaarde scenario's zijn beschadigd. Verwijder de set bij Mijn fonds en laad hem opnieuw.",
)


class DnbSet(ScenarioSet):
    """The log price of maturity h in year t is φ[h,t] + Ψ[h]·X[t]. Past the last maturity, its forward rate holds."""

    def __init__(
        self,
        sheets: Mapping[int, Floats],
        scenarios: range,
        years: int,
        opening_state: list[float] | None,
        remarks: tuple[Text, ...],
    ) -> None:
        self.count = len(scenarios)
        self.years = years
        self.parts = parts_in(sheets)
        self.remarks = remarks
        self._sheets = sheets
        self._scenarios = scenarios
        self._columns = slice(scenarios.start, scenarios.stop)
        self._opening_state = opening_state

    def chunk(self, start: int, stop: int) -> "DnbSet":
        return DnbSet(self._sheets, self._scenarios[start:stop], self.years, self._opening_state, self.remarks)

    def equity_returns(self, years: int) -> Floats:
        return self._sheets[EQUITY][:years, self._columns]

    def inflation(self, years: int) -> Floats:
        return self._sheets[INFLATION][:years, self._columns]

    def nominal_prices(self, year: int, horizons: int) -> Floats:
        return self._prices(NOMINAL, year, horizons)

    def real_prices(self, year: int, horizons: int) -> Floats:
        return self._prices(REAL, year, horizons)

    def opening_curve(self) -> Curve | None:
        return opening_curve_in(self._sheets, self._opening_state)

    def _prices(self, pair: tuple[int, int], year: int, horizons: int) -> Floats:
        terms = np.zeros((LONGEST_MATURITY + 1, 1 + len(STATES)))
        terms[1:, 0], terms[1:, 1:] = self._sheets[pair[0]][:, year], self._sheets[pair[1]]
        beyond = np.arange(1, horizons - LONGEST_MATURITY)[:, None]
        terms = np.vstack([terms[:horizons], terms[-1] + beyond * (terms[-1] - terms[-2])])
        log_prices = terms[:, 1:] @ np.stack([self._sheets[number][year, self._columns] for number in STATES])
        log_prices += terms[:, :1]
        prices: Floats = np.exp(log_prices, out=log_prices)
        return prices


class ParameterFile(DnbSet):
    """A workbook without scenarios, whose parameters give an economy to draw them from."""

    parameters: Parameters


def parts_in(numbers: Iterable[int]) -> frozenset[Part]:
    present = set(numbers)
    return frozenset(part for part, needed in SHEETS_OF.items() if present.issuperset(needed))


def opening_curve_in(sheets: Mapping[int, Floats], opening_state: list[float] | None) -> Curve | None:
    if opening_state is None or not all(number in sheets for number in NOMINAL):
        return None
    return curve_of(sheets[NOMINAL[0]][:, 0] + sheets[NOMINAL[1]] @ np.array(opening_state))


def sheet_path(folder: Path, number: int) -> Path:
    return folder / f"{number}.npy"


def open_set(folder: Path) -> DnbSet:
    content = stored.content_of(folder)
    try:
        sheets = {n: np.asarray(np.load(sheet_path(folder, n), mmap_mode="r")) for n in content["sheets"]}
    except (OSError, ValueError, EOFError):
        raise FileError(_DAMAGED) from None
    if "parameters" in content:
        file = ParameterFile(sheets, range(0), 0, content["opening_state"], content["remarks"])
        file.parameters = _stored_parameters(content["parameters"])
        return file
    remarks = (*content["remarks"], *_cautions(sheets, content["opening_state"]))
    return DnbSet(sheets, range(content["count"]), content["years"], content["opening_state"], remarks)


def _stored_parameters(values: object) -> Parameters:
    if not isinstance(values, list) or [type(value) for value in values] != [float] * len(NAMES):
        raise FileError(_DAMAGED)
    return Parameters(tuple(values))


def _cautions(sheets: Mapping[int, Floats], opening_state: list[float] | None) -> list[Text]:
    cautions = [BEFORE_COSTS] if EQUITY in sheets else []
    if opening_state is not None and all(number in sheets for number in NOMINAL):
        cautions += bond_swing(sheets[NOMINAL[0]], sheets[NOMINAL[1]], opening_state)
    return cautions
