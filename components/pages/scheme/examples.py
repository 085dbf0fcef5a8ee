"""The scheme's presets, and the tour through them."""

from wvp_core.base.language import Text

from ..page import Example

OWN_STORY = Text(
    "One pool of retirees, with spreading and a reserve against cuts.",
    "Eén groep gepensioneerden, met spreiding en een reserve tegen verlagingen.",
)

EXAMPLES = {
    "solidarity": Example(
        None,
        Text("Solidarity", "Solidair"),
        Text("A solidarity contract", "Een solidaire regeling"),
        Text(
            "All retirees get the same adjustment, spread over three years, and a reserve makes up cuts.",
            "Iedereen krijgt dezelfde aanpassing, in drie jaar gespreid; een reserve vult verlagingen aan.",
        ),
    ),
    "flexible": Example(
        "flexible",
        Text("Flexible", "Flexibel"),
        Text("A flexible contract", "Een flexibele regeling"),
        Text(
            "Roof tiles and a small reserve that returns may not fill, after Capgemini's transition plan.",
            "Dakpansgewijs spreiden en een kleine reserve, naar het transitieplan van Capgemini.",
        ),
    ),
    "more-risk": Example(
        "more-risk",
        Text("More risk", "Meer risico"),
        Text("More risk, a larger reserve", "Meer risico, een grotere reserve"),
        Text(
            "Half in equities and 10% in the reserve, after Hoogovens' transition plan.",
            "De helft in aandelen en 10% in de reserve, naar het transitieplan van Hoogovens.",
        ),
    ),
    "no-reserve": Example(
        "no-reserve",
        Text("No reserve", "Geen reserve"),
        Text("Without a reserve (A) and with one (B)", "Zonder reserve (A) en met (B)"),
        Text(
            "The pension starts higher without one, and is cut far more often.",
            "Zonder reserve begint de uitkering hoger, en gaat ze veel vaker omlaag.",
        ),
    ),
    "no-spreading": Example(
        "no-spreading",
        Text("No spreading", "Geen spreiding"),
        Text("Without spreading (A) and with it (B)", "Zonder spreiding (A) en met (B)"),
        Text(
            "A bad year lands at once, and the reserve cannot make it all up.",
            "Een slecht jaar telt meteen, en de reserve kan niet alles aanvullen.",
        ),
    ),
}

TOUR = {
    "solidarity": Text(
        "Returns arrive a third at a time, and the reserve makes up most cuts.",
        "Rendement komt telkens voor een derde binnen, en de reserve vult de meeste verlagingen aan.",
    ),
    "no-reserve": Text(
        "The reserve costs part of the first pension, and buys far fewer cuts.",
        "De reserve kost een deel van de aanvangsuitkering, en levert veel minder verlagingen op.",
    ),
    "no-spreading": Text(
        "Without spreading, cuts come more often and go deeper.",
        "Zonder spreiding komen verlagingen vaker en zijn ze dieper.",
    ),
    "more-risk": Text(
        "More equities widen the fan; the larger reserve lowers the start.",
        "Meer aandelen verbreden de waaier; de grotere reserve verlaagt de start.",
    ),
    "flexible": Text(
        "A small reserve leaves a higher start, and more cuts.",
        "Een kleine reserve geeft een hogere start, en meer verlagingen.",
    ),
}
