"""The sheet of steps."""

from wvp_core.base.language import Text

from ..sheet import Book
from . import equations
from .columns import term_of
from .model import POTS, ROUND_COUNT, ROUNDS, STEPS
from .places import Places

_READING = Text(
    "One step a column. Numbers in brackets are equations of Netspar Design Paper 86, here with continuous "
    "compounding; * is its footnote 19. f is the mortality against the table, b the partner's pension and k the "
    "costs. Sums over years and pots are written out on the sheet {pots}. Grey cells are held fixed.",
    "Eén stap per kolom. Nummers tussen haakjes zijn vergelijkingen uit Netspar Design Paper 86, hier met continue "
    "rente; * is voetnoot 19. f is de sterfte tegenover de tafel, b het partnerpensioen en k de kosten. Sommen "
    "over jaren en potjes staan uitgeschreven op het blad {pots}. Grijze cellen liggen vast.",
)


def write_steps(book: Book, places: Places) -> None:
    model, steps = places.model, places.steps
    sheet = book.sheet(model.title(STEPS), [12, *(max(21, len(step.key) + 1) for step in steps[1:])])
    sheet.caption(model.title(STEPS), _READING(pots=model.title(POTS)))
    sheet.line(*((term_of(step.key).label, "head_right") for step in steps))
    sheet.line(*((step.equation.notation, "under_head") for step in steps))
    sheet.line(*((step.key, "under_head") for step in steps))
    sheet.freeze(header_rows=3, columns=1)
    cells = [_cells(places, row) for row in range(model.payments)]
    for column, step in enumerate(steps):
        unit = term_of(step.key).unit
        for row, value in enumerate(step.values.tolist(), step.first):
            if not step.equation.formula or (row == 0 and step.start == "value"):
                sheet.number(sheet.row + row, column, value, unit, "fixed")
            else:
                formula = model.formula(step.equation.formula.format_map(cells[row]), value)
                sheet.number(sheet.row + row, column, formula, unit)


def _cells(places: Places, row: int) -> dict[str, str]:
    """What the gaps of a formula stand for in this row."""
    model = places.model
    columns = {step.key: places.column(step.key) for step in places.steps}
    rows = {"": row, "previous_": row - 1, "next_": row + 1, "first_": 0, "second_": 1}
    cells = {which + key: column.cell(at) for key, column in columns.items() for which, at in rows.items()}
    cells |= {f"all_{key}": columns[key].down(0, model.payments) for key in ("survival", "discount")}
    pots = model.on(POTS, places.pots.down(row + 1, model.payments, row))
    cells["capacity"] = cells["capacity_of_pots"] = equations.capacity(places.absorbed_in(row), pots)
    if row < model.circular_years:
        cells["capacity"] = model.on(ROUNDS, places.round(ROUND_COUNT - 1).cell(model.payments, row))
    for which in ("", "previous_"):
        cells[f"{which}exposures"] = model.on(POTS, places.exposures.across(rows[which], row))
    return cells
