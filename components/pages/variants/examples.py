"""The ten variants in three economies, for all ages, and beside the figures of Netspar 243."""

from wvp_core.base.language import Text

from ..page import Example

OWN_STORY = Text(
    "The ten variants of Netspar 243, on your settings. In 1 to 4, retirees always have no equities and no markup.",
    "De tien varianten uit Netspar 243, met uw instellingen. In variant 1 tot en met 4 hebben "
    "gepensioneerden nooit aandelen of een opslag.",
)

EXAMPLES = {
    "base": Example(
        None,
        Text("2022", "2022"),
        Text("The ten variants of Netspar 243", "De tien varianten uit Netspar 243"),
        Text(
            "Which way of steering keeps the most purchasing power? A higher start mostly means less later.",
            "Welke sturing behoudt de meeste koopkracht? Een hogere start betekent meestal minder later.",
        ),
    ),
    "calm": Example(
        "calm",
        Text("Calm", "Rustig"),
        Text("The variants in a calm economy", "De varianten in een rustige economie"),
        Text(
            "Inflation starts at 2%, so protecting purchasing power costs less at the start. A pension that "
            "steers on euros still loses about a third.",
            "De inflatie begint op 2%, dus koopkracht beschermen kost bij de start minder. Een pensioen dat op "
            "euro's stuurt, verliest nog steeds ongeveer een derde.",
        ),
    ),
    "surprise": Example(
        "surprise",
        Text("Surprise", "Verrassing"),
        Text("The variants when inflation surprises", "De varianten bij onverwachte inflatie"),
        Text(
            "Nobody saw this inflation coming, so protection was bought at the price of calm times. The variants "
            "that steer on euros are hit hardest.",
            "Niemand zag deze inflatie aankomen, dus de bescherming is gekocht voor de prijs van rustige tijden. "
            "De varianten die op euro's sturen, worden het hardst geraakt.",
        ),
    ),
    "all-ages": Example(
        "all-ages",
        Text("All ages", "Alle leeftijden"),
        Text("The variants for all ages", "De varianten voor alle leeftijden"),
        Text(
            "With 56 years ahead, someone who is 30 now is followed to 86. A second table gives each age's "
            "pension over salary.",
            "Met 56 jaar vooruit wordt wie nu 30 is tot 86 jaar gevolgd. Een tweede tabel geeft per leeftijd het "
            "pensioen gedeeld door het loon.",
        ),
    ),
    "paper": Example(
        "paper",
        Text("Beside Netspar 243", "Naast Netspar 243"),
        Text("Our figures beside those of Netspar 243", "Onze cijfers naast die van Netspar 243"),
        Text(
            "Interest rates start low, jump and fall back. This economy is fitted to the tables of Netspar 243, so "
            "the likeness is no proof.",
            "De rente begint laag, springt op en zakt terug. Deze economie is afgestemd op de tabellen van "
            "Netspar 243, dus de gelijkenis is geen bewijs.",
        ),
    ),
}
