"""How the scheme is computed."""

from wvp_core.base.language import Text, verbatim

from ..explanation import Explanation, Formula
from ..shared import sources

EXPLANATION = Explanation(
    steps=[
        Text(
            "All retirees form one pool, which new retirees join each year. In each scenario the pool is invested for "
            "a year, and its assets are then held against the worth of all planned pensions.",
            "Alle gepensioneerden vormen één groep, waar elk jaar nieuwe bij komen. In elk scenario wordt het vermogen "
            "een jaar belegd, en daarna vergeleken met de waarde van alle geplande uitkeringen.",
        ),
        Text(
            "The surplus or shortfall is spread over the coming years. If a pension in euros would fall, the reserve "
            "makes up the difference, as far as its yearly limit allows. The formulas that join the spreading of "
            "Netspar 86 to the reserve of Netspar 243 are ours.",
            "Het overschot of tekort wordt over de komende jaren gespreid. Zou een uitkering in euro's dalen, dan vult "
            "de reserve het verschil aan, voor zover haar jaarlijkse grens dat toelaat. De formules die de spreiding "
            "van Netspar 86 met de reserve van Netspar 243 verbinden, zijn van ons.",
        ),
        Text(
            "The later pension is told at 77: ten years on and in today's prices, as the pension register does. "
            "Decision repeats that amount, and compares the plans at an age of your choice as well.",
            "Het latere pensioen staat er op 77 jaar: na tien jaar en in prijzen van nu, zoals in het "
            "pensioenregister. Besluit herhaalt dat bedrag, en vergelijkt de plannen ook op een leeftijd naar keuze.",
        ),
    ],
    formulas=[
        Formula(
            Text(
                "cash + b × (matching bonds − cash) + w × (equities − cash)",
                "kas + b × (passende obligaties − kas) + w × (aandelen − kas)",
            ),
            Text(
                "The return before costs, with interest hedge b and equity share w.",
                "Het rendement vóór kosten, met renteafdekking b en aandelenbelang w.",
            ),
        ),
        Formula(
            verbatim("(V/U − 1)/N"),
            Text(
                "The yearly change under memoryless spreading, with assets V, planned pensions U and spreading period "
                "N. Equal steps and roof tiles pass on the whole result in N steps.",
                "De jaarlijkse aanpassing bij geheugenloos spreiden, met vermogen V, geplande uitkeringen U en "
                "spreidingsperiode N. Gelijke stappen en dakpansgewijs verwerken het hele resultaat in N stappen.",
            ),
        ),
    ],
    sources=[sources.NETSPAR_86, sources.NETSPAR_243, sources.PENSIONS_ACT],
    left_out=[
        Text(
            "Workers and their contributions, changes in life expectancy, and investments other than equities, bonds "
            "and cash.",
            "Werkenden en hun premie, veranderingen in de levensverwachting, en andere beleggingen dan aandelen, "
            "obligaties en kas.",
        )
    ],
)
