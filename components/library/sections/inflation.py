"""Yearly inflation: checked by its average and its peak."""

from wvp_core.base.language import Text, verbatim
from wvp_core.base.units import PERCENT
from wvp_core.facts.inflation_history import InflationHistory
from wvp_core.readers.kinds import INFLATION

from ...charts.spec import Chart, Gist, Series
from ..preview import Fact, Preview, Section

_IN_YEAR = Text("{rate} in {year}", "{rate} in {year}")


def _preview(history: InflationHistory) -> Preview:
    year, peak = history.peak
    facts = [
        Fact("average_inflation", Text("Average per year", "Gemiddeld per jaar"), PERCENT(history.average)),
        Fact("highest_inflation", Text("Highest", "Hoogste"), _IN_YEAR(rate=PERCENT(peak), year=year)),
        Fact("years", Text("Years", "Jaren"), verbatim(f"{history.first_year}–{history.last_year}")),
    ]
    chart = Chart(
        title=Text("Inflation in each year", "De inflatie in elk jaar"),
        measure=Text("Rise in prices over the year before", "Prijsstijging sinds het jaar ervoor"),
        x_name=Text("year", "jaar"),
        unit=PERCENT,
        series=(Series("inflation", Text("inflation", "inflatie"), history.years, history.rates),),
        tooltip=Text("In {x} inflation was {inflation}.", "In {x} was de inflatie {inflation}."),
        gist=Gist(facts[0].label, facts[0].value),
    )
    return Preview(facts, history.remarks, chart)


INFLATION_HISTORIES = Section(
    kind=INFLATION,
    title=Text("Yearly inflation", "Inflatie per jaar"),
    takes=Text(
        "Calendar years with their inflation, such as CBS's consumer prices, as a workbook, CSV or JSON.",
        "Kalenderjaren met hun inflatie, zoals de consumentenprijzen van het CBS, als werkmap, CSV of JSON.",
    ),
    preview=_preview,
    template=Text("inflation-template", "sjabloon-inflatie"),
)
