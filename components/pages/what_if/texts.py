"""The event in plain words, the examples and the method."""

from wvp_core.base.language import Text
from wvp_core.base.units import COUNT
from wvp_core.payout.what_if.result import WhatIfResult

from ..page import Example, Label
from ..payout.examples import BASE_TITLE
from ..payout.labels import LABELS as PLAN_LABELS

LABELS = {
    **PLAN_LABELS,
    "event": Label(
        Text("What happens", "Wat er gebeurt"),
        Text(
            "In a lean year equities earn 2% less than the interest rate; in all other years they earn what the plan "
            "expects.",
            "In een mager jaar leveren aandelen 2% minder op dan de rente; in alle andere jaren wat het plan verwacht.",
        ),
        options={
            "crash": Text("A crash", "Een beurscrash"),
            "lean": Text("Ten lean years", "Tien magere jaren"),
            "premium": Text("Another return, for good", "Blijvend een ander rendement"),
        },
    ),
    "crash_size": Label(
        Text("Size of the crash", "Omvang van de beurscrash"),
        Text(
            "What equities do in that year, against the interest rate.",
            "Wat aandelen in dat jaar doen, ten opzichte van de rente.",
        ),
    ),
    "crash_year": Label(
        Text("Year it happens", "Jaar waarin het gebeurt"),
        Text(
            "The year after retirement of the crash, or of the first lean year.",
            "Het jaar na pensionering van de beurscrash, of van het eerste magere jaar.",
        ),
    ),
    "earned_sharpe": Label(
        Text("Reward really earned", "Werkelijke beloning"),
        Text(
            "The reward for risk that comes true, while the plan counts on its own; at 0 equities earn just interest.",
            "De beloning voor risico die uitkomt, terwijl het plan op de eigen aanname rekent; bij 0 leveren aandelen "
            "alleen de rente op.",
        ),
    ),
}

OWN_STORY = Text(
    "The thick line is the pension if this happens and all else goes as expected. The band behind it holds nine in ten "
    "of all outcomes.",
    "De dikke lijn is het pensioen als dit gebeurt en de rest gaat zoals verwacht. De band erachter bevat negen van de "
    "tien uitkomsten.",
)

_TODAY = Text("Netherlands today", "Nederland nu")
_SPREADING = Text("With and without spreading", "Met en zonder spreiding")
_MORE_RISK = Text("Twice the risk", "Dubbel risico")
EXAMPLES = {
    "base": Example(
        None,
        Text("Base case", "Basis"),
        BASE_TITLE,
        Text(
            "The thick line is the pension if this happens and all else goes as expected. Drag the spreading period "
            "to 1 and see the small cuts merge into large ones.",
            "De dikke lijn is het pensioen als dit gebeurt en de rest gaat zoals verwacht. Sleep de spreidingsperiode "
            "naar 1 en zie de kleine verlagingen samengaan tot grote.",
        ),
    ),
    "with-and-without": Example(
        "with-and-without",
        _SPREADING,
        _SPREADING,
        Text(
            "A spreads a setback over ten years, and B takes it at once. Spreading does not make the loss go away: "
            "the first cut is smaller, and the rest follows later.",
            "A spreidt een tegenvaller over tien jaar, B neemt hem meteen. Spreiding laat het verlies niet "
            "verdwijnen: de eerste verlaging is kleiner, en de rest volgt later.",
        ),
    ),
    "more-risk": Example(
        "more-risk",
        _MORE_RISK,
        _MORE_RISK,
        Text(
            "B takes twice the risk of A, and so starts with a higher pension. The same setback then cuts twice as "
            "deep.",
            "B neemt twee keer zoveel risico als A, en begint dus met een hoger pensioen. Dezelfde tegenvaller komt "
            "dan twee keer zo hard aan.",
        ),
    ),
    "netherlands-today": Example(
        "netherlands-today",
        _TODAY,
        _TODAY,
        Text(
            "Someone of 67 is paid for life, with shocks spread over three years. This plan expects the pension to "
            "rise, so a setback first eats the rise and only then becomes a cut.",
            "Iemand van 67 krijgt levenslang pensioen, met drie jaar spreiding. Dit plan verwacht een stijgend "
            "pensioen, dus een tegenvaller kost eerst de stijging en wordt dan pas een verlaging.",
        ),
    ),
}

_METHOD = Text(
    "One path, year by year (Netspar Design Paper 86, equations 19–22); the fan is from {source}.",
    "Eén pad, jaar voor jaar (Netspar Design Paper 86, vergelijkingen 19–22); de waaier komt uit {source}.",
)
_SCENARIOS = Text("{count} scenarios", "{count} scenario's")
_FORMULAS = Text("the formulas", "de formules")


def method(result: WhatIfResult) -> Text:
    inputs = result.inputs
    return _METHOD(source=_SCENARIOS(count=COUNT(inputs.scenarios)) if inputs.simulated else _FORMULAS)
