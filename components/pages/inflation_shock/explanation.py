"""How the four pensions after an inflation shock are computed."""

from wvp_core.base.language import Text, verbatim

from ..explanation import Explanation, Formula
from ..shared.sources import NETSPAR_243

EXPLANATION = Explanation(
    steps=[
        Text(
            "One retiree buys a pension with the same capital in four ways. Each year a way plans its future "
            "payments, and pays the capital divided by their price. The ways differ in the rise that they plan: "
            "none, expected inflation, inflation as it is then foreseen, or prices themselves through "
            "index-linked bonds.",
            "Eén gepensioneerde koopt met hetzelfde kapitaal op vier manieren pensioen. Elk jaar plant een manier "
            "haar toekomstige uitkeringen, en keert zij het kapitaal gedeeld door hun prijs uit. De manieren "
            "verschillen in de stijging die ze plannen: geen, de verwachte inflatie, de inflatie zoals die dan "
            "wordt voorzien, of de prijzen zelf via indexleningen.",
        ),
        Text(
            "There is one path and no simulation. After a shock only the first year is a surprise; with inflation "
            "from a file every year is. In the example of a shock, equities lose 40% in year 1, earn 11% in years "
            "2 to 9, and then the interest rate plus 3.4%.",
            "Er is één verloop en geen simulatie. Bij een schok is alleen het eerste jaar een verrassing; met "
            "inflatie uit een bestand elk jaar. In het voorbeeld van een schok verliezen aandelen 40% in jaar 1, "
            "verdienen ze 11% in jaar 2 tot en met 9, en daarna de rente plus 3,4%.",
        ),
    ],
    formulas=[
        Formula(
            verbatim("π(t) = π + (s − π) ρ^(t−1)"),
            Text(
                "Inflation in year t: the shock s fades to the expected π, with persistence ρ.",
                "De inflatie in jaar t: de schok s ebt weg naar de verwachte π, met persistentie ρ.",
            ),
        ),
        Formula(
            Text(
                "payment = capital / Σ [p(h) g(h) ((1 + r)(1 + m))^−h]",
                "uitkering = kapitaal / Σ [p(h) g(h) ((1 + r)(1 + m))^−h]",
            ),
            Text(
                "p(h) is the chance of being alive in h years, g(h) the planned rise, r the interest rate (the "
                "real one for index-linked bonds) and m the markup.",
                "p(h) is de kans om over h jaar te leven, g(h) de geplande stijging, r de rente (de reële bij "
                "indexleningen) en m de opslag.",
            ),
        ),
        Formula(
            Text("purchasing power = payment / P(t)", "koopkracht = uitkering / P(t)"),
            Text("P(t) is the level of prices, from 1 at the start.", "P(t) is het prijspeil, vanaf 1 bij de start."),
        ),
    ],
    left_out=[
        Text("How likely this path is.", "Hoe waarschijnlijk dit verloop is."),
        Text(
            "Spreading, a reserve, and sharing with other members.",
            "Spreiding, een reserve en delen met andere deelnemers.",
        ),
        Text(
            "Whether bonds that follow Dutch prices can be bought.",
            "Of leningen die de Nederlandse prijzen volgen te koop zijn.",
        ),
        Text("Costs, taxes and a partner's pension.", "Kosten, belastingen en partnerpensioen."),
    ],
    sources=[NETSPAR_243],
)
