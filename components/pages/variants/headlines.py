"""The best of the variants that fail no legal check."""

from wvp_core.base.language import Text, joined
from wvp_core.base.units import PERCENT
from wvp_core.inflation.variants import VariantsResult

from ..page import Headline
from .names import names_of

_BEST = {
    "start_change": Text("Best legal start, against 70% of salary", "Beste wettige start, t.o.v. 70% van het loon"),
    "inflation_kept_p50": Text("Most purchasing power kept within the law", "Meeste koopkracht behouden binnen de wet"),
    "inflation_kept_p5": Text(
        "Most purchasing power kept in bad weather", "Meeste koopkracht behouden bij slecht weer"
    ),
}
_DOUBTFUL = Text("{variant} (doubtful)", "{variant} (twijfelachtig)")
_PASSED_OVER = Text(
    "variant {number} gives {value} but fails a check", "variant {number} geeft {value} maar voldoet niet"
)
_NONE_LEGAL = Text("every variant fails a check", "geen enkele variant voldoet")


def headlines(result: VariantsResult) -> list[Headline]:
    table, variants = result.to_frame(), list(result.variants.values())
    names = names_of(result.inputs)

    def best(name: str, label: Text) -> Headline:
        every, signed = table[name], name == "start_change"
        legal = every[table["legal"] == 1]
        if legal.empty:
            return Headline(name, label, None, PERCENT, _NONE_LEGAL, signed)
        number = int(legal.index[int(legal.argmax())])
        doubtful = any(verdict.holds is None for verdict in variants[number - 1].law.values())
        detail = [_DOUBTFUL(variant=names[number]) if doubtful else names[number]]
        if PERCENT.rounded(every.max()) > PERCENT.rounded(legal.max()):
            detail.append(_PASSED_OVER(number=int(every.argmax()) + 1, value=PERCENT(every.max(), signed=signed)))
        return Headline(name, label, float(legal.max()), PERCENT, joined(detail, "; "), signed)

    return [best(name, label) for name, label in _BEST.items()]
