"""The words of a decision's table, and what is said of an action on it."""

from wvp_core.base.language import Text

from ..pages.scheme import labels

TITLE = Text("Decision", "Besluit")
PLANS_TOPIC = Text("plans", "plannen")

SETTINGS = Text("Settings that differ", "Instellingen die verschillen")
NOMINAL = Text("Euros a month, nominal", "Euro's per maand, nominaal")
REAL = Text("Euros a month, in today's prices", "Euro's per maand, in prijzen van nu")
LIMITS = Text("Risk against the board's limits", "Risico tegenover de grenzen van het bestuur")
FIRST = Text("First pension", "Aanvangsuitkering")
WEATHERS = {
    "p5": Text("Bad weather {when}", "Slecht weer {when}"),
    "p50": Text("Median {when}", "Verwacht weer {when}"),
    "p95": Text("Good weather {when}", "Goed weer {when}"),
}
REGISTER = Text("Ten years on, as in the pension register", "Na tien jaar, zoals in het pensioenregister")
IN_REGISTER = Text("Bad weather at {age}, in today's prices", "Slecht weer op {age} jaar, in prijzen van nu")
MEASURES = {
    "yearly_fall": Text("Fall in a bad year", "Daling in een slecht jaar"),
    "median_over_guaranteed": Text("Median against a guaranteed pension", "Verwachting tegenover een vaste uitkering"),
    "long_term_gap": Text("Shortfall in bad weather", "Achterstand bij slecht weer"),
    **labels.MEASURES,
}
AT_MOST = Text("at most {limit}", "hoogstens {limit}")
AT_LEAST = Text("at least {limit}", "minstens {limit}")

INCOMPLETE = Text("{name} (incomplete)", "{name} (onvolledig)")
OF_PLAN = Text("“{name}”: {said}", "“{name}”: {said}")
BAD_LINK = Text(
    "This link is damaged: it names no plans of Payout or Scheme. Ask for it again.",
    "Deze link is beschadigd: hij noemt geen plannen van Uitkering of Regeling. Vraag hem opnieuw.",
)
OTHER_VERSION = Text(
    "This link is of version {version}, which this WVP does not know. Check the plans.",
    "Deze link is van versie {version}, die deze WVP niet kent. Controleer de plannen.",
)
TOO_MANY_IN_LINK = Text(
    "The link names more than six plans; these are the first six.",
    "De link noemt meer dan zes plannen; dit zijn de eerste zes.",
)
NOT_USED = Text(
    "The link's {name}={value} is not used: {allowed}.", "In de link is {name}={value} niet gebruikt: {allowed}."
)
BAD_CHOICE = Text("The link's choice is none of its plans.", "De keuze in de link is geen van zijn plannen.")
UNREADABLE = Text(
    "The decision that this browser kept is damaged or of a later WVP, and is left as it is. To go on, choose “Start "
    "anew” under Decision, or import a file of plans that holds it.",
    "Het besluit dat deze browser bewaarde is beschadigd of van een latere WVP, en blijft zoals het is. Kies “Begin "
    "opnieuw” bij Besluit om verder te gaan, of importeer een bestand met plannen waar het in staat.",
)

ADDED = Text("“{name}” is in the decision, as plan {letter}.", "“{name}” staat in het besluit, als plan {letter}.")
OWN_LIMITS = Text(
    "It is judged by the decision's limits, which differ from these.",
    "Het wordt getoetst aan de grenzen van het besluit, die van deze afwijken.",
)
PRESENT = Text("This plan is in the decision already, as “{name}”.", "Dit plan staat al in het besluit, als “{name}”.")
FULL = Text(
    "Not added: a decision holds at most six plans. Remove one there first.",
    "Niet toegevoegd: in een besluit passen hoogstens zes plannen. Verwijder er daar eerst een.",
)
OTHER_STUDY = Text(
    "Not added: the decision compares plans of {study}, which have other measures. To compare these, start anew there.",
    "Niet toegevoegd: het besluit vergelijkt plannen van {study}, met andere maatstaven. Begin daar opnieuw om deze "
    "te vergelijken.",
)
NO_SUCH_STUDY = Text(
    "A decision holds plans of Payout or Scheme only.",
    "In een besluit passen alleen plannen van Uitkering of Regeling.",
)
NO_BEST = Text(
    "Not added: no plan fits these limits, so there is no best one.",
    "Niet toegevoegd: geen plan past binnen deze grenzen, dus er is geen beste.",
)
NOT_COMPUTED = Text(
    "Not added: the best plan has not been computed yet. Try again once it is shown.",
    "Niet toegevoegd: het beste plan is nog niet doorgerekend. Probeer het opnieuw zodra het in beeld is.",
)
NOT_WHOLE = Text("Not added, as it cannot be opened in full. {cause}", "Niet toegevoegd, want onvolledig. {cause}")
TOO_LONG = Text(
    "Nothing has changed: the decision's link would get too long. Shorten the names, or give the plans one basis.",
    "Er is niets gewijzigd: de link van het besluit zou te lang worden. Kort de namen in, of geef de plannen "
    "dezelfde grondslagen.",
)
BAD_NAME = Text(
    "The name is unchanged: each plan needs its own, of at most {most} characters.",
    "De naam is niet gewijzigd: elk plan heeft een eigen naam nodig, van hoogstens {most} tekens.",
)
REMOVED = Text("“{name}” is removed.", "“{name}” is verwijderd.")
ALIGNED = Text("All plans now have the basis of “{name}”.", "Alle plannen hebben nu de grondslagen van “{name}”.")
NOT_ALIGNED = Text(
    "Nothing has changed, as a plan does not fit that basis. {cause}",
    "Er is niets gewijzigd, want een plan past niet bij die grondslagen. {cause}",
)
CLEARED = Text("The decision is emptied.", "Het besluit is leeggemaakt.")
KEPT = Text("This is now your decision.", "Dit is nu uw besluit.")
