"""What the dialog of saved plans says. The scripts fill the gaps."""

from wvp_core.base.language import Text

_DIALOG = {
    "title": Text("Saved plans", "Bewaarde plannen"),
    "close": Text("Close", "Sluit"),
    "name_of": Text("Name for {plan}", "Naam voor {plan}"),
    "in_view": Text("the plan in view", "het plan in beeld"),
    "lettered": Text("plan {letter} in view", "plan {letter} in beeld"),
    "save": Text("Save", "Bewaar"),
    "open": Text("Open", "Open"),
    "compare": Text("Compare", "Vergelijk"),
    "compare_with": Text("Compare with", "Vergelijk met"),
    "with": Text("with {label}", "met {label}"),
    "rename": Text("Rename", "Hernoem"),
    "new_name": Text("New name", "Nieuwe naam"),
    "delete": Text("Delete", "Verwijder"),
    "is_deleted": Text("Deleted", "Verwijderd"),
    "undo": Text("Undo", "Zet terug"),
    "cancel": Text("Cancel", "Annuleer"),
    "download": Text("Download", "Download"),
    "unreadable": Text("Unreadable plan", "Onleesbaar plan"),
    "export": Text("Export all", "Exporteer alles"),
    "import": Text("Import…", "Importeer…"),
    "file_name": Text("wvp-plans-{date}.json", "wvp-plannen-{date}.json"),
    "nothing_yet": Text(
        "No saved plans yet. Give this plan a name, to reopen or compare it later.",
        "Nog geen bewaarde plannen. Geef dit plan een naam om het later te openen of te vergelijken.",
    ),
    "where": Text(
        "Plans are kept in this browser only. Export them for a copy, or to share them.",
        "Plannen staan alleen in deze browser. Exporteer ze als reservekopie of om ze te delen.",
    ),
}

_OUTCOMES = {
    "saved": Text("“{name}” is saved.", "“{name}” is bewaard."),
    "renamed": Text("The plan is now called “{name}”.", "Het plan heet nu “{name}”."),
    "exported": Text("Plans exported: {count}.", "Plannen geëxporteerd: {count}."),
    "imported": Text("Plans added: {count}.", "Plannen toegevoegd: {count}."),
    "present": Text("Already here: {count}.", "Al aanwezig: {count}."),
    "numbered": Text(
        "Given a number, as another plan has the same name: {count}.",
        "Genummerd, omdat een ander plan al zo heet: {count}.",
    ),
    "guessed": Text(
        "The file was read as Western European text: check the accents in the names.",
        "Het bestand is gelezen als West-Europese tekst: controleer de accenten in de namen.",
    ),
}

_REFUSALS = {
    "no_name": Text("A plan needs a name.", "Een plan heeft een naam nodig."),
    "long_name": Text("A name has at most {most} characters.", "Een naam heeft hoogstens {most} tekens."),
    "taken": Text(
        "Another plan is already called “{name}”. Choose another name, or delete that plan first.",
        "Een ander plan heet al “{name}”. Kies een andere naam, of verwijder dat plan eerst.",
    ),
    "gone": Text("That plan was deleted in another tab.", "Dat plan is in een ander tabblad verwijderd."),
    "alone": Text(
        "Only plans of the same study can be compared. Open this plan, change it, and then compare.",
        "Alleen plannen van hetzelfde onderdeel zijn te vergelijken. Open dit plan, wijzig het en vergelijk dan.",
    ),
    "no_view": Text(
        "There is no plan in view yet: the server has not answered.",
        "Er is nog geen plan in beeld: de server heeft niet geantwoord.",
    ),
    "nothing_to_export": Text("There are no plans to export yet.", "Er zijn nog geen plannen om te exporteren."),
    "too_many": Text("The list holds at most {most} plans.", "In de lijst passen hoogstens {most} plannen."),
    "full": Text(
        "The browser's storage is full, so nothing has changed. Export your plans, and delete some to make room.",
        "De opslag van de browser is vol, dus er is niets gewijzigd. Exporteer uw plannen en verwijder er enkele.",
    ),
    "blocked": Text(
        "This browser does not let WVP store plans. Allow site data, or bookmark the page: its link holds the plan.",
        "Deze browser laat WVP geen plannen bewaren. Sta sitegegevens toe, of maak een bladwijzer: de link bevat het "
        "hele plan.",
    ),
    "some_unreadable": Text(
        "What is listed as unreadable is damaged, or was saved by a newer WVP. It is kept as it is, but not exported.",
        "Wat als onleesbaar in de lijst staat, is beschadigd of door een nieuwere WVP bewaard. Het blijft staan, maar "
        "gaat niet mee in een export.",
    ),
}

_FILE_REFUSALS = {
    "not_imported": Text(
        "Nothing was imported from “{file}”. {cause}", "Er is niets geïmporteerd uit “{file}”. {cause}"
    ),
    "not_opened": Text("The browser cannot open the file.", "De browser kan het bestand niet openen."),
    "empty": Text("The file is empty.", "Het bestand is leeg."),
    "too_large": Text(
        "The file is too large: a file of plans is at most {most} MB.",
        "Het bestand is te groot: een bestand met plannen is hoogstens {most} MB.",
    ),
    "foreign": Text(
        "This is not a file of WVP plans. Choose one that was made with “Export all”.",
        "Dit is geen bestand met WVP-plannen. Kies er een dat met “Exporteer alles” is gemaakt.",
    ),
    "cut_off": Text(
        "The file is cut off: its end is missing. Copy or export it again.",
        "Het bestand is afgebroken: het einde ontbreekt. Kopieer of exporteer het opnieuw.",
    ),
    "damaged": Text(
        "The file is damaged: it is not valid JSON. Copy or export it again.",
        "Het bestand is beschadigd: het is geen geldige JSON. Kopieer of exporteer het opnieuw.",
    ),
    "no_version": Text(
        "The file is damaged: it has no valid version number.",
        "Het bestand is beschadigd: het heeft geen geldig versienummer.",
    ),
    "newer": Text(
        "The file is of version {version}, and this WVP reads up to version {known}. Use a newer WVP.",
        "Het bestand is van versie {version}, en deze WVP leest tot en met versie {known}. Gebruik een nieuwere WVP.",
    ),
    "no_plans": Text("The file holds no plans.", "Het bestand bevat geen plannen."),
    "bad_plan": Text(
        "Plan {number} in the file cannot be used. {cause}", "Plan {number} in het bestand is onbruikbaar. {cause}"
    ),
    "bad_link": Text("Its link is not that of a WVP plan.", "De link is niet die van een WVP-plan."),
    "unknown_study": Text(
        "This WVP has no study “{study}”; a newer one may.",
        "Deze WVP kent het onderdeel “{study}” niet; een nieuwere misschien wel.",
    ),
    "bad_date": Text("Its date is missing or damaged.", "De datum ontbreekt of is beschadigd."),
}

WORDS = _DIALOG | _OUTCOMES | _REFUSALS | _FILE_REFUSALS
