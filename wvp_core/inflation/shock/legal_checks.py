"""Holds the markup against the rules of `law`. The checks are indicative, not legal advice."""

from ... import law
from ...base.language import Text, joined
from ...declare.results import Verdict
from ...pension import legal_checks as checks
from .course import EQUITY_PREMIUM
from .inputs import InflationShockInputs

_LEVEL = Text("level euros", "vaste euro's")
_LINKED = Text("the price-linked pension", "het waardevaste pensioen")
_RISING = Text("the set rise and the adaptive pension", "de vaste stijging en het meebewegende pensioen")
_FAILS_FOR = Text("Not met by: {ways}.", "Niet gehaald door: {ways}.")


def legal_checks(inputs: InflationShockInputs) -> dict[str, Verdict]:
    """At the start, for the way that counts on most. Planning a rise with inflation offsets a markup."""
    rises = [(_LEVEL, 0.0), (_LINKED, inputs.inflation + inputs.inflation_premium), (_RISING, inputs.inflation)]
    markups = [(way, (inputs.markup - rise) / (1 + rise)) for way, rise in rises]
    highest = max(markup for _, markup in markups)
    ceiling = law.decline_ceiling(inputs.equity_parameter, inputs.rate)
    premium = law.supported_premium(EQUITY_PREMIUM, inputs.equity_parameter, inputs.rate)
    supported, by_statute = inputs.equity_share * premium, premium < EQUITY_PREMIUM - checks.NEGLIGIBLE

    def naming_ways(verdict: Verdict, limit: float) -> Verdict:
        over = [way for way, markup in markups if markup > limit + checks.NEGLIGIBLE]
        return Verdict(False, joined([verdict.text, _FAILS_FOR(ways=joined(over, "; "))])) if over else verdict

    return {
        "decline_ceiling": naming_ways(checks.decline_ceiling(highest, ceiling), ceiling),
        "decline_supported": naming_ways(
            checks.decline_supported(highest, supported, by_statute=by_statute), supported
        ),
    }
