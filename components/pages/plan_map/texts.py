"""The map's examples and method."""

from wvp_core.base.language import Text

from ..page import Example
from ..payout.examples import BASE_TITLE

FIRST_PENSION = Text("first pension", "aanvangsuitkering")

OWN_STORY = Text(
    "Each dot is a plan with its own risk and spreading period. Further right starts higher; higher up is better off "
    "in bad weather. Click a dot, or move the sliders, to choose that plan.",
    "Elke stip is een plan met een eigen risico en spreidingsperiode. Verder naar rechts begint hoger; hoger is beter "
    "af bij slecht weer. Klik op een stip, of verschuif de regelaars, om dat plan te kiezen.",
)
METHOD = Text(
    "Plans of steady risk with ω from 0% to 150% and N from 1 to 10, by the formulas of Netspar Design Paper 86.",
    "Plannen met gelijkblijvend risico, ω van 0% tot 150% en N van 1 tot 10, volgens Netspar Design Paper 86.",
)
TODAY = Text("Netherlands today", "Nederland nu")

_LEGAL_MAX = Text("Decline at the legal maximum", "Daling op het wettelijk maximum")
_SPREADING = Text("With and without spreading", "Met en zonder spreiding")
EXAMPLES = {
    "base": Example(None, Text("Base case", "Basis"), BASE_TITLE, OWN_STORY),
    "legal-max": Example(
        "legal-max",
        _LEGAL_MAX,
        _LEGAL_MAX,
        Text(
            "The fixed decline now stops at the legal ceiling, so no plan is grey. From there on, more risk hardly "
            "raises the first pension, while bad weather keeps getting worse.",
            "De vaste daling stopt nu bij het wettelijk plafond, dus geen plan is grijs. Vanaf daar verhoogt meer "
            "risico de aanvangsuitkering nauwelijks, terwijl slecht weer steeds slechter wordt.",
        ),
    ),
    "with-and-without": Example(
        "with-and-without",
        _SPREADING,
        _SPREADING,
        Text(
            "A spreads shocks over ten years, and B takes them at once. B starts higher, but can fall much further in "
            "one year and ends lower in bad weather.",
            "A spreidt schokken over tien jaar, B neemt ze meteen. B begint hoger, maar kan in één jaar veel verder "
            "dalen en eindigt lager bij slecht weer.",
        ),
    ),
    "netherlands-today": Example(
        "netherlands-today",
        TODAY,
        TODAY,
        Text(
            "Someone of 67 is paid for life, at a rate of 3.4%. The legal ceiling is then low, so a little risk "
            "already buys the highest first pension that is allowed.",
            "Iemand van 67 krijgt levenslang pensioen, bij 3,4% rente. Het wettelijk plafond is dan laag, dus weinig "
            "risico levert al de hoogste aanvangsuitkering op die mag.",
        ),
    ),
}
