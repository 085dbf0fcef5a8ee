"""The payout page's inputs and verdicts in plain words."""

from wvp_core.base.language import Text
from wvp_core.payout.payout.inputs import PayoutInputs

from ..page import Label, VerdictGroup
from ..shared.labels import shared_labels

LABELS = {
    **shared_labels(PayoutInputs),
    "equity_share": Label(
        Text("Share in equities", "Deel in aandelen"),
        Text(
            "The part of all capital that is in equities in the first year; it moves with the long-term exposure.",
            "Het deel van het kapitaal dat in het eerste jaar in aandelen zit; het beweegt mee met het risico op "
            "lange termijn.",
        ),
        symbol="w",
    ),
    "policy": Label(
        Text("Investment policy", "Beleggingsbeleid"),
        Text(
            "How the share in equities changes with age; with steady risk it falls, so that each year is as risky.",
            "Hoe het deel in aandelen met de leeftijd verandert; bij gelijkblijvend risico daalt het, zodat elk "
            "jaar even riskant is.",
        ),
        options={
            "sustainable": Text("Steady risk", "Gelijkblijvend risico"),
            "constant": Text("Constant share in equities", "Vast deel in aandelen"),
            "glide": Text("Glide path in equal steps", "Afbouwpad in gelijke stappen"),
        },
    ),
    "final_equity_share": Label(
        Text("Final share in equities", "Aandelen aan het eind"),
        Text(
            "Where the glide path ends, in the last year that is invested.",
            "Waar het afbouwpad eindigt, in het laatste jaar waarin wordt belegd.",
        ),
    ),
    "capital": Label(
        Text("Capital", "Kapitaal"),
        Text("What the retiree has saved on the day of retirement.", "Wat er op de pensioendatum is opgebouwd."),
        slider=False,
    ),
    "report_age": Label(
        Text("Report at age", "Peilleeftijd"),
        Text(
            "The age at which the headlines and the map show the later pension; it changes nothing in the plan.",
            "De leeftijd waarop de kerncijfers en de kaart het latere pensioen tonen; aan het plan verandert niets.",
        ),
        slider=False,
    ),
    "compounding": Label(
        Text("Way of computing", "Rekenwijze"),
        Text(
            "The formulas of Netspar 86, or a simulation of what a fund does each year.",
            "De formules uit Netspar 86, of een simulatie van wat een fonds elk jaar doet.",
        ),
        options={
            "continuous": Text("Formulas", "Formules"),
            "annual": Text("Simulation, year by year", "Simulatie, jaar voor jaar"),
        },
    ),
}

VERDICTS = {
    "goals": VerdictGroup(
        Text("Goals", "Doelen"),
        Text("The four policy goals", "De vier beleidsdoelen"),
        {
            "no_redistribution": Text("No redistribution", "Geen herverdeling"),
            "no_expected_decline": Text("No expected fall", "Geen verwachte daling"),
            "no_risk_shifting": Text("No risk put off", "Geen uitstel van risico"),
            "level_playing_field": Text("Level playing field", "Gelijk speelveld"),
        },
    ),
    "law": VerdictGroup(
        Text("Law", "Wet"),
        Text("Legal checks (indicative)", "Wettelijke toetsen (indicatief)"),
        {
            "decline_ceiling": Text("Decline under the ceiling", "Daling onder het plafond"),
            "decline_supported": Text("Decline is earned back", "Daling terugverdiend"),
            "decline_with_markup": Text("Decline or markup, not both", "Daling of opslag, niet beide"),
            "smoothing_period": Text("Spreading period", "Spreidingsperiode"),
            "smoothing_shape": Text("Way of spreading", "Manier van spreiden"),
            "no_redistribution": Text("No redistribution in advance", "Geen herverdeling vooraf"),
            "equity_limit": Text("Share in equities", "Deel in aandelen"),
            "no_rising_risk": Text("Risk does not rise", "Risico stijgt niet"),
        },
    ),
}
