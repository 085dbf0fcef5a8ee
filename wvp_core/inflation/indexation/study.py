"""The indexation study, from inputs to result."""

from collections.abc import Collection

import numpy as np

from ... import law
from ...base.language import Text
from ...basis.cohorts import cohorts_from
from ...basis.membership import NEW, STABLE, members_of
from ...declare.study import Preset, Study
from .inputs import FUNDING_RATIO, IndexationInputs
from .result import IndexationResult
from .rules import Promise, expected_inflation, transition_indexation

_YEARS_SHOWN = 11
_PRESETS: dict[str, Preset[IndexationInputs]] = {
    "thin-buffer": Preset({"funding_ratio": 1.08}),
    "normal-year": Preset({"current_inflation": 0.02, "funding_ratio": 1.18}),
}


def indexation(inputs: IndexationInputs | None = None) -> IndexationResult:
    """The typed form of `run("indexation", ...)`."""
    return INDEXATION.run({} if inputs is None else inputs.model_dump(exclude_unset=True))


def _promise(inputs: IndexationInputs, name: str) -> tuple[Promise, tuple[Text, ...]]:
    members = members_of(name, inputs)
    cohorts = cohorts_from(int(members.ages[0]), inputs)
    return Promise.of(inputs, members.payouts @ cohorts.survival(members.ages)), (*members.remarks, *cohorts.remarks)


def _settle(inputs: IndexationInputs, given: Collection[str]) -> tuple[IndexationInputs, list[Text]]:
    """Refuses members or a year that the life table does not serve."""
    _promise(inputs, inputs.members)
    return inputs, []


def _compute(inputs: IndexationInputs) -> IndexationResult:
    own, remarks = _promise(inputs, inputs.members)
    old, young = (_promise(inputs, name)[0] for name in (STABLE, NEW))
    grid = np.arange(round(100 * FUNDING_RATIO.low), round(100 * FUNDING_RATIO.high) + 1) / 100
    # The fund's own ratio comes last.
    ratios = np.append(grid, inputs.funding_ratio)
    fractions = own.fractions(ratios)
    ftk = inputs.current_inflation * fractions
    of_old, of_young = (inputs.current_inflation * promise.fractions(ratios) for promise in (old, young))
    transition = transition_indexation(inputs, ratios)
    expected = expected_inflation(inputs, _YEARS_SHOWN)
    return IndexationResult(
        inputs=inputs,
        remarks=remarks,
        ftk=float(ftk[-1]),
        ftk_old_fund=float(of_old[-1]),
        ftk_young_fund=float(of_young[-1]),
        transition_ftk=float(transition[-1]),
        full_from=own.ratio_for_full,
        full_from_old_fund=old.ratio_for_full,
        full_from_young_fund=young.ratio_for_full,
        full_from_transition=law.TRANSITION_FLOOR.value * (1 + inputs.current_inflation),
        expected_inflation=expected,
        lasting_indexation=fractions[-1] * expected,
        funding_ratios=grid,
        ftk_by_ratio=ftk[:-1],
        old_fund_by_ratio=of_old[:-1],
        young_fund_by_ratio=of_young[:-1],
        transition_by_ratio=transition[:-1],
    )


INDEXATION = Study("indexation", IndexationInputs, _compute, _PRESETS, _settle, is_light=lambda _: True)
