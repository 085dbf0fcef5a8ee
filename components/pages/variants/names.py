"""The names of the ten variants."""

from wvp_core.base.language import Phrase, Text, joined
from wvp_core.inflation.solidarity import SolidarityInputs
from wvp_core.inflation.variants import VariantsInputs

_STEERINGS = {
    "nominal": Text("Euros", "Euro's"),
    "real_indirect": Text("Prices indirect", "Prijzen indirect"),
    "real_direct": Text("Prices direct", "Prijzen direct"),
    "long_run": Text("Set rise", "Vaste stijging"),
}
_RESERVES = {
    "all_payouts": Text("Direct, reserve for all years", "Direct, reserve voor alle jaren"),
    "any_real_fall": Text("Direct, reserve for any fall", "Direct, reserve bij elke daling"),
    "next_payout": Text("Direct, reserve for one year", "Direct, reserve voor één jaar"),
}
_NO_EQUITIES = Text("no equities", "geen aandelen")


def _name(contract: SolidarityInputs) -> Text:
    if contract.has_reserve:
        return _RESERVES[contract.reserve]
    steering = _STEERINGS[contract.steering]
    return steering if contract.retired_exposure else joined([steering, _NO_EQUITIES], ", ")


def names_of(inputs: VariantsInputs) -> dict[int, Phrase]:
    """By the number that Netspar 243 gives each."""
    return {number: joined([f"{number}.", _name(each)]) for number, each in enumerate(inputs.contracts().values(), 1)}
