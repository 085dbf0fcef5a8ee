"""The result of the funding study."""

from dataclasses import dataclass

from ...base.arrays import Floats
from ...declare.results import Result, Verdict
from .inputs import FundingInputs


@dataclass(frozen=True, kw_only=True, eq=False)
class FundingResult(Result[FundingInputs]):
    """Lists run over the years 0..`years`. A surplus is a fraction of assets, a payment a multiple of the first."""

    study = "funding"

    equilibrium: Verdict
    # None where there is no such limit.
    equilibrium_surplus: float | None
    equilibrium_funding_ratio: float | None
    # The last payment under delay against that under immediate adjustment, minus 1.
    last_payment_gap: float
    funding_ratio: Floats
    surplus: Floats
    delayed_payment: Floats
    immediate_payment: Floats
