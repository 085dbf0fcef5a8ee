"""The level playing field: who gets less in this fund than alone."""

import numpy as np

from wvp_core.base.language import Phrase, Text
from wvp_core.base.units import EURO, FINE_PERCENT
from wvp_core.collective.fund import FundResult

from ...charts.spec import Chart, Gist, Series
from ..page import Headline
from ..panels import Panel, Passage

_AGE = Text("age", "leeftijd")
_ONE_CAP = Text("one cap for all", "één grens voor allen")
_PER_PAYMENT = Text("cap per payment", "grens per uitkering")
_IN_FUND = Text("{cap}, in this fund", "{cap}, in dit fonds")
_ALONE = Text("{cap}, alone", "{cap}, individueel")
_YOUNG_LOSE = Text(
    "Members under {age} may start up to {loss} lower here than alone",
    "Wie jonger is dan {age}, kan hier tot {loss} lager beginnen dan individueel",
)
_NOBODY_LOSES = Text(
    "With one cap for all, nobody loses; some gain up to {gain}",
    "Met één grens voor allen verliest niemand; de winst is tot {gain}",
)
_LEVEL = Text("Every age gets the same here as alone", "Elke leeftijd krijgt hier evenveel als individueel")
_WORST = Text("Lower start than alone", "Lagere start dan individueel")
_AT_AGE = Text("at {age}, with one cap for all", "op {age} jaar, bij één grens voor allen")
_NO_LOSS = Text("no age gets less than alone", "niemand krijgt minder dan individueel")
_EXPLANATION = (
    Text(
        "A fixed decline buys a higher first pension, and the law caps it at what the investments are expected to "
        "earn. That rule can be read in two ways.",
        "Een vaste daling levert een hogere aanvangsuitkering op, en de wet begrenst haar op wat de beleggingen "
        "naar verwachting opbrengen. Die regel is op twee manieren te lezen.",
    ),
    Text(
        "One cap for all (Netspar 86, equation 37) looks at the equities of the whole fund. Younger members bear more "
        "of the risk than that and may not count on its reward, so they start lower than alone; older members start "
        "higher. The capital stays theirs: who starts lower gets more later.",
        "Eén grens voor allen (Netspar 86, vergelijking 37) kijkt naar de aandelen van het hele fonds. Jongere "
        "deelnemers dragen meer risico dan dat en mogen niet op de beloning rekenen, dus beginnen ze lager dan "
        "individueel; oudere beginnen hoger. Het kapitaal blijft van hen: wie lager begint, krijgt later meer.",
    ),
    Text(
        "A cap per payment (equation 38) looks at the risk that each payment bears. Everyone then gets the same in any "
        "fund as alone: a level playing field. The table gives the first monthly pension that €100,000 buys.",
        "Een grens per uitkering (vergelijking 38) kijkt naar het risico dat elke uitkering draagt. Iedereen krijgt "
        "dan in elk fonds evenveel als individueel: een gelijk speelveld. De tabel geeft de aanvangsuitkering "
        "per maand voor € 100.000.",
    ),
)
_EVERY_FEW_YEARS = 8


def _losers(result: FundResult) -> list[int]:
    """The rows whose loss is large enough to be seen."""
    return [row for row, gain in enumerate(result.playing_field.fund_cap_gain) if FINE_PERCENT.rounded(gain) < 0]


def headline(result: FundResult) -> Headline:
    field = result.playing_field
    worst = int(field.fund_cap_gain.argmin())
    if not _losers(result):
        return Headline("fund_cap_loss", _WORST, 0.0, FINE_PERCENT, _NO_LOSS)
    return Headline(
        "fund_cap_loss", _WORST, -field.fund_cap_gain[worst], FINE_PERCENT, _AT_AGE(age=int(field.ages[worst]))
    )


def _amounts(result: FundResult) -> list[Series]:
    field = result.playing_field
    columns = {
        "here": (_IN_FUND(cap=_ONE_CAP), field.fund_cap_in_fund),
        "alone": (_ALONE(cap=_ONE_CAP), field.fund_cap_alone),
        "level_here": (_IN_FUND(cap=_PER_PAYMENT), field.horizon_cap_in_fund),
        "level_alone": (_ALONE(cap=_PER_PAYMENT), field.horizon_cap_alone),
    }
    ages = field.ages.astype(np.float64)
    return [Series(key, name, ages, values, "table_only", EURO) for key, (name, values) in columns.items()]


def playing_field(result: FundResult) -> Chart:
    field, losers = result.playing_field, _losers(result)
    ages, gain = field.ages.astype(np.float64), field.fund_cap_gain
    loss = FINE_PERCENT(-gain.min() if losers else 0)
    if losers:
        title = _YOUNG_LOSE(age=int(ages[losers[-1]]) + 1, loss=loss)
    else:
        title = _NOBODY_LOSES(gain=FINE_PERCENT(gain.max())) if FINE_PERCENT.rounded(gain.max()) else _LEVEL
    return Chart(
        title=title,
        measure=Text("First pension here, against alone", "Start hier, tegenover individueel"),
        x_name=_AGE,
        unit=FINE_PERCENT,
        series=(
            Series("gain", _ONE_CAP, ages, gain, "bars"),
            Series("level", _PER_PAYMENT, ages, field.horizon_cap_gain, "second"),
            *_amounts(result),
        ),
        tooltip=Text(
            "At age {x}, with one cap for all, €100,000 buys {here} a month in this fund and {alone} alone: {gain}. "
            "With a cap per payment it is {level_here} in both.",
            "Op leeftijd {x} koopt €\N{NO-BREAK SPACE}100.000 met één grens voor allen {here} per maand in dit fonds "
            "en {alone} individueel: {gain}. Met een grens per uitkering is het in beide {level_here}.",
        ),
        gist=Gist(_WORST, loss),
        end_values=False,
        note=Text(
            "The law caps the fixed decline, which buys a higher start. One cap for the whole fund can cost the young; "
            "a cap per payment treats all alike.",
            "De wet begrenst de vaste daling, die de start verhoogt. Eén grens voor het hele fonds kan jongeren "
            "benadelen; een grens per uitkering niet.",
        ),
    )


def panels(result: FundResult) -> list[Panel]:
    amounts, ages = _amounts(result), result.playing_field.ages
    rows: list[list[Phrase | str]] = [
        [str(ages[row]), *(EURO(series.y[row]) for series in amounts)] for row in range(0, len(ages), _EVERY_FEW_YEARS)
    ]
    return [
        Panel(
            Text("Two ways to cap the fixed decline", "Twee manieren om de vaste daling te begrenzen"),
            [Passage(text) for text in _EXPLANATION],
            [[_AGE, *(series.name for series in amounts)], *rows],
        )
    ]
