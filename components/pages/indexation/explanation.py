"""How the indexation under the FTK is computed."""

from wvp_core.base.language import Text, verbatim

from ..explanation import Explanation, Formula
from ..shared.sources import NETSPAR_243

EXPLANATION = Explanation(
    steps=[
        Text(
            "Under the financial assessment framework (FTK) a fund may make up only the part of inflation that it "
            "can keep making up in every later year, out of its assets above a funding ratio of 110%. Inflation "
            "is taken to return to its long-run level in five years.",
            "Onder het financieel toetsingskader (FTK) mag een fonds alleen het deel van de inflatie goedmaken "
            "dat het ook in elk later jaar kan goedmaken, uit het vermogen boven een dekkingsgraad van 110%. De "
            "inflatie keert daarbij in vijf jaar terug naar haar niveau op termijn.",
        ),
        Text(
            "The transition FTK looks only at this year: the fund may index until its funding ratio is 105%. "
            "Neither gives more than inflation.",
            "Het transitie-FTK kijkt alleen naar dit jaar: het fonds mag indexeren tot de dekkingsgraad 105% is. "
            "Geen van beide geeft meer dan de inflatie.",
        ),
    ],
    formulas=[
        Formula(
            verbatim("Σ c(h) [Π (1 + f π(k)) − 1] (1 + R)^−h ≤ (F − 110%) L"),
            Text(
                "The FTK allows the largest part f of inflation that fits. c(h) is what is owed in h years and L "
                "its worth, π(k) the inflation of years 0 to h, R the legal return on equities and F the funding "
                "ratio.",
                "Het FTK staat het grootste deel f van de inflatie toe dat past. c(h) is wat over h jaar "
                "verschuldigd is en L de waarde van dat alles, π(k) de inflatie van jaar 0 tot en met h, R het "
                "wettelijke aandelenrendement en F de dekkingsgraad.",
            ),
        ),
        Formula(
            verbatim("F / 105% − 1"),
            Text(
                "What the transition FTK allows, between zero and today's inflation.",
                "Wat het transitie-FTK toestaat, tussen nul en de inflatie van nu.",
            ),
        ),
    ],
    left_out=[
        Text(
            "Workers and former members: only retirees count.",
            "Werkenden en slapers: alleen gepensioneerden tellen mee.",
        ),
        Text(
            "The twelve-month average of the funding ratio, cuts, and making up missed indexation.",
            "De beleidsdekkingsgraad, kortingen en inhaalindexatie.",
        ),
        Text("The term structure: there is one flat rate.", "De rentetermijnstructuur: er is één vlakke rente."),
    ],
    sources=[NETSPAR_243],
)
