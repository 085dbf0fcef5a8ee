"""How the redistribution is computed."""

from wvp_core.base.language import Text, verbatim

from ..explanation import Explanation, Formula
from ..shared.sources import REDISTRIBUTION_NOTE

EXPLANATION = Explanation(
    steps=[
        Text(
            "A fund opens, admits one generation a year and then runs off. Each generation buys a level pension "
            "in yearly steps, priced at the risk-free rate plus the markup.",
            "Een fonds opent, laat elk jaar één generatie toe en loopt daarna af. Elke generatie koopt in "
            "jaarlijkse stappen een gelijkblijvend pensioen, geprijsd tegen de risicovrije rente plus de opslag.",
        ),
        Text(
            "In market value the fund earns only the risk-free rate, so a markup leaves a shortfall every year. "
            "Spreading puts most of it on far-off payments, which belong to later generations. Valued at the "
            "start, all gains and losses add up to zero.",
            "In marktwaarde verdient het fonds alleen de risicovrije rente, dus een opslag geeft elk jaar een "
            "tekort. Spreiding legt dat vooral bij verre uitkeringen, en die zijn van latere generaties. Naar de "
            "start teruggerekend tellen alle winsten en verliezen op tot nul.",
        ),
    ],
    formulas=[
        Formula(
            verbatim("p = r + m"),
            Text(
                "The projection return: the risk-free rate r plus the markup m.",
                "Het projectierendement: de risicovrije rente r plus de opslag m.",
            ),
        ),
        Formula(
            verbatim("α = (r − p) / (1 + p) / ν"),
            Text(
                "The year's adjustment. A payment in h years is multiplied by 1 + q(h) α, where q(h) is the part "
                "of a result that it takes and ν the fund's average of q.",
                "De aanpassing van het jaar. Een uitkering over h jaar wordt vermenigvuldigd met 1 + q(h) α; q(h) "
                "is het deel van een resultaat dat zij krijgt en ν het gemiddelde van q in het fonds.",
            ),
        ),
        Formula(
            Text("gain = value of all payments / capital − 1", "winst = waarde van alle uitkeringen / kapitaal − 1"),
            Text(
                "Valued at r, in the year that the generation joins. It is zero without a markup, and without "
                "spreading.",
                "Gewaardeerd tegen r, in het jaar waarin de generatie toetreedt. Zij is nul zonder opslag, en "
                "zonder spreiding.",
            ),
        ),
    ],
    left_out=[
        Text(
            "Good and bad years on the markets: these are market values, not expected pensions.",
            "Goede en slechte beleggingsjaren: dit zijn marktwaarden, geen verwachte pensioenen.",
        ),
        Text(
            "Generations of different sizes, and death before the pension starts.",
            "Generaties van verschillende omvang, en overlijden vóór de pensioendatum.",
        ),
        Text("Changes in interest rates, inflation and costs.", "Renteveranderingen, inflatie en kosten."),
    ],
    sources=[REDISTRIBUTION_NOTE],
)
