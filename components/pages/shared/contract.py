"""What the page of the solidarity contract and that of its variants both say."""

from wvp_core.base.language import Text
from wvp_core.base.units import COUNT
from wvp_core.inflation.solidarity import SolidarityInputs, SolidarityResult
from wvp_core.inflation.variants import VariantsInputs, VariantsResult

from ..page import Label, VerdictGroup
from ..panels import Link, Panel, Passage
from .economy import ECONOMY_GROUPS, ECONOMY_LABELS, SOURCES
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
    "any_real_fall": Text("Makes up any real fall", "Vult elke reële daling aan"),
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
# What the two pages have in common.
CARRIED_FIELDS = frozenset(VariantsInputs.model_fields) & frozenset(SolidarityInputs.model_fields)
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
_FITTED = Text(
    "the built-in economy with a fitted swing of rates", "de ingebouwde economie met een afgestemde renteschommeling"
)

DIFFERENCES = Panel(
    Text("Why Netspar 243 has other figures", "Waarom Netspar 243 andere cijfers heeft"),
    [
        Passage(
            Text(
                "In the scenarios of Netspar 243, which we do not have, interest rates start low, jump and fall back. "
                "Without that swing, a 30-year-old in variant 5 gets about 97% of salary, against 144% there, and "
                "indirect protection keeps no more purchasing power than direct. With a swing that is fitted to its "
                "figures, that is about 149%, and indirect keeps 103% against 96% for direct (Netspar 243: 107% and "
                "92%).",
                "In de scenario's van Netspar 243, die wij niet hebben, begint de rente laag, springt ze op en zakt ze "
                "terug. Zonder die schommeling krijgt een dertigjarige in variant 5 zo'n 97% van het loon, tegen 144% "
                "daar, en behoudt indirecte bescherming niet meer koopkracht dan directe. Met een schommeling "
                "die op Netspar 243 is afgestemd is dat zo'n 149%, en behoudt indirect 103% tegen 96% voor direct "
                "(Netspar 243: 107% en 92%).",
            ),
            Link(
                Text("Our figures beside those of Netspar 243", "Onze cijfers naast die van Netspar 243"),
                "solidarity-variants",
                {"preset": "paper"},
            ),
        ),
        Passage(
            Text(
                "The full reserve of Netspar 243 keeps 134% of purchasing power. As described there, it adds only what "
                "the protection lacks, and keeps about 95% here, or 100% with the swing. If it makes up any real fall, "
                "losses on equities included, it keeps 128%, or 135% with the swing. Whether the law allows that is "
                "doubtful.",
                "De volledige reserve van Netspar 243 behoudt 134% van de koopkracht. Zoals zij daar is beschreven, "
                "vult zij alleen aan wat de bescherming tekortkomt, en behoudt zij hier zo'n 95%, of 100% met de "
                "schommeling. Vult zij elke reële daling aan, ook verliezen op aandelen, dan is dat 128%, of 135% met "
                "de schommeling. Of de wet dat toestaat, is twijfelachtig.",
            ),
            Link(
                Text("See where the first kind helps", "Bekijk waar de eerste soort helpt"),
                "solidarity",
                {"preset": "surprise"},
            ),
        ),
        Passage(
            Text(
                "Even with the swing, the chance of a real fall is up to 12 percentage points off, and steering on "
                "long-run inflation looks safer in bad weather than there (68% kept in variant 4, against 60%). "
                "Our figures here are of 10,000 scenarios.",
                "Ook met de schommeling wijkt de kans op een reële daling tot 12 procentpunt af, en lijkt sturen op "
                "langetermijninflatie bij slecht weer veiliger dan daar (68% behouden in variant 4, tegen 60%). "
                "Onze cijfers hier komen uit 10.000 scenario's.",
            )
        ),
    ],
)


def method(result: SolidarityResult | VariantsResult) -> Text:
    inputs = result.inputs
    source = _FITTED if inputs.built_in and inputs.economy == "rate-swing" else SOURCES[inputs.source]
    return _METHOD(count=COUNT(result.scenario_count), source=source)
