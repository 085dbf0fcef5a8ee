"""How the saving years are computed."""

from wvp_core.base.language import Text, verbatim

from ..explanation import Explanation, Formula
from ..shared.sources import LIFECYCLE_ARTICLE

EXPLANATION = Explanation(
    steps=[
        Text(
            "One worker pays in a share of the pension base every year, in each scenario. The traditional "
            "lifecycle winds down its equities with age. With a floor, the rule checks each year what pension the "
            "capital and the contributions to come buy at that day's rates.",
            "Eén werknemer legt in elk scenario jaarlijks een deel van de pensioengrondslag in. De traditionele "
            "lifecycle bouwt aandelen af met de leeftijd. Met een ondergrens kijkt de regel elk jaar welk "
            "pensioen het vermogen en de komende premies bij de rente van die dag kopen.",
        ),
        Text(
            "If that reaches the floor, the rule protects enough of the capital against interest rates and puts "
            "the rest in equities. If not, it follows the traditional lifecycle. At retirement the capital buys a "
            "fixed pension.",
            "Haalt dat de ondergrens, dan beschermt de regel genoeg van het vermogen tegen de rente en gaat de "
            "rest in aandelen. Zo niet, dan volgt hij de traditionele lifecycle. Op de pensioendatum koopt het "
            "vermogen een vaste uitkering.",
        ),
    ],
    formulas=[
        Formula(
            Text(
                "E = (capital + worth of the contributions to come) / price of a pension of 100%",
                "E = (vermogen + waarde van de komende premies) / prijs van 100% pensioen",
            ),
            Text(
                "The pension within reach, as a share of the pension base at retirement.",
                "Het pensioen binnen bereik, als deel van de grondslag op de pensioendatum.",
            ),
        ),
        Formula(
            verbatim("b = F / E,  y = 1 − b"),
            Text(
                "The protected share b and the equities y, in a year in which E is at least the floor F.",
                "Het beschermde deel b en de aandelen y, in een jaar waarin E minstens de ondergrens F is.",
            ),
        ),
        Formula(
            Text(
                "return = cash + b (protection − cash) + y (equities − cash)",
                "rendement = kas + b (bescherming − kas) + y (aandelen − kas)",
            ),
            Text(
                "The protection is the return on bonds that match the pension in euros.",
                "De bescherming is het rendement op obligaties die bij het pensioen in euro's passen.",
            ),
        ),
    ],
    left_out=[
        Text(
            "A guarantee: future contributions and inflation are not hedged.",
            "Een garantie: toekomstige premies en inflatie zijn niet afgedekt.",
        ),
        Text(
            "Careers, gaps in work and the state pension: the base follows prices.",
            "Carrières, jaren zonder werk en de AOW: de grondslag volgt de prijzen.",
        ),
        Text(
            "The article's own contribution, glide path and scenarios: ours are assumptions.",
            "De premie, afbouw en scenario's van het artikel zelf: de onze zijn aannames.",
        ),
        Text(
            "Surprises in life expectancy: members die exactly as the life table says.",
            "Verrassingen in de levensverwachting: deelnemers overlijden precies volgens de sterftetafel.",
        ),
        Text("Costs, taxes and a partner's pension.", "Kosten, belastingen en partnerpensioen."),
    ],
    sources=[LIFECYCLE_ARTICLE],
)
