"""Five funds, each with what to see in it."""

from wvp_core.base.language import Text

from ..page import Example

OWN_STORY = Text(
    "A fund with many far-off payments can spread a shock widely, and so carry more equities. The bars show who gets "
    "less here than alone if one cap on the fixed decline holds for all ages.",
    "Een fonds met veel verre uitkeringen kan een schok breed spreiden, en dus meer aandelen dragen. De staven tonen "
    "wie hier minder krijgt dan individueel als voor alle leeftijden één grens aan de vaste daling geldt.",
)

EXAMPLES = {
    "base": Example(
        None,
        Text("Stable", "Stabiel"),
        Text("A stable fund", "Een stabiel fonds"),
        Text(
            "How much in equities can a pool of retirees carry? As long as new retirees join, that stays the same. "
            "Without them the fund grows old, and must sell.",
            "Hoeveel aandelen kan een groep gepensioneerden dragen? Zolang er nieuwe bij komen, blijft dat gelijk. "
            "Zonder hen vergrijst het fonds, en moet het verkopen.",
        ),
    ),
    "new": Example(
        "new",
        Text("New", "Nieuw"),
        Text("A new fund", "Een nieuw fonds"),
        Text(
            "Everyone is 67, so most payments lie far ahead and the fund can carry more equities. As the first "
            "members age, it settles where a stable fund is.",
            "Iedereen is 67, dus de meeste uitkeringen liggen ver weg en het fonds kan meer aandelen dragen. Naarmate "
            "de eerste deelnemers ouder worden, gaat het op een stabiel fonds lijken.",
        ),
    ),
    "closed": Example(
        "closed",
        Text("Closed", "Gesloten"),
        Text("A closed fund", "Een gesloten fonds"),
        Text(
            "Nobody joins A, while B stays open. Ever fewer payments share a shock, so A must sell equities to keep "
            "its members' risk the same as in B.",
            "Bij A komt niemand meer bij, terwijl B open blijft. Steeds minder uitkeringen delen een schok, dus A moet "
            "aandelen verkopen om het risico van de deelnemers gelijk te houden aan dat bij B.",
        ),
        view="equity",
    ),
    "growing": Example(
        "growing",
        Text("Growing", "Groeiend"),
        Text("A growing fund", "Een groeiend fonds"),
        Text(
            "Twice as many people join A as B, which makes A younger until it has doubled in size. They pay a fair "
            "price, so the pension of those already in does not change.",
            "Bij A komen twee keer zoveel mensen bij als bij B, dus A is jonger totdat het in omvang verdubbelt. Zij "
            "betalen een eerlijke prijs, dus het pensioen van de zittende deelnemers verandert niet.",
        ),
    ),
    "closed-constant": Example(
        "closed-constant",
        Text("Closed, equities kept", "Gesloten, aandelen vast"),
        Text("A closed fund that keeps its equities", "Een gesloten fonds dat zijn aandelen houdt"),
        Text(
            "Both funds are closed, but A keeps 25% in equities while B winds down. A passes its risk to the last "
            "survivors, whose pension swings more every year.",
            "Beide fondsen zijn gesloten, maar A houdt 25% aandelen terwijl B afbouwt. A schuift het risico door naar "
            "de laatste overlevenden, van wie het pensioen elk jaar meer schommelt.",
        ),
        view="risk",
    ),
}
