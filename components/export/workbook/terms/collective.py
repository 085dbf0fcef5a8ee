"""The results of the collective studies."""

from wvp_core.base.language import Text
from wvp_core.base.units import EURO, PLAIN, Unit

from ...parts import MAIN_TABLE
from .glossary import AGE, BY_YEAR, CENTS, PENSION, YEARS_FROM_NOW, Glossary, Table, Term, term

_DUE_IN = Text("Due in year +{years}", "Uitkering in jaar +{years}")
_FURTHEST_PAYMENT = 200
_FUND_YEAR = term("Years since the fund opened", "Jaren sinds de opening van het fonds", PLAIN)

FUND = Glossary(
    {
        **PENSION,
        "first_payout": term(
            "First monthly pension that €100,000 buys", "Eerste maandpensioen dat € 100.000 koopt", CENTS
        ),
        "sustainable_equity_share": term("Room for equities", "Ruimte voor aandelen"),
        "members": term("Members", "Deelnemers", Unit(decimals=1, grouped=True)),
        "fund_cap_in_fund": term("One cap for all, in this fund", "Eén grens voor allen, in dit fonds", CENTS),
        "fund_cap_alone": term("One cap for all, alone", "Eén grens voor allen, individueel", CENTS),
        "horizon_cap_in_fund": term("Cap for each payment, in this fund", "Grens per uitkering, in dit fonds", CENTS),
        "horizon_cap_alone": term("Cap for each payment, alone", "Grens per uitkering, individueel", CENTS),
    },
    {
        MAIN_TABLE: Table(
            BY_YEAR,
            YEARS_FROM_NOW,
            Text(
                "The pension is that of one member who brings in €100,000, in nominal euros.",
                "Het pensioen is dat van één deelnemer die € 100.000 inbrengt, in nominale euro's.",
            ),
        ),
        "members": Table(Text("Members", "Deelnemers"), AGE),
        "playing_field": Table(
            Text("Level playing field", "Gelijk speelveld"),
            AGE,
            Text("The first monthly pension that €100,000 buys.", "Het eerste maandpensioen dat € 100.000 koopt."),
        ),
    },
)

REDISTRIBUTION = Glossary(
    {
        "first_gain": term("Gain or loss of the first generation", "Winst of verlies van de eerste generatie"),
        "last_gain": term("Gain or loss of the last generation", "Winst of verlies van de laatste generatie"),
        "losing_generations": term("Generations that lose", "Generaties die verliezen", PLAIN),
        "gain": term("Gain or loss, as a share of the capital", "Winst of verlies, als deel van het kapitaal"),
        "gain_in_euros": term("Gain or loss per €100,000", "Winst of verlies per €\N{NO-BREAK SPACE}100.000", EURO),
        "recovery_capacity": term("Recovery capacity (ν)", "Herstelcapaciteit (ν)"),
        **{f"h={years}": Term(_DUE_IN(years=years)) for years in range(_FURTHEST_PAYMENT)},
    },
    {
        MAIN_TABLE: Table(
            Text("By generation", "Per generatie"), term("Year of joining", "Jaar van toetreding", PLAIN)
        ),
        "recovery_capacity": Table(BY_YEAR, _FUND_YEAR),
        "horizon_effect": Table(
            Text("Effect by horizon", "Effect per horizon"),
            _FUND_YEAR,
            Text(
                "What a later payment is worth minus its price, as a share of that payment.",
                "Wat een latere uitkering waard is min haar prijs, als deel van die uitkering.",
            ),
        ),
    },
)

FUNDING = Glossary(
    {
        "equilibrium": term("There is an equilibrium", "Er is een evenwicht"),
        "equilibrium_funding_ratio": term("Funding ratio in equilibrium", "Dekkingsgraad in evenwicht"),
        "equilibrium_surplus": term(
            "Surplus in equilibrium, as a share of assets", "Overschot in evenwicht, als deel van het vermogen"
        ),
        "last_payment_gap": term(
            "Last pension: delayed against immediate adjustment", "Laatste pensioen: vertraagd tegenover direct"
        ),
        "funding_ratio": term("Funding ratio", "Dekkingsgraad"),
        "surplus": term("Surplus, as a share of assets", "Overschot, als deel van het vermogen"),
        "delayed_payment": term("Pension, delayed adjustment", "Pensioen, vertraagd aangepast"),
        "immediate_payment": term("Pension, immediate adjustment", "Pensioen, direct aangepast"),
    },
    {MAIN_TABLE: Table(BY_YEAR, YEARS_FROM_NOW, Text("The first pension is 100%.", "Het eerste pensioen is 100%."))},
)
