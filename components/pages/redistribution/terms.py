"""The results of redistribution in plain words, with their units."""

from wvp_core.base.language import Text
from wvp_core.base.units import EURO, PLAIN
from wvp_core.declare.results import MAIN_TABLE

from ..glossary import Glossary, Table, Term, term
from ..shared.terms import (
    BY_YEAR,
)

_DUE_IN = Text("Due in year +{years}", "Uitkering in jaar +{years}")
_FURTHEST_PAYMENT = 200
_FUND_YEAR = term("Years since the fund opened", "Jaren sinds de opening van het fonds", PLAIN)

GLOSSARY = Glossary(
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
