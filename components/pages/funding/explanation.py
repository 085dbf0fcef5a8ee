"""How delayed adjustment is computed."""

from wvp_core.base.language import Text, verbatim

from ..explanation import Explanation, Formula
from ..shared.sources import ESB_ARTICLE

EXPLANATION = Explanation(
    steps=[
        Text(
            "The assets earn the same return every year. The liabilities grow by the discount rate, and by the "
            "part of last year's surplus or deficit that is passed on.",
            "Het vermogen maakt elk jaar hetzelfde rendement. De verplichtingen groeien met de rekenrente, en met "
            "het deel van het overschot of tekort van vorig jaar dat wordt verwerkt.",
        ),
        Text(
            "The pension follows the liabilities. It is set beside that of a fund which passes on every result at "
            "once, and so stays at a funding ratio of 100%.",
            "Het pensioen volgt de verplichtingen. Het staat naast dat van een fonds dat elk resultaat direct "
            "verwerkt, en dus op een dekkingsgraad van 100% blijft.",
        ),
    ],
    formulas=[
        Formula(
            verbatim("A(t) = (1 + y) A(t−1)"), Text("The assets, at a return y.", "Het vermogen, bij een rendement y.")
        ),
        Formula(
            verbatim("L(t) = (1 + g) L(t−1) + α (A(t−1) − L(t−1))"),
            Text(
                "The liabilities, at a discount rate g, when a part α is passed on. The funding ratio is A / L.",
                "De verplichtingen, bij een rekenrente g, als een deel α wordt verwerkt. De dekkingsgraad is A / L.",
            ),
        ),
        Formula(
            verbatim("(y − g) / (y − g + α)"),
            Text(
                "The share of the assets at which the surplus settles, provided that g − α is below y.",
                "Het deel van het vermogen waarop het overschot uitkomt, mits g − α lager is dan y.",
            ),
        ),
    ],
    left_out=[
        Text(
            "All risk: the return and the discount rate never change.",
            "Elk risico: het rendement en de rekenrente veranderen nooit.",
        ),
        Text(
            "The effect of contributions and payments on the funding ratio.",
            "Het effect van premies en uitkeringen op de dekkingsgraad.",
        ),
        Text("The legal thresholds for indexing and cutting.", "De wettelijke drempels voor indexeren en korten."),
    ],
    sources=[ESB_ARTICLE],
)
