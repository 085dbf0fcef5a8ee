"""What a link to another study cannot take along."""

from wvp_core.base.language import Text
from wvp_core.payout.payout.inputs import PayoutInputs

_ONLY_HERE = ("costs", "payments", "partner_pension", "mortality_factor")
_LEFT_OUT = Text(
    "Unlike this plan, that calculation has no costs, monthly payment, partner's pension or own mortality.",
    "Anders dan dit plan kent die berekening geen kosten, maandbetaling, partnerpensioen of eigen sterfte.",
)


def left_behind(inputs: PayoutInputs) -> list[Text]:
    """A warning, if the plan uses any of the inputs that those studies lack."""
    changed = {name for name in _ONLY_HERE if getattr(inputs, name) != PayoutInputs.model_fields[name].default}
    return [_LEFT_OUT] if changed - inputs.idle().keys() else []
