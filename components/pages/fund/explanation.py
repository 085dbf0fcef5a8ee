"""How the fund's numbers are computed."""

from wvp_core.base.language import Text, verbatim

from ..explanation import Explanation, Formula
from ..shared.sources import NETSPAR_86

EXPLANATION = Explanation(
    steps=[
        Text(
            "Every future payment to every member has a pot of its own. A year's investment result is shared over "
            "the pots: a payment that is near takes little of it, and a far-off one takes it in full.",
            "Elke toekomstige uitkering van elke deelnemer heeft een eigen potje. Het beleggingsresultaat van een "
            "jaar wordt over de potjes verdeeld: een uitkering die dichtbij is krijgt er weinig van, een verre "
            "alles.",
        ),
        Text(
            "So the more of the capital lies in far-off payments, the more equities the fund can carry at the "
            "same risk for its members. Each year the pots grow as expected, one is paid out, and new retirees "
            "join at a fair price. Only the pension of the one member is simulated.",
            "Hoe meer kapitaal in verre uitkeringen zit, hoe meer aandelen het fonds dus kan dragen bij hetzelfde "
            "risico voor de deelnemers. Elk jaar groeien de potjes zoals verwacht, wordt er één uitgekeerd en "
            "treden nieuwe gepensioneerden toe tegen een eerlijke prijs. Alleen het pensioen van de ene deelnemer "
            "is gesimuleerd.",
        ),
    ],
    formulas=[
        Formula(
            verbatim("q(h) = min(h, N) / N"),
            Text(
                "The part of a result that a payment in h years takes, when it is spread in equal steps over N years.",
                "Het deel van een resultaat dat een uitkering over h jaar krijgt, bij spreiding in gelijke "
                "stappen over N jaar.",
            ),
        ),
        Formula(
            verbatim("Λ = Σ q(h) V(h) / Σ V(h)"),
            Text(
                "The recovery capacity: the average of q over the pots V(h) that remain. N×Λ is the N-duration.",
                "De herstelcapaciteit: het gemiddelde van q over de resterende potjes V(h). N×Λ is de N-duration.",
            ),
        ),
        Formula(
            verbatim("w = Λ × ω"),
            Text(
                "The room for equities, at a long-term risk ω.",
                "De ruimte voor aandelen, bij een risico op lange termijn ω.",
            ),
        ),
        Formula(
            verbatim("q(1) × σ × w / Λ"),
            Text(
                "The yearly swing of the pension, with a share w in equities of volatility σ.",
                "De jaarlijkse schommeling van het pensioen, met een deel w in aandelen met volatiliteit σ.",
            ),
        ),
    ],
    left_out=[
        Text(
            "Changes in interest rates, and inflation: all amounts are nominal.",
            "Renteveranderingen en inflatie: alle bedragen zijn nominaal.",
        ),
        Text("Workers, their contributions, and a reserve.", "Werkenden, hun premie en een reserve."),
        Text(
            "Surprises in life expectancy: members die exactly as the life table says.",
            "Verrassingen in de levensverwachting: deelnemers overlijden precies volgens de sterftetafel.",
        ),
        Text("Costs, taxes and a partner's pension.", "Kosten, belastingen en partnerpensioen."),
    ],
    sources=[NETSPAR_86],
)
