"""The sheet of pots: what the steps add up, by payment and year."""

from collections.abc import Callable
from functools import partial

from wvp_core.base.arrays import Floats
from wvp_core.base.language import Text
from wvp_core.base.units import EURO, FINE_PERCENT, PLAIN, Unit

from ..sheet import Book, Sheet
from .model import POTS, Grid
from .places import Places

_READING = Text(
    "The capital is held as one pot for each payment. A row is a payment h, and a column a year t in which its pot "
    "is invested.",
    "Het kapitaal bestaat uit één potje per uitkering. Een rij is een uitkering h, en een kolom een jaar t waarin dat "
    "potje is belegd.",
)
YEAR = Text("t = {year}", "t = {year}")
_ABSORBED = Text("Part of a shock that the pot takes: q(h − t)", "Deel van een schok dat het potje opvangt: q(h − t)")
_EXPOSURES = Text("The pot's share in equities: q(h − t) ω(t)  (24)", "Aandelen in het potje: q(h − t) ω(t)  (24)")
_VALUES = Text(
    "The pot's expected value V, discounted to year 0  (16), (26)",
    "Verwachte waarde V van het potje, contant gemaakt naar jaar 0  (16), (26)",
)


def write_pots(book: Book, places: Places) -> None:
    model, workings = places.model, places.model.workings
    years = range(model.payments - 1)
    sheet = book.sheet(model.title(POTS), [6, *[14] * max(len(years), 8)])
    sheet.caption(model.title(POTS), _READING)
    sheet.line(("h", "head_right"), *((YEAR(year=year), "head_right") for year in years))
    sheet.freeze(columns=1)

    def absorbed(payment: int, year: int) -> str:
        return places.step("absorption", payment - year)

    def exposure(payment: int, year: int) -> str:
        return f"{places.absorbed.cell(payment, year)}*{places.step('exposure', year)}"

    def pot(payment: int, year: int) -> str:
        if year == 0:
            return f"12*[first_payout]*{places.step('cost', payment)}"
        return f"{places.pots.cell(payment, year - 1)}*EXP({places.exposures.cell(payment, year - 1)}*[premium])"

    write = partial(_grid, sheet, places)
    write(_ABSORBED, places.absorbed, absorbed, workings.plan.absorbed, FINE_PERCENT)
    write(_EXPOSURES, places.exposures, exposure, workings.pot_exposure, FINE_PERCENT)
    write(_VALUES, places.pots, pot, workings.pots, EURO)
    for year in years:
        # A payment that has just been made runs no risk. SUMXMY2 would skip an empty cell.
        sheet.number(places.exposures.top + year, places.exposures.left + year, 0, FINE_PERCENT, "fixed")


def _grid(
    sheet: Sheet,
    places: Places,
    title: Text,
    grid: Grid,
    formula: Callable[[int, int], str],
    values: Floats,
    unit: Unit,
) -> None:
    sheet.text(grid.top - 1, grid.left, title, "heading")
    for payment in range(places.model.payments):
        sheet.number(grid.top + payment, 0, payment, PLAIN, "fixed")
        for year in range(payment):
            cell = places.model.formula(formula(payment, year), values[payment, year])
            sheet.number(grid.top + payment, grid.left + year, cell, unit)
