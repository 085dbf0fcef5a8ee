"""How the scheme's numbers were made, and the measures in one table."""

from wvp_core.base.language import Phrase, Text, joined
from wvp_core.base.units import COUNT, EURO, PERCENT
from wvp_core.basis.membership import RETIREMENT_AGE
from wvp_core.scheme.attitude import LIMITS
from wvp_core.scheme.scheme.result import SchemeResult

from ..panels import Panel, Passage
from ..shared.economy import SOURCES
from .labels import CUT_SIZE, MEASURES, OUR_READING
from .lines import with_error

_METHOD = Text("Simulated in {count} scenarios of {source}.", "Gesimuleerd in {count} scenario's uit {source}.")

_AT_67 = Text("The measures for someone who is {age} now", "De maatstaven voor wie nu {age} is")
_HEADER = (
    Text("Measure", "Maatstaf"),
    Text("This scheme", "Deze regeling"),
    Text("Without reserve", "Zonder reserve"),
    Text("The board's limit", "Grens van het bestuur"),
)
_FIRST = Text("First pension, a month", "Aanvangsuitkering, per maand")
_AT_MOST = Text("at most {limit}", "hoogstens {limit}")
_AT_LEAST = Text("at least {limit}", "minstens {limit}")
_EXAMPLES = Text(
    "The limits that the page opens with are examples: a board sets its own.",
    "De grenzen waarmee de pagina opent zijn voorbeelden: een bestuur stelt zijn eigen grenzen vast.",
)
_ERROR = Text(
    "After ± stands the sampling error in percentage points: the true value lies within it 19 times in 20. "
    "A verdict whose limit lies within it is called close. The risks and the chance of a cut must meet their limits at "
    "every age from 67, so a verdict may rest on another age than this table.",
    "Na ± staat de steekproeffout in procentpunten: in 19 van de 20 gevallen ligt de echte waarde daarbinnen. Ligt de "
    "grens erbinnen, dan heet het oordeel nipt. De risico's en de kans op verlaging moeten op elke leeftijd vanaf 67 "
    "aan hun grens voldoen, dus een oordeel kan op een andere leeftijd berusten dan deze tabel.",
)


def method(result: SchemeResult) -> Text:
    return _METHOD(count=COUNT(result.scenario_count), source=SOURCES[result.inputs.source])


def panels(result: SchemeResult) -> list[Panel]:
    without = result.without_reserve

    def row(name: str, label: Text) -> list[Phrase | str]:
        bound = _AT_LEAST if name == "expectation" else _AT_MOST
        limit = bound(limit=PERCENT.exact(getattr(result.inputs, LIMITS[name]))) if name in LIMITS else ""
        own = with_error(getattr(result, name), getattr(result.sampling_error, name))
        return [label, own, PERCENT(getattr(without, name)), limit]

    first: list[Phrase | str] = [_FIRST, EURO(result.first_payout), EURO(without.first_payout), ""]
    rows = [row(name, label) for name, label in (MEASURES | {"cut_size": CUT_SIZE}).items()]
    return [
        Panel(
            _AT_67(age=RETIREMENT_AGE),
            [Passage(joined([OUR_READING, _EXAMPLES])), Passage(_ERROR)],
            [_HEADER, first, *rows],
        ),
    ]
