"""The inputs of `EconomyInputs` in plain words, and the folded groups in which they stand."""

from wvp_core.base.language import Text
from wvp_core.basis.economy import EconomyInputs

from ..page import Label
from .labels import shared_labels

_SHARED = shared_labels(EconomyInputs)
# By `EconomyInputs.source`, to follow "scenarios of".
SOURCES = {
    "built-in": Text("the built-in economy", "de ingebouwde economie"),
    "model": Text(
        "the CP2022 model (like DNB's set, and not DNB's set)",
        "het CP2022-model (lijkt op de set van DNB, maar is die niet)",
    ),
    "file": Text("a loaded set", "een geladen set"),
}

ECONOMY_LABELS = _SHARED | {
    "economy": Label(
        _SHARED["economy"].name,
        Text(
            "How the built-in economy starts: calm, or with a year of 10% inflation. The rate swing adds interest "
            "rates that jump and fall back, fitted to Netspar 243.",
            "Hoe de ingebouwde economie begint: rustig, of met een jaar van 10% inflatie. Bij de renteschommeling "
            "springt ook de rente op en zakt ze terug, afgestemd op Netspar 243.",
        ),
        options={
            **_SHARED["economy"].options,
            "rate-swing": Text("Rate swing (fitted)", "Renteschommeling (afgestemd)"),
        },
    ),
    "inflation": Label(
        Text("Long-run inflation", "Inflatie op lange termijn"),
        Text(
            "The yearly rise in prices to which inflation returns in the end.",
            "De jaarlijkse prijsstijging waar de inflatie uiteindelijk naar terugkeert.",
        ),
    ),
    "initial_excess": Label(
        Text("Foreseen extra inflation", "Voorziene extra inflatie"),
        Text(
            "Extra inflation in the first year that markets see coming, so that it is in the interest rates.",
            "Extra inflatie in het eerste jaar die de markt ziet aankomen, en die dus al in de rente zit.",
        ),
        symbol="g",
    ),
    "excess_persistence": Label(
        Text("Its persistence", "Hardnekkigheid daarvan"),
        Text(
            "The part of the foreseen extra inflation that is left a year later.",
            "Het deel van de voorziene extra inflatie dat een jaar later over is.",
        ),
    ),
    "shock": Label(
        Text("Unforeseen extra inflation", "Onvoorziene extra inflatie"),
        Text(
            "Extra inflation in the first year that nobody saw coming; part of it passes into the trend.",
            "Extra inflatie in het eerste jaar die niemand zag aankomen; een deel gaat in de trend zitten.",
        ),
    ),
    "inflation_volatility": Label(
        Text("Volatility of inflation", "Volatiliteit inflatie"),
        Text(
            "How far a year's inflation typically lies from what was expected.",
            "Hoe ver de inflatie van een jaar doorgaans van de verwachting afwijkt.",
        ),
    ),
    "pass_through": Label(
        Text("Effect on the trend", "Doorwerking in de trend"),
        Text(
            "The part of a surprise in inflation that is expected to return the next year.",
            "Het deel van een verrassing in de inflatie dat het jaar erna naar verwachting terugkomt.",
        ),
        symbol="κ",
    ),
    "inflation_persistence": Label(
        Text("Persistence of the trend", "Hardnekkigheid trend"),
        Text(
            "The part of a higher or lower trend in inflation that is left a year later.",
            "Het deel van een hogere of lagere inflatietrend dat een jaar later over is.",
        ),
    ),
    "real_rate": Label(
        Text("Real interest rate", "Reële rente"),
        Text(
            "What money earns above inflation without risk, now and in the long run.",
            "Wat geld zonder risico boven de inflatie oplevert, nu en op lange termijn.",
        ),
    ),
    "real_rate_volatility": Label(
        Text("Volatility of interest", "Volatiliteit rente"),
        Text(
            "How far the real interest rate typically moves in a year.",
            "Hoeveel de reële rente doorgaans in een jaar beweegt.",
        ),
    ),
    "real_rate_persistence": Label(
        Text("Persistence of interest", "Hardnekkigheid rente"),
        Text(
            "The part of a move in the real interest rate that is left a year later.",
            "Het deel van een beweging in de reële rente dat een jaar later over is.",
        ),
    ),
    "opening_dip": Label(
        Text("Lower rates at the start", "Lagere rente bij de start"),
        Text(
            "How far all interest rates, nominal and real, lie below their usual level at the start only.",
            "Hoeveel alle rentes, nominaal en reëel, alleen bij de start onder hun gewone niveau liggen.",
        ),
    ),
    "rate_swing": Label(
        Text("Jump in rates", "Rentesprong"),
        Text(
            "How far nominal interest rates lie above their usual level after one year, before they fall back.",
            "Hoeveel de nominale rente na een jaar boven haar gewone niveau ligt, voordat ze terugzakt.",
        ),
    ),
    "swing_persistence": Label(
        Text("Persistence of the jump", "Hardnekkigheid sprong"),
        Text(
            "The part of the jump in interest rates that is left a year later.",
            "Het deel van de rentesprong dat een jaar later over is.",
        ),
    ),
}

# `economy` is left out, so that a page can put it in view.
ECONOMY_GROUPS = [
    (
        Text("Inflation", "Inflatie"),
        [
            *("inflation", "initial_excess", "excess_persistence", "shock"),
            *("inflation_volatility", "pass_through", "inflation_persistence"),
        ],
    ),
    (
        Text("Interest and equities", "Rente en aandelen"),
        ["real_rate", "real_rate_volatility", "real_rate_persistence", "curve", "volatility", "sharpe"],
    ),
    (Text("Rate swing", "Renteschommeling"), ["opening_dip", "rate_swing", "swing_persistence"]),
    (Text("Scenarios", "Scenario's"), ["scenario_set", "risk_scale", "scenarios", "seed"]),
]
