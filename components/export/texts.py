"""The words that the paper, the deck and the workbook share."""

from wvp_core.base.language import Text

CONCLUSION = Text("Conclusion", "Conclusie")
HEADLINES = Text("Key figures", "Kerncijfers")
HEADLINE = Text("Key figure", "Kerncijfer")
SIDE_BY_SIDE = Text("The plans side by side", "De plannen naast elkaar")
COMPARISON = Text("Plan A versus plan B", "Plan A tegenover plan B")
PLAN = Text("Plan", "Plan")
CHARTS = Text("Charts", "Grafieken")
CHECK = Text("Check", "Toets")
OUTCOME = Text("Verdict", "Oordeel")
REASON = Text("Why", "Waarom")
DUTIES = Text("Duties that follow", "Plichten die hieruit volgen")
SEE_DUTIES = Text("See the duties that follow.", "Zie de plichten die hieruit volgen.")
BASIS = Text("Basis", "Grondslagen")
FUND = Text("Fund", "Fonds")
METHOD = Text("Method", "Methode")
INPUTS = Text("Inputs", "Invoer")
INPUT = Text("Input", "Invoer")
VALUE = Text("Value", "Waarde")
DIFFERENCES = Text("Inputs that differ", "Invoer die verschilt")
IN_COMMON = Text("Inputs in common", "Gedeelde invoer")
RECORD = Text("Date, version and inputs", "Datum, versie en invoer")
LINK = Text("Link", "Link")
IN_BRACKETS = Text(
    "Figures are plan A's, with plan B's in brackets where they differ.",
    "De cijfers zijn van plan A, met die van plan B tussen haakjes waar ze afwijken.",
)
MADE = Text("Made on {date}.", "Gemaakt op {date}.")
REOPEN = Text("This link opens it in the dashboard again", "Deze link opent dit weer in het dashboard")
CONTINUED = Text("{title} (continued)", "{title} (vervolg)")
PICTURE = Text("Chart: {title}. Shown: {measure}. By: {x}.", "Grafiek: {title}. Getoond: {measure}. Naar: {x}.")
REAL = Text(
    "Amounts are real: purchasing power in today's prices.", "Bedragen zijn reëel: koopkracht in prijzen van nu."
)
NOMINAL = Text("Amounts are nominal: not corrected for inflation.", "Bedragen zijn nominaal: zonder inflatiecorrectie.")
NOT_DNBS_SET = Text("The scenarios are not DNB's set.", "De scenario's zijn niet de set van DNB.")
