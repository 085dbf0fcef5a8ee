"""The payout page's inputs and verdicts in plain words."""

from wvp_core.language import Text
from wvp_core.payout.inputs import PayoutInputs

from ..page import Label, VerdictGroup
from ..shared_labels import shared_labels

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
            "How the share in equities changes with age; the sustainable policy keeps the yearly risk the same.",
            "Hoe het deel in aandelen met de leeftijd verandert; duurzaam beleid houdt het jaarlijkse risico gelijk.",
        ),
        options={
            "sustainable": Text("Sustainable: steady risk", "Duurzaam: gelijkblijvend risico"),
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
    "decline_rule": Label(
        Text("Fixed decline", "Vaste daling"),
        Text(
            "A yearly step down that is agreed in advance and buys a higher first pension; returns should make it up.",
            "Een vooraf afgesproken jaarlijkse verlaging die een hoger eerste pensioen oplevert; rendement moet haar "
            "goedmaken.",
        ),
        symbol="X",
        options={
            "level": Text("Keep the average level", "Houd het gemiddelde vlak"),
            "none": Text("None", "Geen"),
            "fixed": Text("A percentage that I choose", "Een percentage naar keuze"),
            "fund_cap": Text("Cap on the fund's equity share", "Grens op de aandelen van het fonds"),
            "horizon_cap": Text("Cap for each payment", "Grens per uitkering"),
            "legal_max": Text("The most that the law allows", "Het wettelijk maximum"),
        },
    ),
    "fixed_decline": Label(
        Text("Decline per year", "Daling per jaar"),
        Text(
            "The fixed decline, the same in every year; below zero it is a fixed rise.",
            "De vaste daling, elk jaar even groot; onder nul is het een vaste stijging.",
        ),
    ),
    "capital": Label(
        Text("Capital", "Kapitaal"),
        Text("What the retiree has saved on the day of retirement.", "Wat er op de pensioendatum is opgebouwd."),
        slider=False,
    ),
    "compounding": Label(
        Text("Way of computing", "Rekenwijze"),
        Text(
            "The paper's formulas, or a simulation of what a fund does each year.",
            "De formules uit het paper, of een simulatie van wat een fonds elk jaar doet.",
        ),
        options={
            "continuous": Text("Formulas", "Formules"),
            "annual": Text("Simulation, year by year", "Simulatie, jaar voor jaar"),
        },
    ),
    "equity_parameter": Label(
        Text("Statutory equity return", "Wettelijk aandelenrendement"),
        Text(
            "The return on equities that the law prescribes; it sets the ceiling on the fixed decline.",
            "Het aandelenrendement dat de wet voorschrijft; het bepaalt het plafond van de vaste daling.",
        ),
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
            "smoothing_period": Text("Spreading period", "Spreidingsperiode"),
            "smoothing_shape": Text("Way of spreading", "Manier van spreiden"),
            "no_redistribution": Text("No redistribution in advance", "Geen herverdeling vooraf"),
            "equity_limit": Text("Share in equities", "Deel in aandelen"),
        },
    ),
}
