"""What differs by age: the measures against the board's limits, and who pays for the reserve."""

from dataclasses import dataclass, replace

import numpy as np

from wvp_core.base.language import Text, joined, verbatim
from wvp_core.base.units import PERCENT
from wvp_core.basis.membership import RETIREMENT_AGE
from wvp_core.scheme.attitude import LIMITS
from wvp_core.scheme.scheme.result import SchemeResult

from ...charts.spec import Chart, Gist, Series
from .labels import CUT_SIZE, MEASURES
from .lines import WEATHER, baseline, own_name, tooltip

_AGE_NOW = Text("age now", "huidige leeftijd")
_LIMIT = Text("limit", "grens")
_FROM = Text("sampling error: from", "steekproeffout: van")
_TO = Text("sampling error: to", "steekproeffout: tot")
_FLOOR = Text("limit at 67", "grens op 67")
_DOT = verbatim("● {name}")
_FROM_67 = verbatim("{measure} (67+)")
_AT_67 = Text("{measure} at 67", "{measure} op 67 jaar")
_UP_TO = Text("up to {value}", "tot {value}")
_TITLE = verbatim("{subject}: {value}, {verdict}")
# By whether the limit holds, and whether that is close.
_VERDICTS = {
    (True, False): Text("within limit", "binnen grens"),
    (True, True): Text("just within limit", "nipt binnen grens"),
    (False, True): Text("just outside limit", "nipt buiten grens"),
    (False, False): Text("outside limit", "buiten grens"),
}
_TOOLTIP = Text(
    "For someone who is {x} now it is {value} (sampling error: {low} to {high}).",
    "Voor wie nu {x} is, is het {value} (steekproeffout: {low} tot {high}).",
)
_CUT_TOOLTIP = Text(
    "Someone who is {x} now sees a cut in {value} of years (sampling error: {low} to {high}), of {size} on average.",
    "Wie nu {x} is, ziet in {value} van de jaren een verlaging (steekproeffout: {low} tot {high}), van gemiddeld "
    "{size}.",
)
_BAND = Text("Band: sampling error.", "Band: steekproeffout.")


@dataclass(frozen=True)
class _Words:
    measure: Text
    note: Text


_STATUTORY = Text("Statutory measure, as we read the law", "Wettelijke maatstaf, zoals wij de wet lezen")
_WORDS = {
    "cut_chance": _Words(
        Text("Share of years with a cut in euros", "Deel van de jaren met een verlaging"),
        Text("In the first 15 years of pension.", "In de eerste 15 pensioenjaren."),
    ),
    "yearly_risk": _Words(
        _STATUTORY,
        Text(
            "How far purchasing power lies under the median in bad weather, after one year.",
            "Hoe ver de koopkracht na één jaar bij slecht weer onder de mediaan ligt.",
        ),
    ),
    "long_term_risk": _Words(
        _STATUTORY,
        Text(
            "How far a life's average purchasing power lies under the median in bad weather.",
            "Hoe ver de gemiddelde koopkracht over een leven bij slecht weer onder de mediaan ligt.",
        ),
    ),
    "expectation": _Words(
        _STATUTORY,
        Text(
            "A life's median purchasing power, against a risk-free real pension.",
            "De mediane koopkracht over een leven, tegenover een risicovrij reëel pensioen.",
        ),
    ),
}

_EFFECT = Text("The reserve's effect on the lifetime real pension", "Effect van de reserve op het reële pensioen")
_NONE_PAYS = Text(
    "At the median no age pays for the reserve", "Bij verwacht weer betaalt geen leeftijd voor de reserve"
)
_PAYS_MOST = Text(
    "Age {age} pays most for the reserve: {loss} at the median",
    "De reserve kost wie {age} is naar verwachting het meest: {loss}",
)
_NO_RESERVE = Text("There is no reserve, so nobody pays or gains", "Er is geen reserve, dus niemand betaalt of wint")
_GAINS = Text("In bad weather, age {age} gains most: {gain}.", "Bij slecht weer wint wie {age} is het meest: {gain}.")
_NOBODY_GAINS = Text("No age gains in bad weather.", "Bij slecht weer wint geen enkele leeftijd.")
_BELOW_ZERO = Text("Below zero an age pays, above zero it gains.", "Onder nul betaalt een leeftijd, boven nul wint ze.")
_LARGEST_LOSS = Text("Largest loss to the reserve at the median", "Grootste verlies aan de reserve bij verwacht weer")
_EFFECT_TOOLTIP = Text(
    "For someone who is {x} now, the reserve changes the pension by {p50} at the median and by {p5} in bad weather.",
    "Voor wie nu {x} is, verandert de reserve het pensioen met {p50} bij verwacht weer en met {p5} bij slecht weer.",
)


def measure(name: str, result: SchemeResult) -> Chart:
    """One of `LIMITS`, with and without the reserve."""
    ages, verdict, words = result.by_age.age, result.attitude[name], _WORDS[name]
    values, errors = getattr(result.by_age, name), getattr(result.sampling_error_by_age, name)
    is_floor, is_cut = name == "expectation", name == "cut_chance"
    judged = ages[ages == RETIREMENT_AGE if is_floor else ages >= RETIREMENT_AGE]
    bound = Series("limit", _LIMIT, judged, np.full(len(judged), getattr(result.inputs, LIMITS[name])), "limit")
    sentence = _CUT_TOOLTIP if is_cut else _TOOLTIP
    subject = (_AT_67 if is_floor else _FROM_67)(measure=MEASURES[name])
    value = PERCENT(verdict.value) if is_floor else _UP_TO(value=PERCENT(verdict.value))
    return Chart(
        title=_TITLE(subject=subject, value=value, verdict=_VERDICTS[bool(verdict.holds), verdict.close]),
        measure=words.measure,
        x_name=_AGE_NOW,
        unit=PERCENT,
        series=(
            Series("value", own_name(result), ages, values),
            Series("high", _TO, ages, values + errors, "margin", labelled=False),
            Series("low", _FROM, ages, np.maximum(values - errors, 0), "margin", labelled=False),
            *baseline(result, ages, getattr(result.without_reserve.by_age, name)),
            replace(bound, name=_FLOOR, label=_DOT(name=_FLOOR)) if is_floor else bound,
            *([Series("size", CUT_SIZE, ages, result.by_age.cut_size, "table_only")] if is_cut else []),
        ),
        tooltip=tooltip(result, sentence),
        compared_tooltip=sentence,
        gist=Gist(subject, value),
        note=joined([words.note, _BAND]),
        from_zero=not is_floor,
    )


def reserve_effect(result: SchemeResult) -> Chart:
    ages, bad, median = result.by_age.age, result.by_age.reserve_effect_p5, result.by_age.reserve_effect_p50
    loss = max(-float(median.min()), 0)
    title = _PAYS_MOST(age=int(ages[median.argmin()]), loss=PERCENT(loss)) if PERCENT.rounded(loss) else _NONE_PAYS
    gains = _GAINS(age=int(ages[bad.argmax()]), gain=PERCENT(bad.max()))
    note = joined([_BELOW_ZERO, gains if PERCENT.rounded(bad.max()) > 0 else _NOBODY_GAINS])
    return Chart(
        title=title if result.inputs.has_reserve else _NO_RESERVE,
        measure=_EFFECT,
        x_name=_AGE_NOW,
        unit=PERCENT,
        series=(Series("p50", WEATHER["p50"], ages, median, "bars"), Series("p5", WEATHER["p5"], ages, bad, "second")),
        tooltip=_EFFECT_TOOLTIP,
        gist=Gist(_LARGEST_LOSS, PERCENT(loss)),
        note=note if result.inputs.has_reserve else None,
        compared_note=_BELOW_ZERO,
    )
