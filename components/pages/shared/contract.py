"""What the page of the solidarity contract and that of its variants both say."""

from wvp_core.base.language import Text
from wvp_core.base.units import COUNT
from wvp_core.declare.fields import BUILT_IN
from wvp_core.inflation.solidarity import SolidarityInputs, SolidarityResult
from wvp_core.inflation.variants import VariantsResult

from ..page import Label, VerdictGroup
from ..panels import Link, Panel, Passage
from .economy import ECONOMY_GROUPS, ECONOMY_LABELS
from .labels import YEARS, shared_labels

STEERINGS = {
    "nominal": Text("Euros (nominal)", "Euro's (nominaal)"),
    "real_indirect": Text("Purchasing power, indirect", "Koopkracht, indirect"),
    "real_direct": Text("Purchasing power, direct", "Koopkracht, direct"),
    "long_run": Text("Long-run inflation", "Langetermijninflatie"),
}
RESERVES = {
    "none": Text("None", "Geen"),
    "all_payouts": Text("Protects all payments", "Beschermt alle uitkeringen"),
    "next_payout": Text("Tops up the next payment", "Vult volgende uitkering aan"),
}
CHECKS = {
    "protection": Text("Kind of protection", "Soort bescherming"),
    "decline_ceiling": Text("Markup under the ceiling", "Opslag onder het plafond"),
    "decline_supported": Text("Markup is earned back", "Opslag terugverdiend"),
    "reserve_use": Text("Use of the reserve", "Inzet van de reserve"),
    "reserve_size": Text("Size of the reserve", "Omvang van de reserve"),
    "reserve_fill": Text("Filling of the reserve", "Vulling van de reserve"),
    "equity_limit": Text("Limit on equities", "Grens aan aandelen"),
    "no_rising_risk": Text("Risk does not rise", "Risico stijgt niet"),
    "capital_floor": Text("No negative capital", "Geen negatief vermogen"),
}
LAW = VerdictGroup(Text("Law", "Wet"), Text("Legal checks (indicative)", "Wettelijke toetsen (indicatief)"), CHECKS)

_OWN_LABELS = {
    "retired_exposure": Label(
        Text("Equities from 67", "Aandelen vanaf 67"),
        Text(
            "How strongly a retiree's capital moves with equities (the exposure to excess return).",
            "Hoe sterk het vermogen van een gepensioneerde met aandelen meebeweegt (blootstelling aan overrendement).",
        ),
        symbol="y",
    ),
    "retired_protection": Label(
        Text("Protection from 67", "Bescherming vanaf 67"),
        Text(
            "The part of a retiree's pension that is protected against changes in interest rates.",
            "Het deel van het pensioen van een gepensioneerde dat tegen renteveranderingen is beschermd.",
        ),
        symbol="b",
    ),
    "young_exposure": Label(
        Text("Equities at 25", "Aandelen op 25 jaar"),
        Text(
            "The youngest members' exposure to equities; it runs in a straight line to that at 67.",
            "De blootstelling van de jongste deelnemers aan aandelen; die loopt in een rechte lijn naar die op 67.",
        ),
    ),
    "contribution": Label(
        Text("Contribution", "Premie"),
        Text(
            "The part of the salary that is paid in each year.", "Het deel van het salaris dat elk jaar wordt ingelegd."
        ),
    ),
    "reserve_start": Label(
        Text("Reserve at the start", "Reserve bij de start"),
        Text(
            "The part of everyone's capital that goes into the reserve at the start.",
            "Het deel van ieders vermogen dat bij de start naar de reserve gaat.",
        ),
    ),
    "reserve_fill": Label(
        Text("Filling of the reserve", "Vulling van de reserve"),
        Text(
            "The part of a positive excess return that goes into the reserve.",
            "Het deel van een positief overrendement dat naar de reserve gaat.",
        ),
    ),
    "reserve_cap": Label(
        Text("Cap on the reserve", "Maximum van de reserve"),
        Text(
            "The largest part of all assets that the reserve may hold; anything above it goes to the members.",
            "Het grootste deel van het vermogen dat de reserve mag bevatten; het meerdere gaat naar de deelnemers.",
        ),
    ),
    "equity_parameter": Label(
        Text("Statutory equity return", "Wettelijk aandelenrendement"),
        Text(
            "The return on equities that the law prescribes; it sets the ceiling on the markup.",
            "Het aandelenrendement dat de wet voorschrijft; het bepaalt het plafond van de opslag.",
        ),
    ),
    "last_age": Label(
        Text("Last age", "Hoogste leeftijd"),
        Text("The age at which the last pension is paid.", "De leeftijd waarop het laatste pensioen wordt betaald."),
        suffix=YEARS,
    ),
    "years": Label(
        Text("Years ahead", "Jaren vooruit"),
        Text(
            "How many years are worked out. It takes 56 to follow a 30-year-old to 86.",
            "Hoeveel jaar wordt doorgerekend. Er zijn er 56 nodig om een dertigjarige tot 86 jaar te volgen.",
        ),
        suffix=YEARS,
    ),
}
CONTRACT_LABELS = shared_labels(SolidarityInputs) | ECONOMY_LABELS | _OWN_LABELS
RESERVE_FIELDS = ("reserve_start", "reserve_fill", "reserve_cap")
CONTRACT_GROUPS = [
    (
        Text("The members", "De deelnemers"),
        ["young_exposure", "contribution", "last_age", "life_table", "life_table_female", "sex", "start_year"],
    ),
    *ECONOMY_GROUPS,
    (Text("The law", "De wet"), ["equity_parameter"]),
]

_METHOD = Text(
    "Simulated in {count} scenarios of {source}, with the contract of Netspar Design Paper 243.",
    "Gesimuleerd in {count} scenario's uit {source}, met het contract van Netspar Design Paper 243.",
)
_BUILT_IN = Text("the built-in economy", "de ingebouwde economie")
_FILE = Text("the chosen set", "de gekozen set")

DIFFERENCES = Panel(
    Text("Two results of the paper do not come back", "Twee uitkomsten van het paper komen niet terug"),
    [
        Passage(
            Text(
                "In the paper, indirect protection keeps more purchasing power than direct (107% against 92%), at the "
                "cost of the middle-aged. On the built-in economy both keep about 95%. The paper ascribes the gap to "
                "interest rates that jump in the first year and then fall back. Its scenarios, from PGGM, are not "
                "available to us, and the built-in economy has no such swing. Direct protection and steering on "
                "long-run inflation also look safer here than in the paper.",
                "In het paper behoudt indirecte bescherming meer koopkracht dan directe (107% tegen 92%), ten koste "
                "van de middelbare leeftijden. In de ingebouwde economie behouden beide zo'n 95%. Het paper verklaart "
                "het verschil uit een rente die in het eerste jaar opveert en dan terugvalt. De scenario's van het "
                "paper, van PGGM, hebben wij niet, en de ingebouwde economie kent zo'n beweging niet. Directe "
                "bescherming en sturen op langetermijninflatie lijken hier ook veiliger dan in het paper.",
            )
        ),
        Passage(
            Text(
                "In the paper, the reserve that protects all payments keeps 134% of purchasing power; here about 95%. "
                "It pays out only when the protection falls short, and on the built-in economy direct protection "
                "leaves little to make up.",
                "In het paper behoudt de reserve die alle uitkeringen beschermt 134% van de koopkracht; hier zo'n 95%. "
                "Zij keert alleen uit als de bescherming tekortschiet, en in de ingebouwde economie laat directe "
                "bescherming weinig over om aan te vullen.",
            ),
            Link(
                Text("See where the reserve helps", "Bekijk waar de reserve helpt"),
                "solidarity",
                {"preset": "surprise"},
            ),
        ),
    ],
)


def method(result: SolidarityResult | VariantsResult) -> Text:
    source = _BUILT_IN if result.inputs.scenario_set == BUILT_IN else _FILE
    return _METHOD(count=COUNT(result.scenario_count), source=source)
