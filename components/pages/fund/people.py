"""The charts of the members: their ages, and the pension of one of them."""

import numpy as np

from wvp_core.base.language import Text, joined
from wvp_core.base.units import COUNT, EURO, PERCENT, PLAIN
from wvp_core.collective.fund import FundResult

from ...charts.fan import fan
from ...charts.spec import Chart, Gist, Series

_AGE = Text("age", "leeftijd")
_FAN = Text(
    "From {first} at {age} to {range} at {last}",
    "Van {first} op {age} jaar naar {range} op {last} jaar",
)
_RANGE = Text("{low}–{high}", "{low}–{high}")
_SIMULATED = Text(
    "For €100,000, from {count} scenarios; bad weather at the end is accurate to about {error}.",
    "Voor € 100.000, uit {count} scenario's; slecht weer is aan het eind op zo'n {error} nauwkeurig.",
)
_STOPS = Text("Under 2% live longer.", "Nog geen 2% wordt ouder.")


def members(result: FundResult) -> Chart:
    ages, counts, payouts = result.membership()
    average = PLAIN(result.average_age)
    return Chart(
        title=Text("The average member is {age}", "De gemiddelde deelnemer is {age}")(age=average),
        measure=Text("Percent of the members today", "Procent van de deelnemers van nu"),
        x_name=_AGE,
        unit=PERCENT,
        series=(
            Series("members", Text("members", "deelnemers"), ages, counts, "bars"),
            Series("payouts", Text("payouts", "uitkeringen"), ages, payouts, "table_only"),
        ),
        tooltip=Text(
            "Those aged {x} are {members} of the members, and draw {payouts} of the payouts.",
            "Wie {x} jaar zijn, vormen {members} van de deelnemers en ontvangen {payouts} van de uitkeringen.",
        ),
        gist=Gist(Text("Average age", "Gemiddelde leeftijd"), average),
    )


def income(result: FundResult) -> Chart:
    inputs, shown = result.inputs, result.years_with_many_alive
    ages = np.arange(inputs.age, inputs.age + shown, dtype=np.float64)
    low, high = EURO(result.p5[shown - 1]), EURO(result.p95[shown - 1])
    certain = low.say("en") == high.say("en")
    outcome = low if certain else _RANGE(low=low, high=high)
    error = _SIMULATED(count=COUNT(inputs.scenarios), error=EURO(max(result.sampling_error(shown - 1), 1)))
    notes = [error] * (not certain) + [_STOPS] * (shown < len(result.survival))
    return Chart(
        title=_FAN(first=EURO(result.first_payout), age=inputs.age, range=outcome, last=int(ages[-1])),
        measure=Text(
            "A member's monthly pension, nominal",
            "Maandpensioen deelnemer, nominaal",
        ),
        x_name=_AGE,
        unit=EURO,
        series=fan(ages, *(line[:shown] for line in (result.p5, result.p50, result.p95, result.mean))),
        tooltip=Text(
            "At age {x} the median pension is {p50} a month: {p5} in bad weather, {p95} in good weather and {mean} on "
            "average.",
            "Op leeftijd {x} is het pensioen bij verwacht weer {p50} per maand: {p5} bij slecht weer, {p95} bij goed "
            "weer en gemiddeld {mean}.",
        ),
        gist=Gist(Text("Last pension shown", "Laatst getoonde pensioen"), outcome),
        note=joined(notes) if notes else None,
        from_zero=False,
    )
