"""One life as a fan, and what each of its two choices does in bad weather."""

from dataclasses import replace

import numpy as np

from wvp_core.base.language import Text
from wvp_core.base.units import EURO, PERCENT
from wvp_core.lifecycle.one_life import OneLifeResult

from ...charts.fan import fan
from ...charts.spec import Chart, Gist, Prelude, Series

_AGE = Text("age", "leeftijd")
_TITLE = Text(
    "A salary of {salary} saves {capital} and buys {first} a month (median)",
    "Een salaris van {salary} levert {capital} op, goed voor {first} per maand (mediaan)",
)
_MEASURE = Text("In today's euros, without the state pension", "In euro's van nu, zonder AOW")
_SAVING = Text("Saving:\ncapital", "Opbouw:\nkapitaal")
_RETIRED = Text("Retired:\npension a month", "Uitkering:\npensioen per maand")
_CAPITAL = Text("capital, {line}", "kapitaal, {line}")
_CAPITAL_TOOLTIP = Text(
    "At {x} the median capital is {capital_p50}: {capital_p5} in bad weather, {capital_p95} in good "
    "weather and {capital_mean} on average.",
    "Op leeftijd {x} is het kapitaal bij verwacht weer {capital_p50}: {capital_p5} bij slecht weer, "
    "{capital_p95} bij goed weer en gemiddeld {capital_mean}.",
)
_TOOLTIP = Text(
    "At {x} the median pension is {p50} a month: {p5} in bad weather, {p95} in good weather and {mean} on average.",
    "Op leeftijd {x} is het pensioen bij verwacht weer {p50} per maand: {p5} bij slecht weer, {p95} bij goed "
    "weer en gemiddeld {mean}.",
)
_FIRST = Text("First pension (median)", "Aanvangsuitkering (mediaan)")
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
_BAD_MEASURE = Text("A month, in today's euros", "Per maand, in euro's van nu")
_OWN = Text("this plan", "dit plan")
_TRADITIONAL = Text("no floor", "geen grens")
_FIXED = Text("fixed pension", "vaste uitkering")
_BAD_TOOLTIP = Text(
    "At {x} the pension in bad weather is {p5} a month. Without the floor it would be {traditional}, and "
    "with a fixed pension {fixed}.",
    "Op leeftijd {x} is het pensioen bij slecht weer {p5} per maand. Zonder ondergrens zou het {traditional} "
    "zijn, en met een vaste uitkering {fixed}.",
)
_LIFETIME = Text("Bad weather, for life", "Slecht weer, levenslang")
_BAD_NOTE = Text(
    "Each other line undoes one choice: the floor while saving, or the variable pension after it.",
    "Elke andere lijn draait één keuze terug: de ondergrens in de opbouw, of het variabele pensioen erna.",
)


def life(result: OneLifeResult) -> Chart:
    shown = slice(result.years_with_many_alive)
    ages = result.retired_ages[shown]
    capital = fan(result.saving_ages, *result.capitals)
    first = EURO(result.monthly(result.p50)[0])
    # Thousands are all that a median over some scenarios can tell.
    saved = EURO(round(result.capitals[1][-1], -3))
    return Chart(
        title=_TITLE(salary=EURO(result.inputs.salary), capital=saved, first=first),
        measure=_MEASURE,
        x_name=_AGE,
        unit=EURO,
        series=(
            *(
                replace(line, key=f"capital_{line.key}", name=_CAPITAL(line=line.name), in_prelude=True)
                for line in capital
            ),
            *fan(
                ages,
                result.monthly(result.p5[shown]),
                result.monthly(result.p50[shown]),
                result.monthly(result.p95[shown]),
                result.monthly(result.mean[shown]),
            ),
            Series("p5_low", _AT_LEAST, ages, result.monthly(result.p5_low[shown]), "table_only"),
            Series("p5_high", _AT_MOST, ages, result.monthly(result.p5_high[shown]), "table_only"),
            Series("alive", _ALIVE, ages, result.survival[shown], "table_only", PERCENT),
        ),
        prelude=Prelude(_SAVING, _RETIRED, EURO, _CAPITAL_TOOLTIP),
        tooltip=_TOOLTIP,
        gist=Gist(_FIRST, first),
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
        unit=EURO,
        series=(
            Series("p5", _OWN, ages, result.monthly(result.p5[shown])),
            Series(
                "traditional",
                _TRADITIONAL,
                ages,
                result.monthly(result.traditional_p5[shown]),
                "second" if saves else "table_only",
            ),
            Series(
                "fixed",
                _FIXED,
                ages,
                result.monthly(result.fixed_pension_p5[shown]),
                "third" if varies else "table_only",
            ),
        ),
        tooltip=_BAD_TOOLTIP,
        gist=Gist(_LIFETIME, EURO(result.monthly(result.lifetime_p5))),
        note=_BAD_NOTE,
        from_zero=False,
    )


def _which_matters(result: OneLifeResult) -> Text:
    """By the headlines as they are shown."""
    saving, payout = (
        abs(EURO.rounded(result.monthly(effect))) for effect in (result.saving_effect, result.payout_effect)
    )
    if saving == payout:
        return _EVEN if saving else _NEITHER
    return _SAVING_WINS if saving > payout else _PAYOUT_WINS
