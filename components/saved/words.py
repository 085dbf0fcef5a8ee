"""What is said of an action on saved plans, and why one is refused."""

from wvp_core.base.language import Text

IN_VIEW = Text("the plan in view", "het plan in beeld")
LETTERED = Text("plan {letter} in view", "plan {letter} in beeld")
FILE_NAME = Text("wvp-plans-{date}.json", "wvp-plannen-{date}.json")

SAVED = Text("“{name}” is saved.", "“{name}” is bewaard.")
RENAMED = Text("The plan is now called “{name}”.", "Het plan heet nu “{name}”.")
EXPORTED = Text("Plans exported: {count}.", "Plannen geëxporteerd: {count}.")
IMPORTED = Text("Plans added: {count}.", "Plannen toegevoegd: {count}.")
WITH_DECISION = Text("The decision is in the file too.", "Het besluit staat ook in het bestand.")
DECISION_IMPORTED = Text("The file's decision is under Decision.", "Het besluit uit het bestand staat bij Besluit.")
PRESENT = Text("Already here: {count}.", "Al aanwezig: {count}.")
NUMBERED = Text(
    "Given a number, as another plan has the same name: {count}.",
    "Genummerd, omdat een ander plan al zo heet: {count}.",
)
GUESSED = Text(
    "The file was read as Western European text: check the accents in the names.",
    "Het bestand is gelezen als West-Europese tekst: controleer de accenten in de namen.",
)

NO_NAME = Text("A plan needs a name.", "Een plan heeft een naam nodig.")
LONG_NAME = Text("A name has at most {most} characters.", "Een naam heeft hoogstens {most} tekens.")
TAKEN = Text(
    "Another plan is already called “{name}”. Choose another name, or delete that plan first.",
    "Een ander plan heet al “{name}”. Kies een andere naam, of verwijder dat plan eerst.",
)
GONE = Text("That plan was deleted in another tab.", "Dat plan is in een ander tabblad verwijderd.")
ALONE = Text(
    "Only plans of the same study can be compared. Open this plan, change it, and then compare.",
    "Alleen plannen van hetzelfde onderdeel zijn te vergelijken. Open dit plan, wijzig het en vergelijk dan.",
)
NOTHING_TO_EXPORT = Text("There are no plans to export yet.", "Er zijn nog geen plannen om te exporteren.")
TOO_MANY = Text("The list holds at most {most} plans.", "In de lijst passen hoogstens {most} plannen.")
FULL = Text(
    "The browser's storage is full, so nothing has changed. Export your plans, and delete some to make room.",
    "De opslag van de browser is vol, dus er is niets gewijzigd. Exporteer uw plannen en verwijder er enkele.",
)
BLOCKED = Text(
    "This browser does not let WVP store plans. Allow site data, or bookmark the page: its link holds the plan.",
    "Deze browser laat WVP geen plannen bewaren. Sta sitegegevens toe, of maak een bladwijzer: de link bevat "
    "het hele plan.",
)
SOME_UNREADABLE = Text(
    "What is listed as unreadable is damaged, or was saved by a newer WVP. It is kept as it is, but not exported.",
    "Wat als onleesbaar in de lijst staat, is beschadigd of door een nieuwere WVP bewaard. Het blijft staan, "
    "maar gaat niet mee in een export.",
)

NOT_IMPORTED = Text("Nothing was imported from “{file}”. {cause}", "Er is niets geïmporteerd uit “{file}”. {cause}")
NOT_OPENED = Text("The browser cannot open the file.", "De browser kan het bestand niet openen.")
EMPTY = Text("The file is empty.", "Het bestand is leeg.")
TOO_LARGE = Text(
    "The file is too large: a file of plans is at most {most} MB.",
    "Het bestand is te groot: een bestand met plannen is hoogstens {most} MB.",
)
FOREIGN = Text(
    "This is not a file of WVP plans. Choose one that was made with “Export all”.",
    "Dit is geen bestand met WVP-plannen. Kies er een dat met “Exporteer alles” is gemaakt.",
)
CUT_OFF = Text(
    "The file is cut off: its end is missing. Copy or export it again.",
    "Het bestand is afgebroken: het einde ontbreekt. Kopieer of exporteer het opnieuw.",
)
DAMAGED = Text(
    "The file is damaged: it is not valid JSON. Copy or export it again.",
    "Het bestand is beschadigd: het is geen geldige JSON. Kopieer of exporteer het opnieuw.",
)
NO_VERSION = Text(
    "The file is damaged: it has no valid version number.",
    "Het bestand is beschadigd: het heeft geen geldig versienummer.",
)
NEWER = Text(
    "The file is of version {version}, and this WVP reads up to version {known}. Use a newer WVP.",
    "Het bestand is van versie {version}, en deze WVP leest tot en met versie {known}. Gebruik een nieuwere WVP.",
)
NO_PLANS = Text("The file holds no plans.", "Het bestand bevat geen plannen.")
BAD_PLAN = Text(
    "Plan {number} in the file cannot be used. {cause}", "Plan {number} in het bestand is onbruikbaar. {cause}"
)
BAD_DECISION = Text("The decision in the file is damaged.", "Het besluit in het bestand is beschadigd.")
BAD_LINK = Text("Its link is not that of a WVP plan.", "De link is niet die van een WVP-plan.")
UNKNOWN_STUDY = Text(
    "This WVP has no study “{study}”; a newer one may.",
    "Deze WVP kent het onderdeel “{study}” niet; een nieuwere misschien wel.",
)
BAD_DATE = Text("Its date is missing or damaged.", "De datum ontbreekt of is beschadigd.")
