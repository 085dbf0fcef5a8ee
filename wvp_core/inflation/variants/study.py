"""Ten variants of the solidarity contract on the same scenarios, from inputs to result."""

from collections.abc import Collection

from ...base.language import Text
from ...declare.study import Preset, Study
from ..solidarity.inputs import VARIANTS
from ..solidarity.legal_checks import legal_checks
from ..solidarity.measures import measures_of
from ..solidarity.population import population_of
from ..solidarity.result import Variant
from ..solidarity.simulation import simulate
from ..solidarity.study import LONG, remarks_on, settle
from .inputs import VariantsInputs
from .result import VariantsResult

_PRESETS: dict[str, Preset[VariantsInputs]] = {
    "all-ages": Preset({"years": 56}),
    "calm": Preset({"economy": "calm"}),
    "surprise": Preset({"economy": "inflation-surprise"}),
    "paper": Preset({"economy": "rate-swing", "full_reserve": "any_real_fall", "years": 56}),
}


def solidarity_variants(inputs: VariantsInputs | None = None) -> VariantsResult:
    """The typed form of `run("solidarity-variants", ...)`."""
    return SOLIDARITY_VARIANTS.run({} if inputs is None else inputs.model_dump(exclude_unset=True))


def _settle(inputs: VariantsInputs, given: Collection[str]) -> tuple[VariantsInputs, list[Text]]:
    settle(inputs.contract(), given)
    return inputs, []


def _compute(inputs: VariantsInputs) -> VariantsResult:
    named = inputs.contracts()
    contracts = list(named.values())
    population, scenarios = population_of(contracts[0]), inputs.scenarios_over(inputs.years)
    records = simulate(contracts, population, scenarios, detailed=False)
    return VariantsResult(
        inputs=inputs,
        remarks=(*scenarios.remarks, *population.remarks, *remarks_on(contracts, records)),
        variants={
            name: Variant(**vars(measures_of(each, record)), law=legal_checks(each, population, scenarios, record))
            for (name, each), record in zip(named.items(), records, strict=True)
        },
        scenario_count=scenarios.count,
    )


SOLIDARITY_VARIANTS = Study(
    "solidarity-variants",
    VariantsInputs,
    _compute,
    _PRESETS,
    _settle,
    lambda inputs: len(VARIANTS) * inputs.scenarios * inputs.years > LONG,
)
