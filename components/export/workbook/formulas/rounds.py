"""The sheet of rounds: the solver's loop written out, so that no formula is circular.

The first round starts from the exported plan's solution, so as exported every round has that plan's values.
"""

from wvp_core.base.language import Phrase, Text
from wvp_core.base.units import FINE_PERCENT, PLAIN

from ....pages.glossary import FACTOR
from ..sheet import Book, Sheet
from . import equations
from .columns import term_of
from .model import POTS, ROUND_COUNT, ROUNDS, STEPS, Grid
from .places import ROUND_STEPS, Places
from .pots import YEAR

_READING = Text(
    "In this plan the recovery capacity Λ sets the decline, the decline sets the pots, and the pots set Λ. Each round "
    "goes through that once, with pots per €1 of first pension. The sheet {steps} takes the last Λ.",
    "In dit plan bepaalt de herstelcapaciteit Λ de daling, de daling de potjes, en de potjes weer Λ. Elke ronde "
    "doorloopt dat één keer, met potjes per € 1 aanvangsuitkering. Het blad {steps} neemt de laatste Λ over.",
)
_ROUND = Text("Round {number}", "Ronde {number}")
_BEFORE = Text("Λ before", "Λ vooraf")
_AFTER = Text("Λ after (21)", "Λ erna (21)")


def write_rounds(book: Book, places: Places) -> None:
    model = places.model
    sheet = book.sheet(model.title(ROUNDS), [12, *[16] * (len(ROUND_STEPS) - 1), *[11] * model.circular_years])
    sheet.caption(model.title(ROUNDS), _READING(steps=model.title(STEPS)))
    labels: list[Phrase | str] = ["h", *(term_of(key).label for key in ROUND_STEPS[1:])]
    years = (YEAR(year=year) for year in range(model.circular_years))
    sheet.line(*((label, "head_right") for label in labels), *((year, "head_right") for year in years))
    sheet.freeze(columns=1)
    for number in range(ROUND_COUNT):
        grid = places.round(number)
        sheet.text(grid.top - 3, 0, _ROUND(number=number + 1), "heading")
        _policy(sheet, places, number)
        for payment in range(model.payments):
            _payment(sheet, places, grid, payment)


def _policy(sheet: Sheet, places: Places, number: int) -> None:
    model, grid, plan = places.model, places.round(number), places.model.workings.plan
    for row, label in ((-2, _BEFORE), (-1, "ω"), (model.payments, _AFTER)):
        sheet.text(grid.top + row, grid.left - 1, label, "right")
    for year in range(model.circular_years):
        column, capacity = grid.left + year, plan.capacity[year]
        if number == 0:
            sheet.number(grid.top - 2, column, capacity, FINE_PERCENT, "fixed")
        else:
            before = model.formula(places.round(number - 1).cell(model.payments, year), capacity)
            sheet.number(grid.top - 2, column, before, FINE_PERCENT)
        exposure = equations.exposure(model.inputs).formula.format(
            equity_share=places.step("equity_share", year), recovery_capacity=grid.cell(-2, year)
        )
        sheet.number(grid.top - 1, column, model.formula(exposure, plan.exposure[year]), FINE_PERCENT)
        after = equations.capacity(places.absorbed_in(year), grid.down(year + 1, model.payments, year))
        sheet.number(grid.top + model.payments, column, model.formula(after, capacity), FINE_PERCENT)


def _payment(sheet: Sheet, places: Places, grid: Grid, payment: int) -> None:
    model, row = places.model, grid.top + payment
    formulas = _formulas(places, grid, payment)
    sheet.number(row, 0, payment, PLAIN, "fixed")
    for step in (step for step in places.steps if step.key in formulas and payment >= step.first):
        value = step.values[payment - step.first]
        cell = model.formula(formulas[step.key], value) if payment else value
        sheet.number(row, ROUND_STEPS.index(step.key), cell, FINE_PERCENT, "number" if payment else "fixed")
    for year in range(min(payment, model.circular_years)):
        pot = formulas["cost_of_pot"]
        if year:
            absorbed = model.on(POTS, places.absorbed.cell(payment, year - 1))
            pot = f"{grid.cell(payment, year - 1)}*EXP({absorbed}*{grid.cell(-1, year - 1)}*[premium])"
        sheet.number(row, grid.left + year, model.formula(pot, model.workings.pots_per_euro[payment, year]), FACTOR)


def _formulas(places: Places, grid: Grid, payment: int) -> dict[str, str]:
    """By step. A cap on the decline needs only year 0's policy, and so no gain."""
    model, own = places.model, Grid(grid.top, 0)
    cells = {
        **{key: places.step(key, payment) for key in ("weight", "discount", "absorption")},
        **{key: own.cell(payment, column) for column, key in enumerate(ROUND_STEPS)},
        **{f"previous_{key}": own.cell(payment - 1, column) for column, key in enumerate(ROUND_STEPS)},
        "first_exposure": grid.cell(-1),
        "first_equity_share": f"{grid.cell(-2)}*{grid.cell(-1)}",
    }
    used = {"decline": equations.DECLINE[model.inputs.decline_rule], "drop": equations.DROP}
    formulas = {key: each.formula.format_map(cells) for key, each in (used | {"cost_of_pot": equations.COST}).items()}
    if "{level_decline}" in used["decline"].formula:
        absorbed = model.on(POTS, places.absorbed.across(payment, payment))
        formulas["gain"] = f"[premium]*SUMPRODUCT({absorbed},{grid.across(-1, payment)})"
        formulas["level_decline"] = equations.LEVEL_DECLINE.formula.format_map(cells)
    return formulas
