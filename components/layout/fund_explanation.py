"""How the basis of My fund enters the numbers."""

from wvp_core.base.language import Text, verbatim

from ..pages.explanation import Explanation, Formula

EXPLANATION = Explanation(
    steps=[
        Text(
            "This page computes no pension. It holds the basis with which the other pages do. Each takes the "
            "parts that mean the same there, and names those that it does not use.",
            "Deze pagina berekent geen pensioen. Zij bewaart de grondslagen waarmee de andere pagina's dat doen. "
            "Elke pagina neemt de onderdelen die daar hetzelfde betekenen, en noemt wat zij niet gebruikt.",
        ),
        Text(
            "A life table with future years is read along the member's own years of life; unisex is the mean of "
            "the two chances of survival. A short curve is extended with its last forward rate.",
            "Een sterftetafel met toekomstige jaren wordt gelezen langs de eigen levensjaren van de deelnemer; "
            "uniseks is het gemiddelde van de twee overlevingskansen. Een korte rentetermijnstructuur wordt "
            "verlengd met haar laatste termijnrente.",
        ),
    ],
    formulas=[
        Formula(
            verbatim("p(h) = Π (1 − f q(x))"),
            Text(
                "The chance of being alive in h years, from the table's chances of dying q(x) and the mortality "
                "factor f.",
                "De kans om over h jaar te leven, uit de sterftekansen q(x) van de tafel en de ervaringssterfte f.",
            ),
        ),
        Formula(
            verbatim("ℓ(h) = p(h) + s (1 − p(h)) p(h)"),
            Text(
                "What is expected to be paid, if a partner of the same age keeps a share s.",
                "Wat naar verwachting wordt betaald, als een even oude partner een deel s houdt.",
            ),
        ),
        Formula(
            verbatim("13/24 ℓ(h) + 11/24 v ℓ(h+1)"),
            Text(
                "The same when it is paid monthly; v is a year's discount.",
                "Hetzelfde bij maandelijkse betaling; v is één jaar verdiscontering.",
            ),
        ),
        Formula(
            verbatim("((1 + c) / (1 + y(h)))^h"),
            Text(
                "The price of a euro in h years with annual compounding, at the curve's rate y(h) and yearly costs c.",
                "De prijs van een euro over h jaar met jaarrente, bij rente y(h) en jaarlijkse kosten c.",
            ),
        ),
    ],
    left_out=[
        Text(
            "Members one by one: they are added up by age.",
            "Deelnemers afzonderlijk: zij worden per leeftijd opgeteld.",
        ),
        Text(
            "A mortality factor that differs by age, and partners of another age.",
            "Ervaringssterfte die per leeftijd verschilt, en partners van een andere leeftijd.",
        ),
        Text(
            "The built-in life table is a fitted formula, not the AG's table; the CP2022 model is like DNB's set, "
            "and is not that set.",
            "De ingebouwde sterftetafel is een afgestemde formule, niet de tafel van het AG; het CP2022-model "
            "lijkt op de set van DNB, maar is die niet.",
        ),
    ],
    sources=[
        Text(
            "Commissie Parameters 2022, “Technical Appendix”, for the CP2022 model.",
            "Commissie Parameters 2022, “Technical Appendix”, voor het CP2022-model.",
        ),
        Text("Each card says where its file is published.", "Elke kaart zegt waar haar bestand wordt gepubliceerd."),
    ],
)
