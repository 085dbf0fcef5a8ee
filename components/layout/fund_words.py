"""The words of the page "My fund", and its cards."""

from dataclasses import dataclass, replace

from wvp_core.base.language import Text
from wvp_core.declare.fields import NONE
from wvp_core.my_fund.basis import FIELDS, PARTS

from ..pages import PAGES
from ..pages.page import Label
from ..pages.shared.board_limits import SCHEME_LIMIT_LABELS

TITLE = Text("My fund", "Mijn fonds")
STORY = Text(
    "Set your fund's basis once. Every page then computes with it, and says what it does not use. The basis is kept "
    "in this browser and the files on this server; anyone you give a link to a plan can use the files in it.",
    "Stel de grondslagen van uw fonds één keer in. Elke pagina rekent er dan mee, en zegt wat ze niet gebruikt. De "
    "grondslagen blijven in deze browser en de bestanden op deze server; wie van u een link naar een plan krijgt, "
    "kan de bestanden daarin gebruiken.",
)
NAME = Text("Name of the fund", "Naam van het fonds")
ON = Label(
    Text("Use on every page", "Gebruik op elke pagina"),
    Text(
        "When this is off, the pages open on their own examples. The basis is kept.",
        "Staat dit uit, dan openen de pagina's met hun eigen voorbeelden. De grondslagen blijven bewaard.",
    ),
)
TODAY = Text("A Dutch fund today", "Een Nederlands fonds nu")
TODAY_HELP = Text(
    "No files at hand? This sets the built-in life table, DNB's curve, scenarios like DNB's, monthly payment and "
    "0.3% costs.",
    "Geen bestanden bij de hand? Dit kiest de ingebouwde sterftetafel, de rentetermijnstructuur van DNB, scenario's "
    "zoals die van DNB, maandelijkse betaling en 0,3% kosten.",
)
EXPORT = Text("Export", "Exporteer")
EXPORT_HELP = Text(
    "One file with the basis, the life table and the curve, for a colleague or a script",
    "Eén bestand met de grondslagen, de sterftetafel en de rente, voor een collega of een script",
)
EXPORT_MEMBERS = Text("Export with members' totals", "Exporteer met deelnemerstotalen")
IMPORT = Text("Import", "Importeer")
UNDO = Text("Undo", "Maak ongedaan")
GONE = Text(
    "“{name}” is not here. Load that file again; until then the pages do without it.",
    "“{name}” is er niet. Laad dat bestand opnieuw; tot dan rekenen de pagina's zonder.",
)
GONE_OPTION = Text("{name} (missing)", "{name} (ontbreekt)")
NO_HISTORY = Text("No series is loaded.", "Er is geen reeks geladen.")
NO_FILES = Text(
    "No files yet. Every study also works without them.", "Nog geen bestanden. Alles werkt ook zonder eigen bestanden."
)


@dataclass(frozen=True)
class Topic:
    """A card of settings without a file."""

    title: Text
    about: Text
    fields: tuple[str, ...]


TOPICS = (
    Topic(
        Text("Costs and payment", "Kosten en betaling"),
        Text("From the annual report and the scheme's rules.", "Uit het jaarverslag en het pensioenreglement."),
        ("costs", "payments", "partner_pension"),
    ),
    Topic(
        Text("A typical member", "De maatmens"),
        Text("The retiree whom the charts follow.", "De gepensioneerde die de grafieken volgen."),
        ("capital", "age"),
    ),
    Topic(
        Text("The board's limits on a plan", "Grenzen aan een uitkeringsplan"),
        Text("Best plan searches within these.", "Beste plan zoekt hierbinnen."),
        PARTS["plan_limits"].fields,
    ),
    Topic(
        Text("The board's limits on the scheme", "Grenzen aan de regeling"),
        Text("The risk attitude. The defaults are examples.", "De risicohouding. De beginwaarden zijn voorbeelden."),
        PARTS["scheme_limits"].fields,
    ),
)
# By kind of file: the settings on its card, and where to get one.
FILE_FIELDS = {
    "life_table": ("life_table", "life_table_female", "mortality_factor"),
    "curve": ("curve",),
    "scenario_set": ("scenario_set",),
    "members": ("members",),
}
SOURCES = {
    "life_table": Text(
        "Most funds use the AG's Prognosetafel, from ag-ai.nl.",
        "De meeste fondsen gebruiken de Prognosetafel van het AG, van ag-ai.nl.",
    ),
    "curve": Text("DNB publishes one each month on dnb.nl.", "DNB publiceert er elke maand een op dnb.nl."),
    "scenario_set": Text("Take the P-set, from dnb.nl.", "Neem de P-set, van dnb.nl."),
    "members": Text("Ask the fund's administrator for it.", "Vraag het aan de uitvoerder van het fonds."),
    "inflation": Text(
        "It is no part of the basis: only Inflation replays it.",
        "Dit hoort niet bij de grondslagen: alleen Inflatie speelt het na.",
    ),
}
# What is in use where there is nothing to draw, by field and value.
WITHOUT_PREVIEW = {
    ("curve", NONE): Text(
        "Each page uses its own interest rate, unless the scenario set brings a curve.",
        "Elke pagina rekent met haar eigen rente, tenzij de scenarioset er een meebrengt.",
    ),
    ("scenario_set", NONE): Text(
        "Each page uses its own model of the economy.", "Elke pagina rekent met haar eigen model van de economie."
    ),
}

_IN_USE = Text("{part} in use", "{part} in gebruik")
_OWN = Text("Each page's own", "Die van elke pagina zelf")
_OF_PAGES = {**PAGES["fund"].labels, **PAGES["best-plan"].labels, **SCHEME_LIMIT_LABELS}
LABELS = {name: replace(_OF_PAGES[name], slider=False, symbol="") for name in FIELDS}
LABELS |= {name: replace(LABELS[name], name=_IN_USE(part=LABELS[name].name)) for name in FILE_FIELDS}
LABELS |= {
    name: replace(LABELS[name], options={**LABELS[name].options, NONE: _OWN}) for name in ("curve", "scenario_set")
}
