"""The results of an inflation shock in plain words, with their units."""

from wvp_core.base.language import Text
from wvp_core.base.units import PLAIN
from wvp_core.declare.results import MAIN_TABLE

from ..glossary import Glossary, Table, Term, term
from ..shared.terms import BY_YEAR, INFLATION
from .texts import NAMES

_LEFT = Text("{way}: purchasing power in the year measured", "{way}: koopkracht in het meetjaar")
_POWER = Text("{way}, purchasing power", "{way}, koopkracht")
_IN_EUROS = Text("{way}, nominal", "{way}, nominaal")

GLOSSARY = Glossary(
    {
        **{f"{way}_left": Term(_LEFT(way=name)) for way, name in NAMES.items()},
        **{way: Term(_POWER(way=name)) for way, name in NAMES.items()},
        **{f"{way}_in_euros": Term(_IN_EUROS(way=name)) for way, name in NAMES.items()},
        "measured_year": term("Year measured", "Meetjaar", PLAIN),
        "first_year": term("Calendar year of the start", "Kalenderjaar van de start", PLAIN),
        "history_ends": term("Last year of the inflation history", "Laatste jaar van de inflatiereeks", PLAIN),
        "years_shown": term("Years that the charts show", "Jaren die de grafieken tonen", PLAIN),
        "prices": term("Price level", "Prijspeil"),
        "yearly_inflation": INFLATION,
        "rates": term("Interest rate", "Rente"),
    },
    {
        MAIN_TABLE: Table(
            BY_YEAR,
            term("Year", "Jaar", PLAIN),
            Text(
                "100% is the level pension that the capital buys without risk.",
                "100% is de vaste uitkering die het kapitaal zonder risico koopt.",
            ),
        )
    },
)
