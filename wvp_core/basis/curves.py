"""The input that chooses an interest rate curve."""

from typing import Annotated

from ..declare.fields import NONE, File
from ..facts.built_in_curve import BUILT_IN_CURVES
from ..facts.curves import Curve
from ..readers.kinds import CURVE

CurveInput = Annotated[str, File(CURVE, (NONE, *BUILT_IN_CURVES))]


def curve_named(name: str) -> Curve | None:
    if name == NONE:
        return None
    return BUILT_IN_CURVES.get(name) or File(CURVE, ()).load("curve", name)
