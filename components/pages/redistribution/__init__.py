"""The redistribution page: who pays for a markup."""

from wvp_core.base.language import Text
from wvp_core.base.units import COUNT, EURO, FINE_PERCENT
from wvp_core.collective.redistribution.result import CAPITAL, RedistributionResult
from wvp_core.collective.redistribution.study import REDISTRIBUTION

from ...text import entries
from ..page import Card, Headline, Page
from . import charts
from .explanation import EXPLANATION
from .terms import GLOSSARY
from .texts import EXAMPLES, LABELS, METHOD, OWN_STORY

_FIRST = Text("First generation", "Eerste generatie")
_LAST = Text("Last generation", "Laatste generatie")
_IN_EUROS = Text("{amount} per {capital} of capital", "{amount} per {capital} kapitaal")
_LOSERS = Text("Generations that lose", "Generaties die verliezen")
_OUT_OF = Text("out of {count}", "van de {count}")
_TAG = Text("N{smoothing}", "N{smoothing}")


def _headlines(result: RedistributionResult) -> list[Headline]:
    first, last = (
        _IN_EUROS(amount=EURO(result.gain_in_euros[generation], signed=True), capital=EURO(CAPITAL))
        for generation in (0, -1)
    )
    out_of = _OUT_OF(count=result.inputs.generations)
    return [
        Headline("first_gain", _FIRST, result.first_gain, FINE_PERCENT, first, signed=True),
        Headline("last_gain", _LAST, result.last_gain, FINE_PERCENT, last, signed=True),
        Headline("losing_generations", _LOSERS, result.losing_generations, COUNT, out_of),
    ]


REDISTRIBUTION_PAGE = Page(
    study=REDISTRIBUTION,
    entry=entries.COLLECTIVE,
    title=Text("Redistribution", "Herverdeling"),
    story=OWN_STORY,
    examples=EXAMPLES,
    labels=LABELS,
    main_fields=["markup", "smoothing", "rate", "generations", "entry_years", "years"],
    folded_fields=[
        (Text("The members", "De deelnemers"), ["life_table", "life_table_female", "age", "sex", "start_year"]),
        (Text("For the actuary", "Voor de actuaris"), ["smoothing_shape"]),
    ],
    carried_fields=frozenset({"smoothing", "smoothing_shape", "rate"}),
    headlines=_headlines,
    cards={
        "gain": Card(Text("gain by generation", "winst per generatie"), charts.gain),
        "horizon": Card(Text("effect by horizon", "effect per looptijd"), charts.horizon),
        "capacity": Card(Text("recovery capacity", "herstelcapaciteit"), charts.capacity),
    },
    explanation=EXPLANATION,
    glossary=GLOSSARY,
    method=lambda _: METHOD,
    file_tag=lambda inputs: _TAG(smoothing=inputs.smoothing),
)
