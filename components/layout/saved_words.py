"""The labels in the dialog of saved plans, and what it says when the server does not."""

from wvp_core.base.language import Text

WORDS = {
    "title": Text("Saved plans", "Bewaarde plannen"),
    "close": Text("Close", "Sluit"),
    "name_of": Text("Name for {plan}", "Naam voor {plan}"),
    "save": Text("Save", "Bewaar"),
    "open": Text("Open", "Open"),
    "compare": Text("Compare", "Vergelijk"),
    "compare_with": Text("Compare with", "Vergelijk met"),
    "with": Text("with {label}", "met {label}"),
    "decide": Text("+ Decision", "+ Besluit"),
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
    "nothing_yet": Text(
        "No saved plans yet. Give this plan a name, to reopen or compare it later.",
        "Nog geen bewaarde plannen. Geef dit plan een naam om het later te openen of te vergelijken.",
    ),
    "nothing_here": Text(
        "No saved plans yet. Save one on its own page, or import a file of plans.",
        "Nog geen bewaarde plannen. Bewaar er een op zijn eigen pagina, of importeer een bestand met plannen.",
    ),
    "where": Text(
        "Plans and the decision are kept in this browser only. Export them for a copy, or to share them.",
        "Plannen en het besluit staan alleen in deze browser. Exporteer ze als reservekopie of om ze te delen.",
    ),
}

# By the names of connection.js.
TROUBLES = {
    "offline": Text(
        "The server does not answer. Your saved plans are unchanged; try again in a moment.",
        "De server antwoordt niet. Uw bewaarde plannen zijn niet gewijzigd; probeer het zo opnieuw.",
    ),
    "signed_out": Text(
        "Your sign-in has expired. Reload the page and sign in again; your saved plans are unchanged.",
        "Uw aanmelding is verlopen. Herlaad de pagina en meld u opnieuw aan; uw bewaarde plannen zijn niet gewijzigd.",
    ),
    "oversized": Text(
        "The file or the list of plans is larger than this server takes, so nothing has changed. Choose a smaller "
        "file, or ask whoever runs the server to allow requests of 16 MB.",
        "Het bestand of de lijst met plannen is te groot voor deze server, dus er is niets gewijzigd. Kies een "
        "kleiner bestand, of vraag de beheerder om verzoeken van 16 MB toe te staan.",
    ),
    "failed": Text(
        "That could not be done. Your saved plans are unchanged.",
        "Dat is niet gelukt. Uw bewaarde plannen zijn niet gewijzigd.",
    ),
}
