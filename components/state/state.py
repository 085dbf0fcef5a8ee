"""Everything that a page shows."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from operator import attrgetter
from typing import Any

from wvp_core.base.language import Language
from wvp_core.declare.inputs import Inputs

from ..pages.page import Example, Page


@dataclass(frozen=True)
class State:
    """`view` is the chart that comes first, where that is not the page's own first chart.

    `name` and `other_name` are what the user calls the plans, or empty. `fund` names the fund whose basis they got,
    and `changed` the parts of that basis that they no longer have. `hold` is the input that the user set last of two
    that move each other, and `wanted` its value by plan, where the plan itself does not tell that.
    """

    plan: Inputs
    language: Language
    other: Inputs | None = None
    editing_other: bool = False
    view: str | None = None
    name: str = ""
    other_name: str = ""
    fund: str = ""
    changed: tuple[str, ...] = ()
    hold: str = ""
    wanted: Mapping[Inputs, float] = field(default_factory=dict, compare=False)

    @property
    def plans(self) -> list[Inputs]:
        return [self.plan] if self.other is None else [self.plan, self.other]

    @property
    def names(self) -> list[str]:
        return [self.name] if self.other is None else [self.name, self.other_name]

    @property
    def edited_name(self) -> str:
        return self.names[-1] if self.editing_other else self.name

    @property
    def edited(self) -> Inputs:
        return self.other if self.other is not None and self.editing_other else self.plan


def shared_values(page: Page[Any, Any], plan: Inputs) -> dict[str, Any]:
    return {name: getattr(plan, name) for name in page.shared_fields}


def with_example(page: Page[Any, Any], state: State, example: Example) -> State:
    """The example's plans, seen the way the user was looking: in the same language and the same kind of euros."""
    shared = shared_values(page, state.plan)
    plan, other = page.example_plans[example.preset]
    return replace(
        state,
        plan=plan.changed(**shared),
        other=None if other is None else other.changed(**shared),
        editing_other=False,
        view=example.view,
        name="",
        other_name="",
        hold="",
        wanted={},
    )


def example_shown(page: Page[Any, Any], state: State) -> str | None:
    """Told from the plans themselves, so that a story never outlives the numbers that it describes."""

    essential = attrgetter(*(name for name in state.plan.declared() if name not in page.shared_fields))

    def essence(plan: Inputs | None) -> object:
        return None if plan is None else essential(plan)

    shown = [essence(state.plan), essence(state.other)]
    for name, example in page.examples.items():
        if page.overview(state.view) or page.overview(example.view):
            if example.view == state.view:
                return name
        else:
            plan, other = page.example_plans[example.preset]
            if (other is None) == (state.other is None) and [essence(plan), essence(other)] == shown:
                return name
    return None
