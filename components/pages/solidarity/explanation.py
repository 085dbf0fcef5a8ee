"""How the solidarity contract is computed."""

from wvp_core.base.language import Text

from ..explanation import Explanation, Formula
from ..shared.sources import NETSPAR_243, PENSIONS_ACT

EXPLANATION = Explanation(
    steps=[
        Text(
            "All ages from 25 are followed through each scenario. A year opens with workers paying in and "
            "retirees drawing their pension. Then each age is credited its protection return, and the rest of the "
            "fund's return is shared by exposure to equities, so that the books balance.",
            "Alle leeftijden vanaf 25 worden door elk scenario gevolgd. Een jaar begint met de premie van "
            "werkenden en de uitkering aan gepensioneerden. Daarna krijgt elke leeftijd haar "
            "beschermingsrendement, en wordt het overrendement verdeeld naar blootstelling aan aandelen, zodat de "
            "boeken sluiten.",
        ),
        Text(
            "The steering decides what the protection follows, and at what price a capital becomes a pension. A "
            "reserve takes its part first, and then helps retirees as far as it reaches. The figures on top are "
            "for someone who is 67 now, over the first 20 years.",
            "De sturing bepaalt wat de bescherming volgt, en tegen welke prijs vermogen pensioen wordt. Een "
            "reserve neemt eerst haar deel, en helpt daarna gepensioneerden zo ver zij reikt. De cijfers bovenaan "
            "gelden voor wie nu 67 is, over de eerste 20 jaar.",
        ),
    ],
    formulas=[
        Formula(
            Text("pension = capital / Σ p(h) k^h D(h)", "pensioen = vermogen / Σ p(h) k^h D(h)"),
            Text(
                "p(h) is the chance of being alive in h years and D(h) the price of a euro then, or of a euro of "
                "purchasing power. k is 1 / (1 + m) for a markup m, times 1 + π when steering on long-run "
                "inflation π.",
                "p(h) is de kans om over h jaar te leven en D(h) de prijs van een euro dan, of van een euro "
                "koopkracht. k is 1 / (1 + m) bij een opslag m, maal 1 + π bij sturen op langetermijninflatie π.",
            ),
        ),
        Formula(
            Text(
                "return = cash + b (protection − cash) + y (equities − cash)",
                "rendement = kas + b (bescherming − kas) + y (aandelen − kas)",
            ),
            Text(
                "For an age with protection b and exposure y, before the reserve and before its share in what "
                "indirect protection misses.",
                "Voor een leeftijd met bescherming b en blootstelling y, vóór de reserve en vóór haar deel in wat "
                "indirecte bescherming mist.",
            ),
        ),
    ],
    left_out=[
        Text(
            "Spreading: every result reaches the pension at once.",
            "Spreiding: elk resultaat komt direct in het pensioen.",
        ),
        Text(
            "Careers and real wage growth: salaries follow prices.",
            "Carrières en reële loongroei: lonen volgen de prijzen.",
        ),
        Text(
            "The scenarios of Netspar 243 itself, which we do not have.",
            "De scenario's van Netspar 243 zelf, die wij niet hebben.",
        ),
        Text(
            "Surprises in life expectancy: members die exactly as the life table says.",
            "Verrassingen in de levensverwachting: deelnemers overlijden precies volgens de sterftetafel.",
        ),
        Text("Costs, taxes and a partner's pension.", "Kosten, belastingen en partnerpensioen."),
    ],
    sources=[NETSPAR_243, PENSIONS_ACT],
)
