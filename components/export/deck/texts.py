"""The words that only a deck has."""

from wvp_core.base.language import Text

INPUTS = Text("Inputs", "Uitgangspunten")
INPUT = Text("Input", "Instelling")
VALUE = Text("Value", "Waarde")
DIFFERENCES = Text("Inputs that differ", "Uitgangspunten die verschillen")
IN_COMMON = Text("Inputs in common", "Gedeelde uitgangspunten")
COMPARISON = Text("Plan A versus plan B", "Plan A tegenover plan B")
HEADLINES = Text("Key figures", "Kerncijfers")
CHECK = Text("Check", "Toets")
OUTCOME = Text("Outcome", "Uitkomst")
REASON = Text("Reason", "Waarom")
CONTINUED = Text("{title} (continued)", "{title} (vervolg)")
SOURCE = Text("Link and method", "Link en methode")
REOPEN = Text("Open this page again, with the same inputs", "Open deze pagina opnieuw, met dezelfde uitgangspunten")
METHOD = Text("How it was computed", "Zo is het berekend")
PICTURE = Text(
    "Chart: {title}. Up: {measure}. Across: {x}.", "Grafiek: {title}. Verticaal: {measure}. Horizontaal: {x}."
)
