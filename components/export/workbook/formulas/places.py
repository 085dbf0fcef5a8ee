"""Where everything stands, so that the sheets can refer to each other."""

from dataclasses import dataclass

from .equations import Step
from .model import POTS, STEPS, Grid, Model

STEPS_TOP = 5
POTS_TOP = 4
ROUNDS_TOP = 3
ROUND_STEPS = ("horizon", "gain", "level_decline", "decline", "drop")
# A round has a heading, the Λ and ω that it starts from, a row per payment, the Λ that results, and a gap.
_AROUND_A_ROUND = 5


@dataclass(frozen=True)
class Places:
    model: Model
    steps: list[Step]

    def column(self, key: str) -> Grid:
        return Grid(STEPS_TOP, next(column for column, step in enumerate(self.steps) if step.key == key))

    def step(self, key: str, row: int) -> str:
        return self.model.on(STEPS, self.column(key).cell(row))

    def step_range(self, key: str, first: int = 0, rows: int | None = None) -> str:
        return self.model.on(STEPS, self.column(key).down(first, rows or self.model.payments))

    @property
    def absorbed(self) -> Grid:
        return self._on_pots(0)

    @property
    def exposures(self) -> Grid:
        return self._on_pots(1)

    @property
    def pots(self) -> Grid:
        return self._on_pots(2)

    def absorbed_in(self, year: int) -> str:
        """For the pots that are left."""
        return self.model.on(POTS, self.absorbed.down(year + 1, self.model.payments, year))

    def round(self, number: int) -> Grid:
        """Its pots. Rows −2 and −1 hold the Λ and ω that it starts from, and row n the Λ that results."""
        return Grid(ROUNDS_TOP + 3 + number * (self.model.payments + _AROUND_A_ROUND), len(ROUND_STEPS))

    def _on_pots(self, position: int) -> Grid:
        return Grid(POTS_TOP + position * (self.model.payments + 2), 1)
