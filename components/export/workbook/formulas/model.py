"""One plan's sheets of formulas: their names, and what the plan makes circular."""

import re
from dataclasses import dataclass
from functools import cached_property

from xlsxwriter.utility import quote_sheetname, xl_range, xl_rowcol_to_cell

from wvp_core.base.language import Language, Text, joined
from wvp_core.payout.payout.inputs import PayoutInputs
from wvp_core.payout.payout.result import PayoutResult
from wvp_core.payout.payout.workings import Workings, workings_of

from ..sheet import Formula

CALCULATOR = Text("Calculator", "Rekenblad")
STEPS = Text("Steps", "Stappen")
POTS = Text("Pots", "Potjes")
ROUNDS = Text("Rounds", "Rondes")

# Usual plans need half of these. A cell says so if they are not enough.
ROUND_COUNT = 12
_NAME = re.compile(r"\[(\w+)\]")


@dataclass(frozen=True)
class Model:
    """`letter` tells its sheets from those of other plans, and `prefix` its named cells."""

    result: PayoutResult
    language: Language
    letter: str
    prefix: str

    @property
    def inputs(self) -> PayoutInputs:
        return self.result.inputs

    @cached_property
    def workings(self) -> Workings:
        return workings_of(self.result)

    @property
    def payments(self) -> int:
        return len(self.result.mean)

    @property
    def circular_years(self) -> int:
        """For how many years Λ_t sets the decline, which in turn sets the pots that give Λ_t."""
        rule = self.inputs.decline_rule
        if self.inputs.policy == "sustainable":
            return int(rule == "fund_cap")
        return self.payments - 1 if rule in ("level", "legal_max") else int(rule == "horizon_cap")

    def title(self, sheet: Text) -> Text:
        return joined([sheet, *filter(None, [self.letter])])

    def on(self, sheet: Text, address: str) -> str:
        return f"{self._quoted[sheet.en]}!{address}"

    def formula(self, text: str, value: float | str) -> Formula:
        """`[rate]` in `text` is this plan's cell of that name."""
        return Formula("=" + _NAME.sub(lambda name: self.prefix + name[1], text), value)

    @cached_property
    def _quoted(self) -> dict[str, str]:
        sheets = (CALCULATOR, STEPS, POTS, ROUNDS)
        return {sheet.en: quote_sheetname(self.title(sheet).say(self.language)) for sheet in sheets}


@dataclass(frozen=True)
class Grid:
    """Cells with a row per payment h and a column per year t, from a top left corner."""

    top: int
    left: int

    def cell(self, payment: int, year: int = 0) -> str:
        return str(xl_rowcol_to_cell(self.top + payment, self.left + year))

    def across(self, payment: int, years: int) -> str:
        return str(xl_range(self.top + payment, self.left, self.top + payment, self.left + years - 1))

    def down(self, first: int, payments: int, year: int = 0) -> str:
        return str(xl_range(self.top + first, self.left + year, self.top + payments - 1, self.left + year))
