"""The gain by generation, the effect by horizon, and the recovery capacity that explains both."""

import numpy as np

from wvp_core.base.language import Text
from wvp_core.base.units import EURO, FINE_PERCENT, PERCENT
from wvp_core.collective.redistribution.result import RedistributionResult

from ...charts.spec import Chart, Gist, Role, Series

_NOTHING_MOVES = Text("No value moves between generations", "Er verschuift geen waarde tussen generaties")
_FIRST_AND_LAST = Text(
    "The first generation gets {first}, the last {last}", "De eerste generatie krijgt {first}, de laatste {last}"
)
_ZERO_SUM = Text(
    "What one generation gains, others pay: with interest, it adds up to zero.",
    "Wat de ene generatie wint, betalen de andere: met rente telt het op tot nul.",
)
_FAIR_PRICES = Text("Every payment is worth its price", "Elke uitkering is haar prijs waard")
_EFFECTS = Text(
    "Gain or loss on a payment that is bought: {low} to {high}",
    "Winst of verlies op een gekochte uitkering: {low} tot {high}",
)
_IN_YEAR = Text("year {year}", "jaar {year}")


def gain(result: RedistributionResult) -> Chart:
    first, last = (FINE_PERCENT(each, signed=True) for each in (result.first_gain, result.last_gain))
    joins = np.arange(len(result.gain), dtype=np.float64)
    in_euros = Text("per €100,000", "per € 100.000")
    return Chart(
        title=_FIRST_AND_LAST(first=first, last=last) if result.losing_generations else _NOTHING_MOVES,
        measure=Text("Gain or loss, in percent of the capital", "Winst of verlies, in procent van het kapitaal"),
        x_name=Text("year in which the generation joins", "jaar waarin de generatie toetreedt"),
        unit=FINE_PERCENT,
        series=(
            Series(
                "gain",
                Text("gain or loss", "winst of verlies"),
                joins,
                result.gain,
                "bars",
                label=Text("result", "saldo"),
            ),
            Series("euros", in_euros, joins, result.gain_in_euros, "table_only", EURO),
        ),
        tooltip=Text(
            "For those who join in year {x}, the pension's worth differs from their capital by {gain}: {euros} per "
            "€100,000.",
            "Voor wie in jaar {x} toetreedt, wijkt de waarde van het pensioen {gain} af van het kapitaal: {euros} "
            "per € 100.000.",
        ),
        gist=Gist(Text("Last generation", "Laatste generatie"), last),
        note=_ZERO_SUM,
    )


def horizon(result: RedistributionResult) -> Chart:
    """In the years in which the first, the middle and the last generation join."""
    count = result.inputs.generations
    roles: dict[int, Role] = {0: "second", count - 1: "third", count // 2: "main"}
    effects = {year: np.array(result.horizon_effect[year][1:]) for year in sorted(roles)}
    horizons = np.arange(1, len(effects[0]) + 1, dtype=np.float64)
    shown = np.concatenate([*effects.values()])
    low, high = (PERCENT(each, signed=True) for each in (shown.min(), shown.max()))
    return Chart(
        title=_EFFECTS(low=low, high=high) if shown.any() else _FAIR_PRICES,
        measure=Text("Percent of the payment", "Procent van de uitkering"),
        x_name=Text("years until the payment", "jaren tot de uitkering"),
        unit=FINE_PERCENT,
        series=tuple(
            Series(roles[year], _IN_YEAR(year=year), horizons, effect, roles[year]) for year, effect in effects.items()
        ),
        tooltip=Text(
            f"In year {count // 2}, worth minus price is {{main}} of a payment that is {{x}} years away.",
            f"In jaar {count // 2} is waarde min prijs {{main}} van een uitkering over {{x}} jaar.",
        ),
        gist=Gist(Text("Largest loss", "Grootste verlies"), low),
        note=Text(
            "Above zero, a payment bought in that year of the fund is worth more than it costs.",
            "Boven nul is een uitkering die in dat fondsjaar wordt ingekocht meer waard dan zij kost.",
        ),
    )


def capacity(result: RedistributionResult) -> Chart:
    taken = result.recovery_capacity
    years = np.arange(len(taken), dtype=np.float64)
    return Chart(
        title=Text("Recovery capacity: from {first} to {last}", "Herstelcapaciteit: van {first} naar {last}")(
            first=PERCENT(taken[0]), last=PERCENT(taken[-1])
        ),
        measure=Text("Average share of a shock that payments take", "Gemiddeld opgevangen deel van een schok"),
        x_name=Text("years since the fund opened", "jaren sinds de opening van het fonds"),
        unit=PERCENT,
        series=(Series("capacity", Text("capacity (ν)", "capaciteit (ν)"), years, taken),),
        tooltip=Text(
            "In year {x} the payments to come take {capacity} of a shock on average.",
            "In jaar {x} vangen de komende uitkeringen gemiddeld {capacity} van een schok op.",
        ),
        gist=Gist(Text("Recovery capacity at the end", "Herstelcapaciteit aan het eind"), PERCENT(taken[-1])),
        note=Text(
            "A payment that takes more than this average pays for a markup; one that takes less gains from it.",
            "Een uitkering die meer opvangt dan dit gemiddelde betaalt voor een opslag; bij minder profiteert zij.",
        ),
    )
