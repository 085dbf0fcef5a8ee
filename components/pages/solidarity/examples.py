"""The paper's ten variants, and the case in which the reserve shows its worth."""

from wvp_core.base.language import Text, verbatim

from ..page import Example

OWN_STORY = Text(
    "Protection against inflation is paid for with a lower first pension. The fan shows the purchasing "
    "power that this contract leaves to someone who retires now.",
    "Bescherming tegen inflatie wordt betaald met een lagere aanvangsuitkering. De waaier toont de "
    "koopkracht die dit contract overlaat aan wie nu met pensioen gaat.",
)
_VARIANT = Text("Variant", "Variant")

EXAMPLES = {
    "variant-1": Example(
        "variant-1",
        verbatim("1"),
        Text("Euros, without equities", "Euro's, zonder aandelen"),
        Text(
            "The pension never falls in euros. But it never rises either, so inflation takes over 40% of its "
            "purchasing power in 20 years.",
            "Het pensioen daalt nooit in euro's. Maar het stijgt ook nooit, dus de inflatie neemt in 20 jaar ruim "
            "40% van de koopkracht weg.",
        ),
        heading=_VARIANT,
    ),
    "variant-2": Example(
        "variant-2",
        verbatim("2"),
        Text("Indirect real protection, without equities", "Indirecte reële bescherming, zonder aandelen"),
        Text(
            "The pension starts almost 30% lower and then keeps its purchasing power exactly. Workers carry the "
            "risk that remains, and the law forbids this.",
            "Het pensioen begint bijna 30% lager en houdt dan precies zijn koopkracht. Werkenden dragen het "
            "risico dat overblijft, en de wet verbiedt dit.",
        ),
        heading=_VARIANT,
    ),
    "variant-3": Example(
        "variant-3",
        verbatim("3"),
        Text("Direct real protection, without equities", "Directe reële bescherming, zonder aandelen"),
        Text(
            "Nine-year index-linked bonds keep most of the purchasing power. They do not suit every age equally "
            "well, so retirees get different adjustments.",
            "Negenjarige indexleningen houden de koopkracht grotendeels op peil. Ze passen niet bij elke leeftijd "
            "even goed, dus gepensioneerden krijgen verschillende aanpassingen.",
        ),
        view="adjustment",
        heading=_VARIANT,
    ),
    "variant-4": Example(
        "variant-4",
        verbatim("4"),
        Text("Long-run inflation, without equities", "Langetermijninflatie, zonder aandelen"),
        Text(
            "The pension sets money aside for 2% inflation a year, and so starts about a fifth lower. The high "
            "inflation of the first years is not made up.",
            "Het pensioen zet geld opzij voor 2% inflatie per jaar, en begint dus zo'n vijfde lager. De hoge "
            "inflatie van de eerste jaren wordt niet goedgemaakt.",
        ),
        heading=_VARIANT,
    ),
    # The defaults are variant 5.
    "base": Example(
        None,
        verbatim("5"),
        Text("The example of Netspar 243: steering on euros", "Het voorbeeld uit Netspar 243: sturen op euro's"),
        Text(
            "The pension starts high, but after a year of 10% inflation it goes on to lose almost half its "
            "purchasing power. Steer on purchasing power to see what protection costs.",
            "Het pensioen begint hoog, maar verliest na een jaar van 10% inflatie uiteindelijk bijna de helft van "
            "zijn koopkracht. Stuur op koopkracht en zie wat bescherming kost.",
        ),
        heading=_VARIANT,
    ),
    "variant-6": Example(
        "variant-6",
        verbatim("6"),
        Text("Indirect real protection", "Indirecte reële bescherming"),
        Text(
            "Inflation no longer touches the pension, but equities do. The law forbids this kind of protection.",
            "Inflatie raakt het pensioen niet meer, aandelen wel. De wet verbiedt deze soort bescherming.",
        ),
        heading=_VARIANT,
    ),
    "variant-7": Example(
        "variant-7",
        verbatim("7"),
        Text("Direct real protection", "Directe reële bescherming"),
        Text(
            "The pension starts lower and keeps most of its purchasing power in the median. The risk that remains "
            "comes mainly from equities.",
            "Het pensioen begint lager en houdt bij verwacht weer het grootste deel van zijn koopkracht. Het "
            "risico dat overblijft, komt vooral van aandelen.",
        ),
        heading=_VARIANT,
    ),
    "variant-8": Example(
        "variant-8",
        verbatim("8"),
        Text("Long-run inflation", "Langetermijninflatie"),
        Text(
            "The markup almost cancels what is set aside for 2% inflation, so the pension starts near 70% of "
            "salary. It loses purchasing power mainly in the first years.",
            "De opslag heft bijna op wat voor 2% inflatie opzij gaat, dus het pensioen begint rond 70% van het "
            "loon. Het verliest vooral in de eerste jaren koopkracht.",
        ),
        heading=_VARIANT,
    ),
    "variant-9": Example(
        "variant-9",
        verbatim("9"),
        Text("A reserve for all payments", "Een reserve voor alle uitkeringen"),
        Text(
            "Everyone gives up 5% for a reserve that makes up what direct protection lacks. On this economy that "
            "is little, so the reserve mostly grows.",
            "Iedereen staat 5% af voor een reserve die aanvult wat directe bescherming tekortkomt. In deze "
            "economie is dat weinig, dus de reserve groeit vooral.",
        ),
        view="reserve",
        heading=_VARIANT,
    ),
    "variant-10": Example(
        "variant-10",
        verbatim("10"),
        Text("A reserve for the next payment", "Een reserve voor de volgende uitkering"),
        Text(
            "The reserve keeps each payment's purchasing power for as long as it has money. Falls become rare but "
            "deep, and it is doubtful whether the law allows this.",
            "De reserve houdt de koopkracht van elke uitkering op peil zolang er geld is. Dalingen worden "
            "zeldzaam maar diep, en het is twijfelachtig of de wet dit toestaat.",
        ),
        view="reserve",
        heading=_VARIANT,
    ),
    "surprise": Example(
        "surprise",
        Text("Surprise", "Verrassing"),
        Text("A reserve when inflation surprises", "Een reserve bij onverwachte inflatie"),
        Text(
            "Nobody saw this inflation coming, and it lasts. The reserve of plan A saves part of the purchasing "
            "power that plan B loses, but it soon runs empty.",
            "Niemand zag deze inflatie aankomen, en zij houdt aan. De reserve van plan A redt een deel van de "
            "koopkracht die plan B verliest, maar is snel leeg.",
        ),
    ),
}
