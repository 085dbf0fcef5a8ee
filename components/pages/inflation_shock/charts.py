"""The four pensions in purchasing power and in euros, and the inflation and interest behind them."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from wvp_core.base.arrays import Floats
from wvp_core.base.language import Text, joined
from wvp_core.base.units import PERCENT
from wvp_core.inflation import InflationShockResult

from ...charts.spec import Chart, Gist, Role, Series, Zone
from .texts import NAMES

_ROLES: dict[str, Role] = {"nominal": "main", "real": "second", "long_run": "third", "adaptive": "fourth"}
_IN_YEAR, _IN_CALENDAR_YEAR = Text("In year {x}:", "In jaar {x}:"), Text("In {x}:", "In {x}:")
_FOUR = Text(
    "level euros {nominal}, price-linked {real}, set rise {long_run} and adaptive {adaptive}.",
    "vaste euro's {nominal}, waardevast {real}, vaste stijging {long_run} en meebewegend {adaptive}.",
)
_POWER = Text("Purchasing power after {years} years: {low} to {high}", "Koopkracht na {years} jaar: {low} tot {high}")
_EUROS = Text("First change in euros: {low} to {high}", "Eerste aanpassing in euro's: {low} tot {high}")
_PEAK = Text("Inflation peaks at {peak}", "De inflatie piekt op {peak}")
_ALIKE = Text("Adaptive and set rise coincide here.", "Meebewegend en vaste stijging vallen hier samen.")
_ASSUMED = Text("After {year} inflation is assumed, not history.", "Na {year} is de inflatie een aanname.")


def aligned(results: Sequence[InflationShockResult]) -> Sequence[InflationShockResult]:
    """Plans that start in different calendar years are drawn by years since retirement."""
    if len({result.first_year for result in results}) == 1:
        return results
    return [replace(result, first_year=None) for result in results]


def _years(result: InflationShockResult) -> Floats:
    return np.arange(result.years_shown, dtype=np.float64) + (result.first_year or 0)


def _x_name(result: InflationShockResult) -> Text:
    return Text("year", "jaar") if result.first_year else Text("years since retirement", "jaren na pensionering")


def _tooltip(result: InflationShockResult, figures: Text) -> Text:
    return joined([_IN_CALENDAR_YEAR if result.first_year else _IN_YEAR, figures])


def _caveat(result: InflationShockResult) -> Text | None:
    ends = result.history_ends
    return _ASSUMED(year=ends) if ends and ends < result.inputs.retirement_year + result.years_shown - 1 else None


def _payments(result: InflationShockResult, title: Text, measure: Text, gist: Gist, *, in_euros: bool) -> Chart:
    years, caveat = _years(result), _caveat(result)
    note = _ALIKE if np.allclose(result.adaptive, result.long_run) else None
    return Chart(
        title=title,
        measure=measure,
        x_name=_x_name(result),
        unit=PERCENT,
        series=tuple(
            Series(way, NAMES[way], years, result.payments(way, in_euros=in_euros)[: len(years)], role)
            for way, role in _ROLES.items()
        ),
        tooltip=_tooltip(result, _FOUR),
        gist=gist,
        note=note,
        caveat=joined([caveat, note]) if caveat and note else caveat,
    )


def power(result: InflationShockResult) -> Chart:
    left = [result.payments(way)[result.measured_year] for way in NAMES]
    subject = Text("Level euros after {years} years", "Vaste euro's na {years} jaar")(years=result.measured_year)
    chart = _payments(
        result,
        _POWER(years=result.measured_year, low=PERCENT(min(left), 0), high=PERCENT(max(left), 0)),
        Text(
            "In prices at retirement; 100% is a risk-free level pension",
            "In prijzen bij de start; 100% is een vaste uitkering zonder risico",
        ),
        Gist(subject, PERCENT(result.nominal_left, 0)),
        in_euros=False,
    )
    # The title's figures are those of this year, not of the lines' ends.
    measured = result.measured_year + (result.first_year or 0)
    marked = Zone(Text("year {year}", "jaar {year}")(year=str(measured)), measured - 0.25, measured + 0.25)
    return replace(chart, zone=marked, end_values=False)


def euros(result: InflationShockResult) -> Chart:
    changes = {way: result.first_change(way) for way in NAMES}
    low, high = (PERCENT(pick(changes.values()), 0, signed=True) for pick in (min, max))
    return _payments(
        result,
        _EUROS(low=low, high=high),
        Text("Not corrected for prices", "Zonder inflatiecorrectie"),
        Gist(Text("Adaptive in year 1", "Meebewegend in jaar 1"), PERCENT(changes["adaptive"], 0, signed=True)),
        in_euros=True,
    )


def inflation(result: InflationShockResult) -> Chart:
    years = _years(result)[1:]
    rises = result.yearly_inflation[: len(years)]
    prices = Text("Prices after {years} years", "Prijspeil na {years} jaar")(years=result.measured_year)
    return Chart(
        title=_PEAK(peak=PERCENT(rises.max())),
        measure=Text("Percent per year", "Procent per jaar"),
        x_name=_x_name(result),
        unit=PERCENT,
        series=(
            Series("inflation", Text("inflation", "inflatie"), years, rises),
            Series("rate", Text("interest", "rente"), years, result.rates[1 : len(years) + 1], "second"),
        ),
        tooltip=_tooltip(
            result,
            Text("inflation is {inflation} and interest {rate}.", "de inflatie is {inflation} en de rente {rate}."),
        ),
        gist=Gist(prices, PERCENT(result.prices[result.measured_year], 0)),
        caveat=_caveat(result),
    )
