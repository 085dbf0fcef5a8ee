"""The payout page's four numbers."""

from wvp_core.base.language import Text
from wvp_core.base.units import EURO, PERCENT
from wvp_core.payout.payout.result import PayoutResult

from ..page import Headline
from .axes import axis_of

_FIRST = Text("First pension", "Eerste pensioen")
_A_MONTH = Text("a month, before tax", "bruto per maand")
_GAIN = Text("Against a guaranteed pension", "Tegenover een vast pensioen")
_GUARANTEED = Text("which would be {amount}", "dat zou {amount} zijn")
_LAST = Text("Last year, bad weather", "Laatste jaar, slecht weer")
_LAST_REAL = Text("Last year, bad weather (real)", "Laatste jaar, slecht weer (reëel)")
_LATE = Text("Late in life, bad weather", "Hoge leeftijd, slecht weer")
_LATE_REAL = Text("Late in life, bad weather (real)", "Hoge leeftijd, slecht weer (reëel)")
_THEN = Text("a month {when}", "per maand {when}")
_NEXT = Text("Next year, bad weather", "Volgend jaar, slecht weer")
_NEXT_REAL = Text("Next year, bad weather (real)", "Volgend jaar, slecht weer (reëel)")
_UNSPREAD = Text("without spreading {change}", "zonder spreiding {change}")
_NOT_SPREAD = Text("a shock is passed on at once", "een schok telt meteen volledig")


def headlines(result: PayoutResult) -> list[Headline]:
    real, axis = result.inputs.real, axis_of(result)
    last = (_LATE, _LATE_REAL) if axis.is_cut else (_LAST, _LAST_REAL)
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
        Headline("last_p5", last[real], result.p5[axis.last], EURO, _THEN(when=axis.end)),
        Headline(
            "bad_weather_change",
            _NEXT_REAL if real else _NEXT,
            result.bad_weather_change[0],
            PERCENT,
            unspread if result.inputs.smoothing > 1 else _NOT_SPREAD,
            signed=True,
        ),
    ]
