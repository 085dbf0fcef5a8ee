"""How the best plan is found."""

from wvp_core.base.language import Text, verbatim

from ..explanation import Explanation, Formula
from ..payout.explanation import LEFT_OUT, THIN_TAILS
from ..plan_map.explanation import YEARLY_FALL
from ..shared.sources import NETSPAR_86, PENSIONS_ACT

EXPLANATION = Explanation(
    steps=[
        Text(
            "The search tries 15,010 plans with steady risk: every exposure up to 150% in steps of 0.1, with every "
            "spreading period up to 10 years. Each takes the highest fixed decline that the law allows it.",
            "Er worden 15.010 plannen met gelijkblijvend risico geprobeerd: elk risico tot 150% in stappen van 0,1, "
            "bij elke spreidingsperiode tot 10 jaar. Elk neemt de hoogste vaste daling die de wet het toestaat.",
        ),
        Text(
            "Plans that fail a legal check or one of your three limits drop out. Of the rest, the one that best meets "
            "your objective wins; in a tie, the one with the least risk.",
            "Plannen die een wettelijke toets of een van uw drie grenzen niet halen, vallen af. Van de rest wint het "
            "plan dat uw doel het best haalt; bij gelijke stand dat met het minste risico.",
        ),
        Text(
            "With a simulation, the plans on which the answer rests are simulated and the others estimated. The best "
            "plan then meets the limits in the simulation itself.",
            "Bij een simulatie worden de plannen gesimuleerd waarop het antwoord rust, en de andere geschat. Het beste "
            "plan haalt de grenzen dan in de simulatie zelf.",
        ),
    ],
    formulas=[
        YEARLY_FALL,
        Formula(
            verbatim("Σ p(h) · P50[U(h)] / G / Σ p(h)"),
            Text(
                "the median pension against the guaranteed pension G, with p(h) the chance of being alive",
                "de verwachting (mediaan) tegenover de vaste uitkering G, met p(h) de kans om in leven te zijn",
            ),
        ),
        Formula(
            verbatim("Σ p(h) · (1 − P5[U(h)] / P50[U(h)]) / Σ p(h)"),
            Text("the shortfall of bad weather against the median", "de achterstand van slecht weer op de verwachting"),
        ),
    ],
    sources=[NETSPAR_86, PENSIONS_ACT],
    left_out=[
        Text(
            "Other investment policies and lower fixed declines are not tried. The three measures are not those that "
            "the law prescribes for the risk attitude.",
            "Ander beleggingsbeleid en lagere vaste dalingen worden niet geprobeerd. De drie maten zijn niet de "
            "wettelijke maatstaven voor de risicohouding.",
        ),
        THIN_TAILS,
        *LEFT_OUT,
    ],
)
