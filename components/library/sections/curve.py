"""Zero curves: checked by the ten-year rate."""

from wvp_core.base.language import Text
from wvp_core.base.units import FINE_PERCENT, PLAIN
from wvp_core.facts.curves import Curve
from wvp_core.readers.kinds import CURVE

from ...charts.spec import Chart, Gist, Series
from ..preview import Fact, Preview, Section

_TEN_YEARS = Text("Ten-year rate", "Tienjaarsrente")
_THIRTY_YEARS = Text("Thirty-year rate", "Dertigjaarsrente")
_LONGEST = Text("Longest maturity", "Langste looptijd")
_YEARS = Text("{number} years", "{number} jaar")


def _preview(curve: Curve) -> Preview:
    facts = [
        Fact("ten_year_rate", _TEN_YEARS, FINE_PERCENT(curve.rate(10))),
        Fact("thirty_year_rate", _THIRTY_YEARS, FINE_PERCENT(curve.rate(30))),
        Fact("longest_maturity", _LONGEST, _YEARS(number=PLAIN.exact(curve.maturities[-1]))),
    ]
    chart = Chart(
        title=Text("The interest rate for each maturity", "De rente bij elke looptijd"),
        measure=Text("Zero rate, per year", "Zerorente, per jaar"),
        x_name=Text("maturity in years", "looptijd in jaren"),
        unit=FINE_PERCENT,
        series=(Series("rate", Text("rate", "rente"), curve.maturities, curve.rates),),
        tooltip=Text("For {x} years the rate is {rate}.", "Voor {x} jaar is de rente {rate}."),
        gist=Gist(facts[0].label, facts[0].value),
    )
    return Preview(facts, curve.remarks, chart)


CURVES = Section(
    kind=CURVE,
    title=Text("Interest rate curve", "Rentetermijnstructuur"),
    takes=Text(
        "Maturities in years with their zero rates, such as DNB's term structure for pension funds, "
        "as a workbook or CSV.",
        "Looptijden in jaren met hun zerorente, zoals de rentetermijnstructuur van DNB voor pensioenfondsen, "
        "als werkmap of CSV.",
    ),
    preview=_preview,
    template=Text("curve-template", "sjabloon-rentetermijnstructuur"),
)
