"""The results of the fund in plain words, with their units."""

from wvp_core.base.language import Text
from wvp_core.base.units import Unit
from wvp_core.declare.results import MAIN_TABLE

from ..glossary import CENTS, Glossary, Table, term
from ..shared.terms import (
    AGE,
    BY_YEAR,
    PENSION,
    YEARS_FROM_NOW,
)

GLOSSARY = Glossary(
    {
        **PENSION,
        "first_payout": term(
            "First monthly pension that €100,000 buys", "Aanvangsuitkering per maand voor € 100.000", CENTS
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
            Text("The first monthly pension that €100,000 buys.", "De aanvangsuitkering per maand voor € 100.000."),
        ),
    },
)
