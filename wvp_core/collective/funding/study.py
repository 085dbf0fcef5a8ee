"""The funding study, from inputs to result."""

import numpy as np

from ...base.arrays import Floats
from ...base.language import Text
from ...declare.study import Preset, Study
from .equilibrium import equilibrium_of
from .inputs import FundingInputs
from .result import FundingResult

_PRESETS: dict[str, Preset[FundingInputs]] = {
    "slow-against-fast": Preset({}, against=lambda _: {"adjustment": 0.3}),
    "no-equilibrium": Preset({"asset_return": 0.0, "discount_rate": 0.03, "adjustment": 0.02}),
}
_OPENING_GAP = Text(
    "Immediate adjustment starts from a funding ratio of 100%, so only the delayed pension shares in the opening "
    "surplus or deficit.",
    "Directe aanpassing begint bij een dekkingsgraad van 100%, dus alleen het vertraagde pensioen deelt in het "
    "overschot of tekort van het begin.",
)


def funding(inputs: FundingInputs | None = None) -> FundingResult:
    """The typed form of `run("funding", ...)`."""
    return FUNDING.run({} if inputs is None else inputs.model_dump(exclude_unset=True))


def _liabilities(inputs: FundingInputs, assets: Floats) -> Floats:
    """L_t = (1+g) L_{t−1} + α (A_{t−1} − L_{t−1}), from L_0 = 1 (9). Both are (years + 1,)."""
    owed = [1.0]
    for held in assets[:-1].tolist():
        owed.append((1 + inputs.discount_rate) * owed[-1] + inputs.adjustment * (held - owed[-1]))
    return np.array(owed)


def _compute(inputs: FundingInputs) -> FundingResult:
    years = np.arange(inputs.years + 1, dtype=np.float64)
    growth = (1 + inputs.asset_return) ** years
    assets = inputs.funding_ratio * growth
    liabilities = _liabilities(inputs, assets)
    declined = (1 - inputs.fixed_decline / (1 + inputs.discount_rate)) ** years
    equilibrium = equilibrium_of(inputs)
    return FundingResult(
        inputs=inputs,
        remarks=() if inputs.funding_ratio == 1 else (_OPENING_GAP,),
        equilibrium=equilibrium.verdict,
        equilibrium_surplus=equilibrium.surplus,
        equilibrium_funding_ratio=equilibrium.funding_ratio,
        last_payment_gap=float(liabilities[-1] / growth[-1] - 1),
        funding_ratio=assets / liabilities,
        surplus=1 - liabilities / assets,
        delayed_payment=declined * liabilities,
        immediate_payment=declined * growth,
    )


FUNDING = Study("funding", FundingInputs, _compute, _PRESETS, is_light=lambda _: True)
