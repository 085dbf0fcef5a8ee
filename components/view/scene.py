"""A state with its results."""

from dataclasses import dataclass
from typing import Any

from wvp_core.base.language import Text
from wvp_core.declare.inputs import Inputs
from wvp_core.scenarios.cp2022.model_set import NOT_DNBS_SET

from ..charts.combine import compared
from ..charts.naming import with_plan_names
from ..charts.spec import Chart
from ..export.captions import fund_named
from ..pages.page import Page
from ..state.actions import Compute
from ..state.state import State, shared_values

_BASIS = Text("Basis: {fund}", "Grondslagen: {fund}")


@dataclass(frozen=True)
class Scene:
    """`results` are those of the plans. `panels` are those of an overview's presets, while one is in view."""

    page: Page[Any, Any]
    state: State
    results: list[Any]
    panels: dict[str, Any]

    @property
    def edited(self) -> Any:
        return self.results[-1 if self.state.editing_other else 0]

    @property
    def charted(self) -> list[Any]:
        return list(self.panels.values()) or self.results

    @property
    def caveats(self) -> list[Text]:
        """What even a file of bare numbers must carry."""
        fund = [_BASIS(fund=fund_named(self.state))] if self.state.fund else []
        return fund + ([NOT_DNBS_SET] if any(NOT_DNBS_SET in result.remarks for result in self.charted) else [])

    def charts(self) -> dict[str, tuple[Text, Chart]]:
        """The charts in view with their topics, in the order in which they stand."""
        view = self.state.view
        if view and (overview := self.page.overview(view)):
            return {view: (overview.topic, overview.chart(self.panels))}
        charts, results = {}, self.page.aligned(self.results)
        for name in self.page.in_order(view):
            card = self.page.cards[name]
            first, *second = (card.chart(result) for result in results)
            chart = with_plan_names(compared(first, *second), self.state.names) if second else first
            charts[name] = (card.topic, chart)
        return charts


def scene_of(page: Page[Any, Any], state: State, compute: Compute) -> Scene:
    return Scene(
        page,
        state,
        results=list(page.together([compute(page.study, plan) for plan in state.plans])),
        panels={name: compute(page.study, plan) for name, plan in _panel_plans(page, state).items()},
    )


def plans_of(page: Page[Any, Any], state: State) -> list[Inputs]:
    """All that `scene_of` computes."""
    return [*state.plans, *_panel_plans(page, state).values()]


def _panel_plans(page: Page[Any, Any], state: State) -> dict[str, Inputs]:
    overview = page.overview(state.view)
    shared = shared_values(page, state.plan)
    return {name: page.study.defaults(name).changed(**shared) for name in (overview.presets if overview else ())}
