"""How the map of plans is computed."""

from wvp_core.base.language import Text, verbatim

from ..explanation import Explanation, Formula
from ..payout.explanation import ABSORPTION, LEFT_OUT, THIN_TAILS
from ..shared.sources import NETSPAR_86, PENSIONS_ACT

YEARLY_FALL = Formula(
    verbatim("max (1 − P5[U(h) / U(h−1)])"),
    Text(
        "the largest fall in a year, over the years h that at least 2% live to see; U is the pension and P5 the 5% "
        "quantile",
        "de grootste verlaging in een jaar, over de jaren h die minstens 2% haalt; U is het pensioen en P5 het "
        "5%-kwantiel",
    ),
)

EXPLANATION = Explanation(
    steps=[
        Text(
            "The map holds 310 plans with steady risk: every exposure from 0% to 150% in steps of 5, with every "
            "spreading period from 1 to 10 years. All else is as in your plan, and each is computed by the formulas "
            "of the Payout page.",
            "De kaart bevat 310 plannen met gelijkblijvend risico: elk risico van 0% tot 150% in stappen van 5, bij "
            "elke spreidingsperiode van 1 tot 10 jaar. Al het andere is zoals in uw plan, en elk plan is berekend met "
            "de formules van de pagina Uitkering.",
        ),
        Text(
            "An allowed plan is efficient if no other allowed plan does better on one axis and at least as well on "
            "the other. The line joins those plans. It does not weigh calm from year to year, so a faded plan with "
            "more spreading can still be the right choice.",
            "Een toegestaan plan is efficiënt als geen ander toegestaan plan op één as beter is en op de andere "
            "minstens even goed. De lijn verbindt die plannen. Rust van jaar op jaar weegt daarin niet mee, dus een "
            "vervaagd plan met meer spreiding kan toch de juiste keuze zijn.",
        ),
    ],
    formulas=[
        ABSORPTION,
        Formula(
            verbatim("M(h) · exp(−s²/2 + z·s),  s² = ω²σ² · (q(1)² + … + q(h)²)"),
            Text(
                "the pension in bad weather in the reported year h, with average M(h), exposure ω, volatility σ and "
                "z = −1.645",
                "het pensioen bij slecht weer in peiljaar h, met gemiddelde M(h), risico ω, volatiliteit σ en "
                "z = −1,645",
            ),
        ),
        YEARLY_FALL,
    ],
    sources=[NETSPAR_86, PENSIONS_ACT],
    left_out=[
        Text(
            "The map does not simulate. Of a scenario set it takes only the opening rates, the equities' return and "
            "volatility, and the median inflation.",
            "De kaart simuleert niet. Van een scenarioset gebruikt ze alleen de beginrentes, het rendement en de "
            "volatiliteit van aandelen, en de mediane inflatie.",
        ),
        THIN_TAILS,
        *LEFT_OUT,
    ],
)
