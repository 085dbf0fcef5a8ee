"""How one life is computed."""

from wvp_core.base.language import Text

from ..explanation import Explanation, Formula
from ..shared.sources import LIFECYCLE_ARTICLE, NETSPAR_86

EXPLANATION = Explanation(
    steps=[
        Text(
            "The saving years are those of the page Saving. At retirement each scenario's capital buys a variable "
            "pension with steady risk, at that scenario's interest rates. It then runs year by year through the "
            "rest of the same scenario.",
            "De opbouw is die van de pagina Opbouw. Op de pensioendatum koopt het vermogen van elk scenario een "
            "variabel pensioen met gelijkblijvend risico, tegen de rente van dat scenario. Dat loopt daarna jaar "
            "voor jaar door de rest van hetzelfde scenario.",
        ),
        Text(
            "All amounts are gross, and in today's purchasing power. The salary only turns shares of the pension "
            "base into euros.",
            "Alle bedragen zijn bruto, en in koopkracht van nu. Het salaris zet alleen delen van de "
            "pensioengrondslag om in euro's.",
        ),
    ],
    formulas=[
        Formula(
            Text("pension base = salary − offset", "grondslag = salaris − franchise"),
            Text(
                "Both follow prices. The offset that the page opens with is an example.",
                "Beide volgen de prijzen. De franchise waarmee de pagina opent is een voorbeeld.",
            ),
        ),
        Formula(
            Text(
                "first pension a year = capital / Σ [p(h) D(h) / X(h)]",
                "aanvangsuitkering per jaar = vermogen / Σ [p(h) D(h) / X(h)]",
            ),
            Text(
                "p(h) is the chance of being alive in h years, D(h) the price of a euro then, and X(h) the fixed "
                "decline and markup compounded over those years.",
                "p(h) is de kans om over h jaar te leven, D(h) de prijs van een euro dan, en X(h) de vaste daling "
                "en opslag samengesteld over die jaren.",
            ),
        ),
        Formula(
            Text("for life = Σ p(h) pension(h) / Σ p(h)", "levenslang = Σ p(h) pensioen(h) / Σ p(h)"),
            Text(
                "Taken in each scenario; one in twenty does worse than bad weather.",
                "Per scenario berekend; één op de twintig doet het slechter dan slecht weer.",
            ),
        ),
    ],
    left_out=[
        Text(
            "The state pension (AOW), and the tax limit on the salary that counts.",
            "De AOW, en de fiscale grens aan het salaris dat meetelt.",
        ),
        Text("Careers and gaps in work.", "Carrières en jaren zonder werk."),
        Text(
            "Interest risk after retirement, which is taken to be fully hedged, and a reserve.",
            "Renterisico na de pensioendatum, dat volledig afgedekt is verondersteld, en een reserve.",
        ),
        Text(
            "Surprises in life expectancy: members die exactly as the life table says.",
            "Verrassingen in de levensverwachting: deelnemers overlijden precies volgens de sterftetafel.",
        ),
        Text("Costs, taxes and a partner's pension.", "Kosten, belastingen en partnerpensioen."),
    ],
    sources=[LIFECYCLE_ARTICLE, NETSPAR_86],
)
