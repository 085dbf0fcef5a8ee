"""The fund page's inputs in plain words."""

from wvp_core.base.language import Text
from wvp_core.collective.fund import FundInputs

from ..page import Label
from ..shared.labels import SHARED_LABELS, YEARS, shared_labels

LABELS = {
    **shared_labels(FundInputs),
    "inflow": Label(
        Text("New retirees", "Instroom"),
        Text(
            "Who joins each year, against today's youngest group of 67 or over: 0% closes the fund, and above 100% "
            "it grows.",
            "Wie er elk jaar bij komt, vergeleken met de jongste groep van 67 of ouder van nu: 0% sluit het fonds, en "
            "boven 100% groeit het.",
        ),
    ),
    "years": Label(
        Text("Years ahead", "Jaren vooruit"),
        Text(
            "For how many years the fund is followed; the first is year 0.",
            "Hoeveel jaar het fonds wordt gevolgd; het eerste is jaar 0.",
        ),
        suffix=YEARS,
    ),
    "policy": Label(
        Text("Investment policy", "Beleggingsbeleid"),
        Text(
            "Whether the share in equities follows the ages in the fund, so that the yearly risk stays the same.",
            "Of het deel in aandelen de leeftijden in het fonds volgt, zodat het jaarlijkse risico gelijk blijft.",
        ),
        options={
            "sustainable": Text("Steady risk", "Gelijkblijvend risico"),
            "constant": Text("Constant share in equities", "Vast deel in aandelen"),
        },
    ),
    "equity_share": Label(
        Text("Share in equities", "Deel in aandelen"),
        Text(
            "The part of the capital that a constant policy keeps in equities. The fixed decline still counts on the "
            "long-term exposure, so the pensions drift if the two do not match.",
            "Het deel van het kapitaal dat bij een vast beleid in aandelen zit. De vaste daling blijft op het risico "
            "op lange termijn rekenen, dus de pensioenen lopen weg als die twee niet bij elkaar passen.",
        ),
        symbol="w",
    ),
    "rate": Label(
        SHARED_LABELS["rate"].name,
        Text(
            "What money earns without risk; at a higher rate, far-off payments weigh less.",
            "Wat geld zonder risico oplevert; bij een hogere rente wegen verre uitkeringen minder zwaar.",
        ),
        symbol="r",
    ),
    "age": Label(
        Text("Age of one member", "Leeftijd van één deelnemer"),
        Text(
            "Today's age of the member whose pension is shown, bought with €100,000.",
            "De huidige leeftijd van de deelnemer van wie het pensioen wordt getoond, gekocht met € 100.000.",
        ),
        suffix=YEARS,
    ),
}
