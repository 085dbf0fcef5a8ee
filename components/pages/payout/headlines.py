"""The payout page's four numbers."""

from wvp_core.base.language import Text
from wvp_core.base.units import EURO, PERCENT
from wvp_core.payout.payout.result import PayoutResult
from wvp_core.payout.reporting import Reported

from ..page import Headline
from .axes import when

_FIRST = Text("First pension", "Aanvangsuitkering")
_A_MONTH = Text("a month, before tax", "bruto per maand")
_GAIN = Text("Against a guaranteed pension", "Tegenover een vaste uitkering")
_GUARANTEED = Text("which would be {amount}", "die zou {amount} zijn")
_LATER = Text("Bad weather {when}", "Slecht weer {when}")
_LATER_REAL = Text("Bad weather {when} (real)", "Slecht weer {when} (reëel)")
_IN_THE_LAST_YEAR = Text("a month, in the last year", "per maand, in het laatste jaar")
_ONE_IN_TWENTY = Text("a month; 5% chance of less", "per maand; 5% kans op minder")
_NEXT = Text("Next year, bad weather", "Volgend jaar, slecht weer")
_NEXT_REAL = Text("Next year, bad weather (real)", "Volgend jaar, slecht weer (reëel)")
_UNSPREAD = Text("without spreading {change}", "zonder spreiding {change}")
_NOT_SPREAD = Text("a shock is passed on at once", "een schok telt meteen volledig")


def bad_weather_later(result: Reported, p5: float, *, real: bool) -> Headline:
    label = (_LATER_REAL if real else _LATER)(when=when(result))
    if result.is_last_year:
        return Headline("last_p5", label, p5, EURO, _IN_THE_LAST_YEAR)
    return Headline("reported_p5", label, p5, EURO, _ONE_IN_TWENTY)


def headlines(result: PayoutResult) -> list[Headline]:
    real = result.inputs.real
    unspread = _UNSPREAD(change=PERCENT(result.unsmoothed_bad_weather_change, signed=True))
    return [
        Headline("first_payout", _FIRST, result.first_payout, EURO, _A_MONTH),
        Headline(
            "gain_over_guaranteed",
            _GAIN,
            result.gain_over_guaranteed,
            PERCENT,
            _GUARANTEED(amount=EURO(result.guaranteed_payout)),
            signed=True,
        ),
        bad_weather_later(result, result.reported_p5, real=real),
        Headline(
            "bad_weather_change",
            _NEXT_REAL if real else _NEXT,
            result.bad_weather_change[0],
            PERCENT,
            unspread if result.inputs.smoothing > 1 else _NOT_SPREAD,
            signed=True,
        ),
    ]
