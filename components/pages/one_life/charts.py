"""One life as a fan, and what each of its two choices does in bad weather."""

from dataclasses import replace

import numpy as np

from wvp_core.base.language import Text
from wvp_core.base.units import PERCENT, Unit
from wvp_core.lifecycle.one_life import OneLifeResult

from ...charts.fan import fan
from ...charts.spec import Chart, Gist, Prelude, Series

TIMES = Unit("×", decimals=1)

_AGE = Text("age", "leeftijd")
_TITLE = Text(
    "A capital of {capital} the pension base buys a pension of {first} (median)",
    "Een kapitaal van {capital} de grondslag koopt {first} pensioen (mediaan)",
)
_MEASURE = Text("In purchasing power, against the pension base", "In koopkracht, ten opzichte van de grondslag")
_SAVING = Text("Saving:\ncapital", "Opbouw:\nkapitaal")
_RETIRED = Text("Retired:\nyearly pension", "Uitkering:\npensioen per jaar")
_CAPITAL = Text("capital, {line}", "kapitaal, {line}")
_CAPITAL_TOOLTIP = Text(
    "At {x} the median capital is {capital_p50} the pension base: {capital_p5} in bad weather, {capital_p95} in good "
    "weather and {capital_mean} on average.",
    "Op leeftijd {x} is het kapitaal bij verwacht weer {capital_p50} de grondslag: {capital_p5} bij slecht weer, "
    "{capital_p95} bij goed weer en gemiddeld {capital_mean}.",
)
_TOOLTIP = Text(
    "At {x} the median pension is {p50} of the pension base: {p5} in bad weather, {p95} in good weather and {mean} on "
    "average.",
    "Op leeftijd {x} is het pensioen bij verwacht weer {p50} van de grondslag: {p5} bij slecht weer, {p95} bij goed "
    "weer en gemiddeld {mean}.",
)
_FIRST = Text("First pension (median)", "Eerste pensioen (mediaan)")
_NOTE = Text(
    "The plan aims at euros, so inflation costs purchasing power. The chart ends when 2% of retirees are left.",
    "Het plan stuurt op euro's, dus inflatie kost koopkracht. De grafiek stopt als nog 2% van de gepensioneerden "
    "leeft.",
)
_ALIVE = Text("retirees still alive", "gepensioneerden nog in leven")
_AT_LEAST = Text("bad weather, sampling error: from", "slecht weer, steekproeffout: van")
_AT_MOST = Text("bad weather, sampling error: to", "slecht weer, steekproeffout: tot")

_SAVING_WINS = Text("In bad weather the floor matters most", "Bij slecht weer telt de ondergrens het meest")
_PAYOUT_WINS = Text("In bad weather the payout plan matters most", "Bij slecht weer telt het uitkeringsplan het meest")
_EVEN = Text("In bad weather both choices matter alike", "Bij slecht weer tellen beide keuzes even zwaar")
_NEITHER = Text("In bad weather neither choice matters", "Bij slecht weer maakt geen van beide keuzes uit")
_BAD_MEASURE = Text("Pension in bad weather (5%), real", "Pensioen bij slecht weer (5%), reëel")
_OWN = Text("this plan", "dit plan")
_TRADITIONAL = Text("no floor", "geen ondergrens")
_FIXED = Text("fixed pension", "vast pensioen")
_BAD_TOOLTIP = Text(
    "At {x} the pension in bad weather is {p5} of the pension base. Without the floor it would be {traditional}, and "
    "with a fixed pension {fixed}.",
    "Op leeftijd {x} is het pensioen bij slecht weer {p5} van de grondslag. Zonder ondergrens zou het {traditional} "
    "zijn, en met een vast pensioen {fixed}.",
)
_LIFETIME = Text("Bad weather, for life", "Slecht weer, levenslang")
_BAD_NOTE = Text(
    "Each other line undoes one choice: the floor while saving, or the variable pension after it.",
    "Elke andere lijn draait één keuze terug: de ondergrens in de opbouw, of het variabele pensioen erna.",
)


def life(result: OneLifeResult) -> Chart:
    shown = slice(result.years_with_many_alive)
    ages = result.retired_ages[shown]
    capital = fan(result.saving_ages, result.capital_p5, result.capital_p50, result.capital_p95, result.capital_mean)
    return Chart(
        title=_TITLE(capital=TIMES(result.capital_p50[-1]), first=PERCENT(result.p50[0], 0)),
        measure=_MEASURE,
        x_name=_AGE,
        unit=PERCENT,
        series=(
            *(
                replace(line, key=f"capital_{line.key}", name=_CAPITAL(line=line.name), in_prelude=True)
                for line in capital
            ),
            *fan(ages, result.p5[shown], result.p50[shown], result.p95[shown], result.mean[shown]),
            Series("p5_low", _AT_LEAST, ages, result.p5_low[shown], "table_only"),
            Series("p5_high", _AT_MOST, ages, result.p5_high[shown], "table_only"),
            Series("alive", _ALIVE, ages, result.survival[shown], "table_only"),
        ),
        prelude=Prelude(_SAVING, _RETIRED, TIMES, _CAPITAL_TOOLTIP),
        tooltip=_TOOLTIP,
        gist=Gist(_FIRST, PERCENT(result.p50[0])),
        note=_NOTE,
    )


def bad_weather(result: OneLifeResult) -> Chart:
    shown = slice(result.years_with_many_alive)
    ages = result.retired_ages[shown]
    # A line that coincides with the plan's own would only hide it.
    saves, varies = (not np.allclose(line, result.p5) for line in (result.traditional_p5, result.fixed_pension_p5))
    return Chart(
        title=_which_matters(result),
        measure=_BAD_MEASURE,
        x_name=_AGE,
        unit=PERCENT,
        series=(
            Series("p5", _OWN, ages, result.p5[shown]),
            Series(
                "traditional", _TRADITIONAL, ages, result.traditional_p5[shown], "second" if saves else "table_only"
            ),
            Series("fixed", _FIXED, ages, result.fixed_pension_p5[shown], "third" if varies else "table_only"),
        ),
        tooltip=_BAD_TOOLTIP,
        gist=Gist(_LIFETIME, PERCENT(result.lifetime_p5)),
        note=_BAD_NOTE,
        from_zero=False,
    )


def _which_matters(result: OneLifeResult) -> Text:
    """By the headlines as they are shown."""
    saving, payout = (abs(PERCENT.rounded(effect)) for effect in (result.saving_effect, result.payout_effect))
    if saving == payout:
        return _EVEN if saving else _NEITHER
    return _SAVING_WINS if saving > payout else _PAYOUT_WINS
