"""The checks of `law` that studies share, on plain numbers. They are indicative, not legal advice."""

import numpy as np
from numpy.typing import ArrayLike

from .. import law
from ..base.arrays import Floats
from ..base.language import Text, joined
from ..base.units import FINE_PERCENT, PERCENT, told_apart
from ..declare.results import Verdict
from .smoothing import Shape

# A number that passes its limit by less than this does so by rounding.
NEGLIGIBLE = 1e-10

_UNDER_CEILING = Text(
    "Decline plus markup is at most {highest} a year, within the legal ceiling of {ceiling} ({source}).",
    "Daling plus opslag is hoogstens {highest} per jaar, binnen het wettelijk plafond van {ceiling} ({source}).",
)
_OVER_CEILING = Text(
    "Decline plus markup reaches {highest} a year, over the legal ceiling of {ceiling} ({source}).",
    "Daling plus opslag loopt op tot {highest} per jaar, boven het wettelijk plafond van {ceiling} ({source}).",
)
_SUPPORTED = Text(
    "In every year the investments are expected to earn the decline plus markup ({source}).",
    "De beleggingen verdienen de daling plus opslag naar verwachting elk jaar terug ({source}).",
)
_UNSUPPORTED = Text(
    "In year {year} the plan counts on {counted}, but the investments are expected to earn {earned} ({source}).",
    "In jaar {year} rekent het plan op {counted}, maar de beleggingen verdienen naar verwachting {earned} ({source}).",
)
_PERIOD_FITS = Text(
    "The law allows shocks to be spread over up to {limit} years ({source}).",
    "De wet staat toe schokken over ten hoogste {limit} jaar te spreiden ({source}).",
)
_PERIOD_NEEDS_WARNING = Text(
    "Spreading over {period} years is allowed, but above {limit} years members must be warned of larger cuts later "
    "on ({source}).",
    "Spreiden over {period} jaar mag, maar boven {limit} jaar moeten deelnemers worden gewaarschuwd voor grotere "
    "verlagingen later ({source}).",
)
_PERIOD_TOO_LONG = Text(
    "Spreading over {period} years is longer than the {limit} that the law allows ({source}).",
    "Spreiden over {period} jaar is langer dan de {limit} jaar die de wet toestaat ({source}).",
)
_ENDS_IN_TIME = Text(
    "Every shock is fully absorbed by the end of the spreading period.",
    "Elke schok is aan het eind van de spreidingsperiode helemaal verwerkt.",
)
_RUNS_ON = Text(
    "Doubtful: taking a part of what is left each year runs on past the {period} years (Netspar 86, footnote 19).",
    "Twijfelachtig: elk jaar een deel van de rest nemen loopt door na de {period} jaar (Netspar 86, voetnoot 19).",
)
_OVER_THE_STATUTE = Text(
    "In year {year} the plan counts on {counted}, but at the equity return that the law prescribes the investments "
    "earn {earned} ({source}).",
    "In jaar {year} rekent het plan op {counted}, maar bij het wettelijke aandelenrendement verdienen de beleggingen "
    "{earned} ({source}).",
)
_NOT_BOTH = Text(
    "The plan does not combine a fixed decline with a markup that raises the first pension ({source}).",
    "Het plan combineert geen vaste daling met een opslag die de aanvangsuitkering verhoogt ({source}).",
)
_BOTH = Text(
    "Doubtful: the flexible contract has a fixed decline and the solidarity contract a markup, but neither has both. "
    "The limits are tested on their sum ({source}).",
    "Twijfelachtig: de flexibele regeling kent een vaste daling en de solidaire een opslag, maar geen van beide kent "
    "ze samen. De grenzen zijn op hun som getoetst ({source}).",
)
_RISK_STAYS = Text(
    "The investment risk does not rise during the payout ({source}).",
    "Het beleggingsrisico stijgt niet tijdens de uitkering ({source}).",
)
_SHARE_RISES = Text(
    "The share in equities rises from {low} to {high} in year {year}, and risk may not be raised during the payout "
    "({source}).",
    "Het deel in aandelen stijgt van {low} naar {high} in jaar {year}, en het risico mag tijdens de uitkering niet "
    "omhoog ({source}).",
)
_EXPOSURE_RISES = Text(
    "Doubtful: the share in equities does not rise, but the exposure of the payments that are left climbs from {low} "
    "to {high} ({source}; Netspar 86, footnote 5).",
    "Twijfelachtig: het deel in aandelen stijgt niet, maar het risico van de resterende uitkeringen loopt op van "
    "{low} naar {high} ({source}; Netspar 86, voetnoot 5).",
)
_NO_MARKUP = Text(
    "Without a markup, every age group gets what it paid for.",
    "Zonder opslag krijgt elke leeftijdsgroep waarvoor zij heeft betaald.",
)
_MARKUP_NOT_SPREAD = Text(
    "Without spreading, all ages share alike in what the markup costs or yields, so no value moves.",
    "Zonder spreiding delen alle leeftijden gelijk in de gevolgen van de opslag, dus verschuift er geen waarde.",
)
_REDISTRIBUTES = Text(
    "For one person a markup is just an extra decline, but in a pool that spreads shocks, a markup of {markup} "
    "moves value between generations.",
    "Voor één persoon is een opslag gewoon extra daling, maar in een collectief dat schokken spreidt verschuift "
    "een opslag van {markup} waarde tussen generaties.",
)
_REDISTRIBUTION = Text(
    "The law forbids redistribution between age groups in advance ({source}).",
    "De wet verbiedt herverdeling vooraf tussen leeftijdsgroepen ({source}).",
)
_EQUITY_SHARE = Text(
    "The share in equities reaches {highest}; the law allows {limit} ({source}).",
    "Het deel in aandelen is hoogstens {highest}; de wet staat {limit} toe ({source}).",
)


def decline_ceiling(counted_on: ArrayLike, ceiling: float) -> Verdict:
    """`counted_on` is decline plus markup: one number, or one for each year."""
    highest = float(np.max(np.asarray(counted_on)))
    holds = highest <= ceiling + NEGLIGIBLE
    shown, limit = told_apart(min(highest, ceiling) if holds else highest, ceiling, FINE_PERCENT, differ=not holds)
    sentence = _UNDER_CEILING if holds else _OVER_CEILING
    return Verdict(holds, sentence(highest=shown, ceiling=limit, source=law.CEILING_SHARE.source))


def decline_supported(counted_on: ArrayLike, supported: ArrayLike, *, by_statute: bool) -> Verdict:
    """Both run from year 1, or are one number. `by_statute` if the statutory premium is under the plan's own."""
    counted, earned = np.broadcast_arrays(np.atleast_1d(counted_on), supported)
    over, source = counted > earned + NEGLIGIBLE, law.CEILING_SHARE.source
    if not over.any():
        return Verdict(True, _SUPPORTED(source=source))
    first = int(over.argmax())
    shown, limit = told_apart(counted[first], earned[first], FINE_PERCENT)
    sentence = _OVER_THE_STATUTE if by_statute else _UNSUPPORTED
    return Verdict(False, sentence(year=first + 1, counted=shown, earned=limit, source=source))


def decline_with_markup(decline: ArrayLike, markup: float) -> Verdict:
    source = law.CEILING_SHARE.source
    if markup > 0 and np.max(np.asarray(decline)) > NEGLIGIBLE:
        return Verdict(None, _BOTH(source=source))
    return Verdict(True, _NOT_BOTH(source=source))


def climb(values: Floats) -> Floats:
    """Along the first axis: how far each value lies above the lowest before it."""
    above: Floats = values - np.minimum.accumulate(values)
    return above


def largest_rise(values: Floats, sentence: Text) -> Text | None:
    """`sentence` with its `low`, `high` and `year` filled in, or None if the yearly `values` never rise."""
    above = climb(values)
    year = int(above.argmax())
    if above[year] <= NEGLIGIBLE:
        return None
    low, high = told_apart(values[year] - above[year], values[year], PERCENT)
    return sentence(low=low, high=high, year=year)


def no_rising_risk(equity_share: Floats, exposure: Floats) -> Verdict:
    """w_t and ω_t from year 0."""
    source = law.NO_RISING_RISK_SOURCE
    if reason := largest_rise(equity_share, _SHARE_RISES(source=source)):
        return Verdict(False, reason)
    if reason := largest_rise(exposure, _EXPOSURE_RISES(source=source)):
        return Verdict(None, reason)
    return Verdict(True, _RISK_STAYS(source=source))


def smoothing_period(period: int) -> Verdict:
    def citing(sentence: Text, rule: law.Rule) -> Text:
        return sentence(period=period, limit=int(rule.value), source=rule.source)

    if period > law.LONGEST_SMOOTHING.value:
        return Verdict(False, citing(_PERIOD_TOO_LONG, law.LONGEST_SMOOTHING))
    if period > law.SMOOTHING_WITHOUT_WARNING.value:
        return Verdict(True, citing(_PERIOD_NEEDS_WARNING, law.SMOOTHING_WITHOUT_WARNING), caution=True)
    return Verdict(True, citing(_PERIOD_FITS, law.LONGEST_SMOOTHING))


def smoothing_shape(shape: Shape, period: int) -> Verdict:
    if shape == "geometric" and period > 1:
        return Verdict(None, _RUNS_ON(period=period))
    return Verdict(True, _ENDS_IN_TIME)


def no_value_moves(markup: float, period: int) -> Verdict:
    if markup == 0:
        return Verdict(True, _NO_MARKUP)
    if period == 1:
        return Verdict(True, _MARKUP_NOT_SPREAD)
    return Verdict(False, _REDISTRIBUTES(markup=PERCENT.exact(markup)))


def no_redistribution(markup: float, period: int) -> Verdict:
    goal = no_value_moves(markup, period)
    return Verdict(goal.holds, joined([goal.text, _REDISTRIBUTION(source=law.NO_REDISTRIBUTION_SOURCE)]))


def equity_limit(equity_share: ArrayLike) -> Verdict:
    highest, rule = float(np.max(np.asarray(equity_share))), law.HIGHEST_EQUITY_SHARE
    holds = highest <= rule.value + NEGLIGIBLE
    shown, _ = told_apart(highest, rule.value, PERCENT, differ=not holds)
    return Verdict(holds, _EQUITY_SHARE(highest=shown, limit=PERCENT.exact(rule.value), source=rule.source))
