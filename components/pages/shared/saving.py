"""The inputs of `SavingInputs` in plain words, and the folded groups in which they stand."""

from dataclasses import replace

from wvp_core.base.language import Text
from wvp_core.lifecycle.inputs import SavingInputs

from ..page import Label
from .economy import ECONOMY_LABELS
from .labels import SHARED_LABELS, YEARS, shared_labels

_OWN = {
    "floor": Label(
        Text("Floor", "Ondergrens"),
        Text(
            "The pension, as a share of the pension base, that the rule protects once it is within reach. It is no "
            "guarantee. Type none for the traditional lifecycle.",
            "Het pensioen, als deel van de pensioengrondslag, dat de regel beschermt zodra het binnen bereik is. Het "
            "is geen garantie. Typ geen voor de traditionele lifecycle.",
        ),
        symbol="F",
    ),
    "never_more_risk": Label(
        Text("Never more risk", "Nooit meer risico"),
        Text(
            "Far above the floor, the rule can hold more equities than the traditional lifecycle. This forbids that.",
            "Ver boven de ondergrens kan de regel meer aandelen nemen dan de traditionele lifecycle. Dit verbiedt dat.",
        ),
    ),
    "age": Label(
        Text("Age now", "Leeftijd nu"),
        Text("The age of the worker today.", "De leeftijd van de werknemer vandaag."),
        suffix=YEARS,
    ),
    "retirement_age": Label(
        Text("Retirement age", "Pensioenleeftijd"),
        Text(
            "The age at which contributions stop and the pension starts.",
            "De leeftijd waarop de premie stopt en het pensioen ingaat.",
        ),
        suffix=YEARS,
    ),
    "contribution": Label(
        Text("Contribution", "Premie"),
        Text(
            "What is paid in each year, as a share of the pension base: the salary less the part for the state "
            "pension. The base follows prices.",
            "Wat elk jaar wordt ingelegd, als deel van de pensioengrondslag: het salaris min de franchise voor de "
            "AOW. De grondslag volgt de prijzen.",
        ),
    ),
    "accrued": Label(
        Text("Accrued capital", "Opgebouwd vermogen"),
        Text(
            "The capital that is there today, in times the yearly pension base.",
            "Het vermogen dat er vandaag al is, in keren de jaarlijkse pensioengrondslag.",
        ),
        suffix=Text("×", "×"),
    ),
    "young_exposure": Label(
        Text("Equities when young", "Aandelen op jonge leeftijd"),
        Text(
            "The exposure to equities with which the traditional lifecycle starts; above 100% it borrows.",
            "De blootstelling aan aandelen waarmee de traditionele lifecycle begint; boven 100% wordt er geleend.",
        ),
    ),
    "derisk_age": Label(
        Text("Winding down from", "Afbouwen vanaf"),
        Text(
            "The age from which the traditional lifecycle moves in a straight line to its exposure at retirement.",
            "De leeftijd vanaf welke de traditionele lifecycle in een rechte lijn naar zijn eindpunt loopt.",
        ),
        suffix=YEARS,
    ),
    "retired_exposure": Label(
        Text("Equities at retirement", "Aandelen bij pensioen"),
        Text(
            "The exposure to equities at which the traditional lifecycle ends.",
            "De blootstelling aan aandelen waarop de traditionele lifecycle eindigt.",
        ),
    ),
    "life_table": replace(
        SHARED_LABELS["life_table"],
        help=Text(
            "The chance of dying at each age. It sets the price of the pension, and what survivors inherit.",
            "De kans op overlijden per leeftijd. Die bepaalt de prijs van het pensioen, en wat overlevenden erven.",
        ),
    ),
}
SAVING_LABELS = shared_labels(SavingInputs) | ECONOMY_LABELS | _OWN

GLIDE_PATH_GROUP = (
    Text("Traditional lifecycle", "Traditionele lifecycle"),
    ["young_exposure", "derisk_age", "retired_exposure"],
)
LIFE_GROUP = (Text("Life expectancy", "Levensverwachting"), ["life_table", "life_table_female", "sex", "start_year"])
