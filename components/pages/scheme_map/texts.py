"""The map's words."""

from dataclasses import replace

from wvp_core.base.language import Text
from wvp_core.base.units import PERCENT
from wvp_core.scheme.inputs import SchemeInputs

from ..page import Label
from ..scheme.labels import CUT_SIZE, MEASURES, scheme_labels

COLOURS = {"expectation": MEASURES["expectation"], **MEASURES, "cut_size": CUT_SIZE}
# As they stand in a sentence.
NAMES = {name: Text(label.en.lower(), label.nl.lower()) for name, label in COLOURS.items()}

_SCHEME = scheme_labels(SchemeInputs)
LABELS = _SCHEME | {
    "measure": Label(
        Text("Colour the map by", "Kleur de kaart naar"),
        Text(
            "The measure that stands in each cell. Which designs fit does not depend on this choice.",
            "De maatstaf die in elk vak staat. Welke ontwerpen passen hangt niet van deze keuze af.",
        ),
        options=COLOURS,
    ),
    "smoothing": replace(_SCHEME["smoothing"], name=Text("Your spreading period", "Uw spreidingsperiode")),
    "equity_share": replace(_SCHEME["equity_share"], name=Text("Your share in equities", "Uw deel in aandelen")),
}

OWN_STORY = Text(
    "Each cell is your scheme with another spreading period and share in equities. Move a limit to see which designs "
    "still fit, and click a cell to open that design.",
    "Elk vak is uw regeling met een andere spreidingsperiode en een ander deel in aandelen. Verschuif een grens om te "
    "zien welke ontwerpen nog passen, en klik op een vak om dat ontwerp te openen.",
)
# By preset, for those that compare two schemes.
STORIES: dict[str | None, Text] = {
    "no-reserve": Text(
        "A has no reserve and B has one. Colour the maps by the chance of a cut to see what the reserve does.",
        "A heeft geen reserve en B wel. Kleur de kaarten naar de kans op verlaging om te zien wat de reserve doet.",
    ),
    "no-spreading": Text(
        "A takes each result at once, and B spreads it. Both stand on one map: A in the bottom row.",
        "A verwerkt elk resultaat meteen, en B spreidt het. Beide staan op één kaart: A in de onderste rij.",
    ),
}
METHOD = Text(
    "Every design is simulated in the same {count} scenarios of {source}.",
    "Elk ontwerp is gesimuleerd in dezelfde {count} scenario's uit {source}.",
)
_DESIGN = Text("{years} and {share} in equities", "{years} en {share} in aandelen")
_NO_SPREADING = Text("no spreading", "geen spreiding")
_YEARS = Text("{count} years of spreading", "{count} jaar spreiding")


def described(smoothing: int, equity_share: float) -> Text:
    return _DESIGN(
        years=_NO_SPREADING if smoothing == 1 else _YEARS(count=smoothing), share=PERCENT.exact(equity_share)
    )
