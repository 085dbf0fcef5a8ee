"""The answer in words: the best design, how the user's own fares, or what would have to give."""

import numpy as np

from wvp_core.base.language import Phrase, Text, joined, verbatim
from wvp_core.base.units import COUNT, PERCENT, PLAIN
from wvp_core.scheme.scheme.study import SCHEME
from wvp_core.scheme.scheme_map.result import SchemeMapResult

from ...charts.spec import Gist
from ..page import Headline
from ..panels import Link, Panel, Passage
from .standing import any_of, fits, legal_obstacles, own_cells, reasons, ways_out
from .texts import COLOURS, described

_BEST = Text("The best is {design}", "Het beste is {design}")
_ONE_EQUAL = Text("one other is as good", "één ander is even goed")
_EQUALS = Text("{count} others are as good", "{count} andere zijn even goed")
_UNLESS = Text("No design fits, unless {ways}", "Geen ontwerp past, tenzij {ways}")
_SEVERAL = Text(
    "No design fits: more than one limit would have to give", "Geen ontwerp past: meer dan één grens zal ruimer moeten"
)
_UNLAWFUL = Text("No design fits, whatever the limits. {why}", "Geen ontwerp past, wat de grenzen ook zijn. {why}")

_FITTING = Text("Designs that fit", "Ontwerpen die passen")
_OF_ALL = Text("of the {count}: within the limits and the law", "van de {count}: binnen de grenzen en de wet")
_BEST_DESIGN = Text("Best design (spreading, equities)", "Beste ontwerp (spreiding, aandelen)")
_IN_SHORT = Text("{count} yr, {share}", "{count} jr, {share}")
_EXPECTS = Text("expects {value} of a riskless pension", "verwacht {value} van een risicoloos pensioen")
_NONE_FITS = Text("None", "Geen")
_GIVES = Text("a limit would have to give", "een grens zal ruimer moeten")
_LAW_BLOCKS = Text("the law allows none of them", "de wet staat er geen toe")
_OWN_LABEL = Text("Your design", "Uw ontwerp")
# By the number of cells that it touches, and of those that fit.
_OWN_VERDICTS = {
    (1, 1): (Text("Fits", "Past"), "holds"),
    (1, 0): (Text("Does not fit", "Past niet"), "fails"),
    (2, 2): (Text("Likely fits", "Lijkt te passen"), "holds"),
    (2, 1): (Text("On the edge", "Op de rand"), "caution"),
    (2, 0): (Text("Likely not", "Lijkt van niet"), "fails"),
}
_BETWEEN = Text("{design}: between two cells", "{design}: tussen twee vakken")

_CHOICE = Text("The best design and its equals", "Het beste ontwerp en zijn gelijken")
_RULE = Text(
    "A design fits if it is within the board's limits and no legal check fails. Of those, all within one point of the "
    "highest expectation count as equally good. The best of these has the least risk in one year, then the fewest "
    "equities and the shortest spreading.",
    "Een ontwerp past als het binnen de grenzen van het bestuur blijft en op geen wettelijke toets faalt. Daarvan "
    "gelden alle binnen één procentpunt van de hoogste verwachting als even goed. Het beste daarvan heeft het minste "
    "risico in één jaar, dan de minste aandelen en de kortste spreiding.",
)
_STILL_TO_CHECK = Text(
    "A design that fits can still be close to a limit, be legally doubtful, or bring a duty. Its own page says so.",
    "Een ontwerp dat past kan toch dicht bij een grens liggen, juridisch twijfelachtig zijn of een plicht meebrengen. "
    "Zijn eigen pagina meldt dat.",
)
_MUST_GIVE = Text("What would have to give", "Wat ruimer zou moeten")
_STOPPED = Text("Designs that it stops", "Ontwerpen die erop stranden")
_LIMIT = Text("Limit on", "Grens voor")
_OPEN = Text("Open it on the Scheme page", "Open het op de pagina Regeling")
_WITH = Text("With {design}:", "Met {design}:")
_OFF_THE_GRID = Text(
    "It has {design}, and so lies between two cells. The Scheme page judges it exactly.",
    "Het heeft {design}, en ligt dus tussen twee vakken. De pagina Regeling beoordeelt het precies.",
)
_HAS = Text("It has {design}.", "Het heeft {design}.")
_DESIGN = Text("Design", "Ontwerp")


def conclusion(result: SchemeMapResult) -> Text:
    if best := result.best:
        others = int(result.equally_good.sum()) - 1
        equals = [_ONE_EQUAL if others == 1 else _EQUALS(count=others)] if others else []
        return joined([_BEST(design=described(best.smoothing, best.equity_share)), *equals], "; ")
    if not result.legal.any():
        return _UNLAWFUL(why=legal_obstacles(result))
    return _UNLESS(ways=any_of(ways)) if (ways := ways_out(result)) else _SEVERAL


def headlines(result: SchemeMapResult) -> list[Headline]:
    fitting, cells = fits(result), own_cells(result)
    word, state = _OWN_VERDICTS[len(cells), int(fitting[cells].sum())]
    own = _in_short(result.inputs.smoothing, result.inputs.equity_share)
    where = own if len(cells) == 1 else _BETWEEN(design=own)
    return [
        Headline("fitting", _FITTING, int(fitting.sum()), COUNT, _OF_ALL(count=len(fitting))),
        _best(result),
        Headline("own", _OWN_LABEL, None, PLAIN, where, word=word, state=state, aside=Gist(_DESIGN, own)),
    ]


def _best(result: SchemeMapResult) -> Headline:
    if best := result.best:
        word, value = _in_short(best.smoothing, best.equity_share), PERCENT(best.expectation)
        aside = Gist(COLOURS["expectation"], value)
        return Headline("best", _BEST_DESIGN, None, PLAIN, _EXPECTS(value=value), word=word, aside=aside)
    aside, detail = Gist(COLOURS["expectation"], verbatim("–")), _GIVES if result.legal.any() else _LAW_BLOCKS
    return Headline("best", _BEST_DESIGN, None, PLAIN, detail, word=_NONE_FITS, state="fails", aside=aside)


def _in_short(smoothing: int, equity_share: float) -> Text:
    return _IN_SHORT(count=smoothing, share=PERCENT.exact(equity_share))


def panels(result: SchemeMapResult) -> list[Panel]:
    return [_choice(result), _own(result)]


def _choice(result: SchemeMapResult) -> Panel:
    rows: list[list[Phrase | str]]
    if not (best := result.best):
        rows = [[COLOURS[name], COUNT(broken.sum())] for name, broken in result.breaks_limit.items()]
        if not result.legal.any():
            return Panel(_MUST_GIVE, [Passage(conclusion(result))])
        return Panel(_MUST_GIVE, [Passage(joined([conclusion(result), ""], "."))], [[_LIMIT, _STOPPED], *rows])
    found = joined([_BEST(design=described(best.smoothing, best.equity_share)), ""], ".")
    equals = sorted(np.flatnonzero(result.equally_good).tolist(), key=lambda index: result.yearly_risk[index])
    rows = [[_at(result, index), *(PERCENT(getattr(result, name)[index]) for name in COLOURS)] for index in equals]
    passages = [
        Passage(found, _link(result, best.smoothing, best.equity_share)),
        Passage(_RULE),
        Passage(_STILL_TO_CHECK),
    ]
    return Panel(_CHOICE, passages, [[_DESIGN, *COLOURS.values()], *rows])


def _own(result: SchemeMapResult) -> Panel:
    """With the two sliders, this is how a keyboard reaches any cell."""
    cells, own = own_cells(result), (result.inputs.smoothing, result.inputs.equity_share)
    where = (_HAS if len(cells) == 1 else _OFF_THE_GRID)(design=described(*own))
    leads = [[_WITH(design=_at(result, index))] if len(cells) > 1 else [] for index in cells]
    why = [Passage(joined([*lead, *reasons(result, index)])) for lead, index in zip(leads, cells, strict=True)]
    return Panel(_OWN_LABEL, [Passage(where, _link(result, *own)), *why])


def _at(result: SchemeMapResult, index: int) -> Text:
    return described(int(result.smoothing[index]), float(result.equity_share[index]))


def _link(result: SchemeMapResult, smoothing: int, equity_share: float) -> Link:
    defaults = SCHEME.defaults()
    plan = dict(result.inputs) | {"smoothing": smoothing, "equity_share": equity_share}
    changed = {name: plan[name] for name, default in defaults if plan[name] != default}
    return Link(_OPEN, SCHEME.name, changed | {name: plan[name] for name in defaults.implied(changed)})
