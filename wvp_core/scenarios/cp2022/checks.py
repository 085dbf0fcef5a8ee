"""Refuses parameters that the simulation cannot take, by the entries at fault."""

from collections.abc import Iterable

import numpy as np

from ...base.errors import FileError
from ...base.language import Text
from ...base.units import PLAIN
from ...facts.built_in_curve import BUILT_IN_CURVES, DNB_2026_10
from ..interface import LONGEST_MATURITY
from .bonds import terms_of
from .model_set import fitted
from .parameters import LAST_YEAR, NAMES, Parameters
from .paths import EQUITY, PRICES, STATE, Block, monthly_drift

# By entry, from 1. Wide enough for any calibration, and narrow enough to catch percentages and lost decimal signs.
_RANGES: dict[int, tuple[float, float]] = {
    **dict.fromkeys(range(1, 45), (-2, 2)),
    **dict.fromkeys(range(8, 21), (-12, 12)),
    **dict.fromkeys((2, 3, 5, 6, 33, 34), (-0.5, 0.5)),
    **dict.fromkeys(range(28, 33), (0, 1e9)),
    **dict.fromkeys((1, 4, 21), (0.0001, 2)),
    7: (0.0001, 12),
}
_TRIAL_SCENARIOS = 50
# In logs, for a year: of equities or prices, and of a bond's rate.
_LARGEST_GAIN, _LARGEST_RATE = 5, 1

_ENTRY = Text("entry {number} ({name})", "parameter {number} ({name})")
_OUT_OF_RANGE = Text(
    "In the parameter sheet, {entry} must lie between {low} and {high}.",
    "In het parameterblad moet {entry} tussen {low} en {high} liggen.",
)
_AT_FAULT = Text(
    "The parameter sheet cannot be simulated: {cause}. Check these entries: {entries}.",
    "Het parameterblad is niet te simuleren: {cause}. Controleer deze parameters: {entries}.",
)
_VARIANCE = Text("ω² may be at most 3 × Kv,v × EPv∞", "ω² mag hoogstens 3 × Kv,v × EPv∞ zijn")
_NO_RETURN = Text(
    "interest and inflation do not return to their mean", "rente en inflatie keren niet terug naar hun gemiddelde"
)
_NO_PRICES = Text("it gives impossible bond prices", "het geeft onmogelijke obligatiekoersen")
_NO_EQUITY = Text("it gives impossible equity returns", "het geeft onmogelijke aandelenrendementen")
_NO_INFLATION = Text("it gives impossible inflation", "het geeft een onmogelijke inflatie")


def entry(number: int) -> Text:
    return _ENTRY(number=number, name=NAMES[number - 1])


def check(parameters: Parameters) -> None:
    """Raises `FileError`."""
    for number, (low, high) in sorted(_RANGES.items()):
        if not low <= parameters.values[number - 1] <= high:
            bounds = {"low": PLAIN.exact(low), "high": PLAIN.exact(high)}
            raise FileError(_OUT_OF_RANGE(entry=entry(number), **bounds))
    if parameters.loadings[0, 0] ** 2 > 3 * parameters.reversion[0, 0] * parameters.mean[0]:
        raise _fault(_VARIANCE, (21, 7, 1))
    if abs(np.linalg.eigvals(monthly_drift(parameters)[0][1:3, 1:3])).max() >= 1:
        raise _fault(_NO_RETURN, range(10, 14))
    if np.linalg.eigvals(parameters.pricing_reversion[1:, 1:]).real.min() <= 0:
        raise _fault(_NO_RETURN, range(17, 21))
    with np.errstate(all="ignore"):
        _check_trial(parameters)


def _check_trial(parameters: Parameters) -> None:
    """A small simulation shows what no single entry does. Comparisons are written so that NaN fails them."""
    no_prices = _fault(_NO_PRICES, (4, 5, 6, 8, 9, *range(14, 28), 29, 30))
    if not all(np.isfinite(terms_of(parameters, real=real).phi).all() for real in (False, True)):
        raise no_prices
    try:
        model = fitted(parameters, BUILT_IN_CURVES[DNB_2026_10], 0.02)
    except np.linalg.LinAlgError:
        raise no_prices from None
    moves = Block(parameters, 0, 0, _TRIAL_SCENARIOS).deviations(LONGEST_MATURITY)
    for psi in (model.psi, model.real_psi):
        widest = abs(model.mean_log_prices).max(axis=0) + abs(psi @ moves[:, STATE]).max(axis=(0, 2))
        if not (widest[1:] <= _LARGEST_RATE * np.arange(1, LAST_YEAR + 1)).all():
            raise no_prices
    if not abs(moves[:, EQUITY]).max() + abs(model.mean_path[:, EQUITY]).max() <= _LARGEST_GAIN:
        raise _fault(_NO_EQUITY, (*range(28, 34), *range(35, 40)))
    if not abs(moves[:, PRICES]).max() <= _LARGEST_RATE:
        raise _fault(_NO_INFLATION, (*range(28, 33), *range(40, 45)))


def _fault(cause: Text, numbers: Iterable[int]) -> FileError:
    return FileError(_AT_FAULT(cause=cause, entries=", ".join(f"{number} ({NAMES[number - 1]})" for number in numbers)))
