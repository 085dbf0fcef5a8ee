"""The labels on the page Decision."""

from dataclasses import replace

from wvp_core.base.language import Text

from ..pages import PAGES
from ..pages.page import Label

ADD = Text("+ Decision", "+ Besluit")
ADD_HELP = Text("Add this plan to the decision", "Voeg dit plan toe aan het besluit")
ADD_BEST = Text("Add the best plan to the decision", "Voeg het beste plan toe aan het besluit")
TO_DECISION = Text("Go to the decision", "Naar het besluit")

EMPTY = Text("Compare a few plans, and choose one", "Vergelijk enkele plannen, en kies er één")
STEPS = (
    Text(
        "Set your fund's basis under {0}, or take that of a Dutch fund today.",
        "Stel de grondslagen in bij {0}, of neem die van een Nederlands fonds.",
    ),
    Text(
        "Design a plan under {1} or {2}, and press “+\xa0Decision” at the top. Do that for two to six plans.",
        "Ontwerp een plan bij {1} of {2}, en druk bovenaan op “+\xa0Besluit”. Doe dat voor twee tot zes plannen.",
    ),
    Text(
        "Come back here to see them in one table, mark the choice, and export the board paper.",
        "Kom hier terug om ze in één tabel te zien, de keuze vast te leggen en de notitie te exporteren.",
    ),
)
WAITING = Text("The plans are being computed", "De plannen worden doorgerekend")
NAME_OF = Text("Name of plan {letter}", "Naam van plan {letter}")
CHOOSE = Text("Choose", "Kies")
CHOSEN = Text("Chosen", "Gekozen")
THE_CHOICE = Text("The choice: the other plans are set against it.", "De keuze: de andere plannen staan ertegenover.")
OPEN = Text("Open", "Open")
REMOVE = Text("Remove", "Verwijder")
ADD_MORE = Text("Add another plan", "Voeg nog een plan toe")
CLEAR = Text("Start anew", "Begin opnieuw")
UNDO = Text("Undo", "Maak ongedaan")
ALIGN = Text("Give all the basis of “{name}”", "Geef alle de grondslagen van “{name}”")
BASIS = Text("Basis: {fund}.", "Grondslagen: {fund}.")
NOT_OWN = Text(
    "This decision came from a link or a file. Your own is unchanged, whatever you do here.",
    "Dit besluit komt uit een link of een bestand. Uw eigen besluit blijft zoals het is, wat u hier ook doet.",
)
KEEP = Text("Keep this one instead", "Bewaar dit ervoor in de plaats")
TO_OWN = Text("Show my own", "Toon mijn eigen besluit")
TABLE = Text("The plans side by side", "De plannen naast elkaar")
WHY = Text("Why a check is not simply met", "Waarom een toets niet zonder meer is gehaald")
PLAN = Text("Plan", "Plan")
OF_THE_CHOICE = Text("The choice in charts: “{name}”", "De keuze in grafieken: “{name}”")
REASONS = Text("The board's reasons", "De motivering van het bestuur")
REASONS_HINT = Text(
    "They go into the board paper, and not into the link.", "Die komt in de notitie, en niet in de link."
)
REASONS_LOCKED = Text("Keep this decision to type reasons.", "Bewaar dit besluit om een motivering te typen.")
TERMS = Text("The board's limits, for all plans", "De grenzen van het bestuur, voor alle plannen")

_EVERY = {**PAGES["scheme"].labels, **PAGES["best-plan"].labels}


def term_label(name: str) -> Label:
    return replace(_EVERY[name], slider=False)
