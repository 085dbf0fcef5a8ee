"""The words on buttons, headings and messages."""

from wvp_core.base.language import Text

TAGLINE = Text("Designing variable pensions", "Variabele pensioenen ontwerpen")
NAVIGATION = Text("Topics", "Onderwerpen")
LANGUAGE = Text("Language", "Taal")
LANGUAGE_NAMES = {"nl": "Nederlands", "en": "English"}
NOT_FOUND = Text("This page does not exist.", "Deze pagina bestaat niet.")
TO_START = Text("Go to the dashboard", "Naar het dashboard")

SETTINGS = Text("Settings", "Instellingen")
TO_SETTINGS = Text("Go to the settings", "Naar de instellingen")
TO_RESULTS = Text("Go to the results", "Naar de uitkomsten")
EXAMPLES = Text("Examples", "Voorbeelden")
RESET = Text("Reset", "Beginwaarden")
PIN = Text("Compare", "Vergelijk")
UNPIN = Text("Stop comparing; keep the selected plan", "Stop met vergelijken; houd het gekozen plan")
PLAN = Text("Plan {letter}", "Plan {letter}")
EXPLAIN = Text("Explain: {name}", "Uitleg: {name}")
LOAD_FILE = Text("Load a file", "Bestand laden")
OTHERS_FILE = Text("File {start} from the link", "Bestand {start} uit de link")
SWITCHED = {True: Text("on", "aan"), False: Text("off", "uit")}
NOTES = Text("Good to know", "Goed om te weten")
OWN_PLAN = Text("Your own plan", "Uw eigen plan")
OWN_COMPARISON = Text(
    "Plan A is blue and plan B orange. The settings change the plan that is selected above them.",
    "Plan A is blauw en plan B oranje. De instellingen wijzigen het plan dat erboven is gekozen.",
)
COMPARISON = Text("comparison", "vergelijking")
NOT_USED = Text("Not used: {allowed}.", "Niet gebruikt: {allowed}.")
DIFFERENCE = Text("B against A: {difference}", "B t.o.v. A: {difference}")
POINTS = Text("{number} points", "{number} procentpunt")
NO_DIFFERENCE = Text("the same", "gelijk")
SAME_AS_A = Text("the same as plan A", "gelijk aan plan A")
AS_A_EXCEPT = Text("as plan A, but with {inputs}", "als plan A, maar met {inputs}")

TABLE = Text("Table", "Tabel")
SHOW_TABLE = Text("Show the numbers as a table", "Toon de cijfers als tabel")
SAVE_PNG = Text("Save as a picture for a slide (PNG)", "Bewaar als afbeelding voor een dia (PNG)")
SAVE_CSV = Text("Save the numbers for Excel (CSV)", "Bewaar de cijfers voor Excel (CSV)")
SHOW_FIRST = Text("Show this chart first", "Toon deze grafiek als eerste")

VERDICT_STATES = {
    "holds": Text("met", "voldaan"),
    "caution": Text("met, with a duty", "voldaan, met een plicht"),
    "fails": Text("not met", "niet voldaan"),
    "unknown": Text("cannot be told", "niet te zeggen"),
}

OFFLINE = Text(
    "The server does not answer. These are the last good figures; the page catches up as soon as it is back.",
    "De server antwoordt niet. Dit zijn de laatste goede cijfers; de pagina werkt bij zodra hij terug is.",
)
FAILED = Text(
    "That could not be done. These are the last good figures.",
    "Dat is niet gelukt. Dit zijn de laatste goede cijfers.",
)
SIGNED_OUT = Text(
    "Your sign-in has expired. Reload the page and sign in again; its link holds your plan.",
    "Uw aanmelding is verlopen. Herlaad de pagina en meld u opnieuw aan; de link bevat uw plan.",
)
# What the page must be able to say when the server says nothing, by the names of connection.js.
TROUBLES = {"offline": OFFLINE, "signed_out": SIGNED_OUT, "failed": FAILED}
