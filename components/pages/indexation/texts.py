"""The indexation page's labels and examples."""

from dataclasses import replace

from wvp_core.base.language import Text
from wvp_core.inflation import IndexationInputs

from ..page import Example, Label
from ..shared.labels import shared_labels

_SHARED = shared_labels(IndexationInputs)
LABELS = {
    **_SHARED,
    "funding_ratio": Label(
        Text("Funding ratio", "Dekkingsgraad"),
        Text(
            "The fund's assets over the worth of the pensions that it owes, before indexation.",
            "Het vermogen van het fonds gedeeld door de waarde van de toegezegde pensioenen, vóór indexatie.",
        ),
    ),
    "current_inflation": Label(
        Text("Inflation now", "Inflatie nu"),
        Text(
            "The rise in prices that the fund would like to make up.", "De prijsstijging die het fonds wil goedmaken."
        ),
    ),
    "inflation": Label(
        Text("Long-run inflation", "Inflatie op termijn"),
        Text(
            "The level to which inflation returns in five years.",
            "Het niveau waar de inflatie in vijf jaar naar terugkeert.",
        ),
        symbol="π",
    ),
    "rate": replace(
        _SHARED["rate"],
        help=Text(
            "The rate at which the pensions owed are valued.",
            "De rente waartegen de toegezegde pensioenen worden gewaardeerd.",
        ),
    ),
    "equity_parameter": Label(
        Text("Return on equities", "Rendement op aandelen"),
        Text(
            "The legal expected return, at which the cost of future indexation is valued.",
            "Het wettelijke verwachte rendement, waartegen de kosten van toekomstige indexatie worden gewaardeerd.",
        ),
    ),
    "members": replace(
        _SHARED["members"],
        options={
            "stable": Text("Old: all ages from 67", "Oud: alle leeftijden vanaf 67"),
            "new": Text("Young: everyone is 67", "Jong: iedereen is 67"),
        },
    ),
    "life_table": replace(_SHARED["life_table"], options={"built-in": _SHARED["life_table"].options["built-in"]}),
}

METHOD = Text(
    "Retirees only, with a flat annual rate; the FTK and the transition FTK as in Netspar 243, appendix A.",
    "Alleen gepensioneerden, met een vlakke jaarrente; het FTK en het transitie-FTK volgens Netspar 243, appendix A.",
)
OWN_STORY = Text(
    "The FTK, the rules before the new system, allows only the share of inflation that the assets above 110% can make "
    "up every year. The transition FTK lets the funding ratio sink to 105%.",
    "Het FTK, het kader van vóór het nieuwe stelsel, staat alleen het deel van de inflatie toe dat het vermogen boven "
    "110% elk jaar kan goedmaken. Onder het transitie-FTK mag de dekkingsgraad zakken tot 105%.",
)
EXAMPLES = {
    "base": Example(
        None,
        Text("Base case", "Basis"),
        Text("Indexing after 10% inflation", "Indexeren na 10% inflatie"),
        Text(
            "The old rules (FTK) allow about half, since the fund must be able to keep it up. The looser rules on "
            "the way to the new system (transition FTK) allow it all.",
            "Het FTK, het kader tot nu toe, staat ongeveer de helft toe, want het fonds moet het kunnen volhouden. De "
            "ruimere regels op weg naar het nieuwe stelsel (transitie-FTK) staan alles toe.",
        ),
    ),
    "thin-buffer": Example(
        "thin-buffer",
        Text("Thin buffer", "Dunne buffer"),
        Text("A funding ratio of 108%", "Een dekkingsgraad van 108%"),
        Text(
            "Below 110% the FTK allows nothing. The transition FTK still hands out all that lies above 105%.",
            "Onder 110% staat het FTK niets toe. Het transitie-FTK deelt nog alles boven 105% uit.",
        ),
    ),
    "normal-year": Example(
        "normal-year",
        Text("Normal year", "Gewoon jaar"),
        Text("2% inflation at a funding ratio of 118%", "2% inflatie bij een dekkingsgraad van 118%"),
        Text(
            "Even normal inflation cannot be made up in full under the FTK. A young fund may do least, as it has more "
            "years of indexation ahead.",
            "Zelfs gewone inflatie mag onder het FTK niet helemaal worden goedgemaakt. Een jong fonds mag het minst, "
            "want het heeft meer jaren indexatie voor de boeg.",
        ),
    ),
}
