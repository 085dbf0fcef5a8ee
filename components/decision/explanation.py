"""How a decision's table is computed."""

from wvp_core.base.language import Text

from ..pages.explanation import Explanation, Formula
from ..pages.shared import sources

EXPLANATION = Explanation(
    steps=[
        Text(
            "Each plan is computed just as on its own page, which explains the model. On one basis the plans meet the "
            "same scenarios, so what differs between them is due to policy.",
            "Elk plan is berekend als op zijn eigen pagina, waar het model wordt uitgelegd. Bij dezelfde grondslagen "
            "krijgen de plannen dezelfde scenario's, dus de verschillen komen door het beleid.",
        ),
        Text(
            "All plans are judged by one set of limits, and reported at one age at which all are paid. Without a life "
            "table that is the last year that they share. A scheme's risks are those of the worst age from 67.",
            "Alle plannen worden aan dezelfde grenzen getoetst, en getoond op één leeftijd waarop ze alle uitkeren. "
            "Zonder sterftetafel is dat het laatste jaar dat ze delen. De risico's van een regeling zijn die van de "
            "ongunstigste leeftijd vanaf 67.",
        ),
    ],
    formulas=[
        Formula(
            Text("P(pension < bad weather) = 5%", "P(uitkering < slecht weer) = 5%"),
            Text(
                "For the median that chance is 50%, and for good weather 95%.",
                "Voor verwacht weer is die kans 50%, en voor goed weer 95%.",
            ),
        ),
        Formula(
            Text("difference = plan − choice", "verschil = plan − keuze"),
            Text("Of the amounts as the table rounds them.", "Van de bedragen zoals de tabel ze afrondt."),
        ),
    ],
    sources=[sources.NETSPAR_86, sources.NETSPAR_243, sources.PENSIONS_ACT],
    left_out=[
        Text(
            "What the members want, and what a plan costs to run and to explain. The page ranks nothing: the weighing "
            "is the board's.",
            "Wat de deelnemers willen, en wat een plan kost om uit te voeren en uit te leggen. De pagina maakt geen "
            "rangorde: de afweging is aan het bestuur.",
        )
    ],
)
