"""What a workbook says about its formulas."""

from wvp_core.base.language import Text

HAS_FORMULAS = Text(
    "On the sheet {calculator} you can change an input; {steps} shows every formula behind the result.",
    "Op het blad {calculator} kunt u invoer wijzigen; {steps} toont elke formule achter de uitkomst.",
)
SIMULATED = Text(
    "There are no formulas for a year-by-year simulation: its results are taken from many scenarios, each with pots "
    "of its own, and those are not in this workbook. For formulas, set 'Way of computing' to 'Formulas' and export "
    "again.",
    "Voor een simulatie van jaar tot jaar zijn er geen formules: de uitkomsten komen uit veel scenario's, elk met "
    "eigen potjes, en die staan niet in deze werkmap. Zet voor formules 'Rekenwijze' op 'Formules' en exporteer "
    "opnieuw.",
)
ONLY_VALUES = Text(
    "The results are values, not formulas. To change an input, open the link.",
    "De uitkomsten zijn waarden, geen formules. Open de link om invoer te wijzigen.",
)

HOW = Text(
    "Change a yellow cell: the results below follow, and so do the sheets {steps} and {pots}. Grey cells are held "
    "fixed.",
    "Wijzig een gele cel: de uitkomsten hieronder rekenen mee, net als de bladen {steps} en {pots}. Grijze cellen "
    "liggen vast.",
)
NOW = Text("Now", "Nu")
EXPORTED = Text("As exported", "Bij de export")
CELL_NAME = Text("Name in formulas", "Naam in formules")
ALLOWED = Text("Allowed", "Toegestaan")
EQUATION = Text("Equation", "Vergelijking")
RANGE = Text("{low} to {high}", "{low} tot en met {high}")
REFUSED = Text("Not allowed: {allowed}.", "Niet toegestaan: {allowed}.")

IS_SETTLED = Text("Do the decline and the pots agree?", "Passen de daling en de potjes bij elkaar?")
SETTLED = Text("yes", "ja")
NOT_SETTLED = Text("NO: use the dashboard for these inputs", "NEE: gebruik voor deze invoer het dashboard")

HELD_FIXED = Text("Held fixed", "Dit ligt vast")
FIXED_CHOICES = Text(
    "These choices decide which formulas are written, and how many rows. To change one, do so in the dashboard and "
    "export again.",
    "Deze keuzes bepalen welke formules er staan, en hoeveel rijen. Wijzig ze in het dashboard en exporteer opnieuw.",
)
FIXED_LIVES = Text(
    "The chances of dying are values from the life table. The mortality against the table can be changed as far as "
    "the last age that anyone reaches stays the same.",
    "De sterftekansen zijn waarden uit de sterftetafel. De sterfte tegenover de tafel kunt u wijzigen zolang de "
    "hoogste leeftijd die iemand haalt gelijk blijft.",
)
FIXED_CURVE = Text(
    "The discount factors are values from the curve. The flat rate that stands for it sets the legal limits, and "
    "discounts monthly payments within their year.",
    "De disconteringsfactoren zijn waarden uit de rentetermijnstructuur. De vlakke rente die ervoor staat bepaalt de "
    "wettelijke grenzen, en maakt maandbetalingen binnen hun jaar contant.",
)
FIXED_START = Text(
    "The decline and the recovery capacity depend on each other. The sheet {rounds} solves that in {count} rounds of "
    "formulas. Only its first guess is a value; the last of the results above says whether the rounds were enough.",
    "De daling en de herstelcapaciteit hangen van elkaar af. Het blad {rounds} lost dat op in {count} rondes met "
    "formules. Alleen de eerste schatting is een waarde; de laatste uitkomst hierboven zegt of de rondes volstaan.",
)
FIXED_SHEETS = Text(
    "The summary, the inputs, the verdicts and the other results stay as exported.",
    "Het overzicht, de invoer, de toetsen en de overige uitkomsten blijven zoals bij de export.",
)
