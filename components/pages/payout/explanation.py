"""How a payout plan is computed."""

from wvp_core.base.language import Text, verbatim

from ..explanation import Explanation, Formula
from ..shared.sources import NETSPAR_86, PENSIONS_ACT

# What holds for every page about one retiree's plan.
LEFT_OUT = (
    Text(
        "Interest and life expectancy hold no surprises: interest risk counts as fully hedged, and the life table as "
        "certain.",
        "Rente en levensverwachting verrassen niet: het renterisico geldt als volledig afgedekt, en de sterftetafel "
        "als zeker.",
    ),
    Text(
        "Other members and a reserve (see Scheme), tax and the state pension.",
        "Andere deelnemers en een reserve (zie Regeling), belasting en de AOW.",
    ),
    Text(
        "The legal checks are indicative, and no legal advice.",
        "De wettelijke toetsen zijn indicatief, en geen juridisch advies.",
    ),
)
THIN_TAILS = Text(
    "Without a scenario set, returns are lognormal and independent from year to year. Real markets crash more often.",
    "Zonder scenarioset zijn rendementen lognormaal en van jaar op jaar onafhankelijk. Een echte beurscrash komt "
    "vaker voor.",
)
ABSORPTION = Formula(
    verbatim("q(h) = min(h, N) / N"),
    Text(
        "the part of a shock that the payment h years ahead takes, with a spreading period of N years in equal steps",
        "het deel van een schok dat de uitkering over h jaar opvangt, bij N jaar spreiding in gelijke stappen",
    ),
)

EXPLANATION = Explanation(
    steps=[
        Text(
            "The capital is split into pots, one for each year's payment. Each year the investment result is shared "
            "over the pots that remain. With spreading, near pots take less of it than far ones.",
            "Het kapitaal wordt verdeeld over potjes, één voor de uitkering van elk jaar. Elk jaar wordt het "
            "beleggingsresultaat verdeeld over de resterende potjes. Met spreiding krijgen nabije potjes daar minder "
            "van dan verre.",
        ),
        Text(
            "A fixed decline puts less in the far pots, and counts on returns to fill them up. That raises the first "
            "pension above the guaranteed one, which the same capital buys without risk.",
            "Een vaste daling stopt minder in de verre potjes, en rekent erop dat rendement ze aanvult. Zo komt de "
            "aanvangsuitkering boven de vaste uitkering, die hetzelfde kapitaal zonder risico koopt.",
        ),
        Text(
            "The fan follows from the formulas here, or from a simulation year by year if you choose that. With a "
            "life table the later pension is reported at the age that you set, and otherwise in the last year.",
            "De waaier volgt uit deze formules, of uit een simulatie jaar voor jaar als u die kiest. Met een "
            "sterftetafel staat het latere pensioen er op de peilleeftijd, en anders in het laatste jaar.",
        ),
    ],
    formulas=[
        ABSORPTION,
        Formula(
            verbatim("X(h) = q(h) · ω · λ · σ"),
            Text(
                "the fixed decline that keeps the average flat under steady risk; ω is the long-term exposure, σ the "
                "volatility and λ the reward for risk",
                "de vaste daling die het gemiddelde vlak houdt bij gelijkblijvend risico; ω is het risico op lange "
                "termijn, σ de volatiliteit en λ de beloning voor risico",
            ),
        ),
        Formula(
            verbatim("U(0) = K / 12 / Σ p(h) · exp(−r·h − X(1) − … − X(h))"),
            Text(
                "the first pension from capital K at interest r, with p(h) the chance of being alive; a markup adds to "
                "each X",
                "de aanvangsuitkering uit kapitaal K bij rente r, met p(h) de kans om in leven te zijn; een opslag "
                "telt op bij elke X",
            ),
        ),
        Formula(
            verbatim("U(h) = M(h) · exp(−s²/2 + z·s),  s² = ω²σ² · (q(1)² + … + q(h)²)"),
            Text(
                "the fan around the average M(h); z is −1.645 for bad weather, 0 for the median and 1.645 for good "
                "weather",
                "de waaier rond het gemiddelde M(h); z is −1,645 bij slecht, 0 bij verwacht en 1,645 bij goed weer",
            ),
        ),
        Formula(
            verbatim("w = Λ · ω"),
            Text(
                "the share in equities; the recovery capacity Λ is the average of q over the pots, by their value",
                "het deel in aandelen; de herstelcapaciteit Λ is het gemiddelde van q over de potjes, naar hun waarde",
            ),
        ),
    ],
    sources=[NETSPAR_86, PENSIONS_ACT],
    left_out=[THIN_TAILS, *LEFT_OUT],
)
