"""What a plan's markup would move between generations, quoted from the redistribution study."""

from wvp_core.base.language import Text, joined
from wvp_core.base.units import FINE_PERCENT, PERCENT
from wvp_core.collective.redistribution.study import REDISTRIBUTION
from wvp_core.payout.payout.result import PayoutResult

from ..panels import Link, Passage
from .left_behind import left_behind

_SIZE = Text(
    "In a fund of {count} generations at {rate} interest, the first gets {first} on its capital and the last {last}.",
    "In een fonds met {count} generaties en {rate} rente krijgt de eerste {first} op haar kapitaal en de laatste "
    "{last}.",
)
_SEE = Text("See who gains and who pays", "Bekijk wie wint en wie betaalt")
_SAME_MEANING = (
    "markup",
    "smoothing",
    "smoothing_shape",
    "rate",
    "years",
    "life_table",
    "life_table_female",
    "age",
    "sex",
    "start_year",
)


def verdict_details(result: PayoutResult) -> dict[str, Passage]:
    if result.goals["no_redistribution"].holds:
        return {}
    defaults, idle = REDISTRIBUTION.defaults(), result.inputs.idle()
    carried = {
        name: value
        for name in _SAME_MEANING
        if (value := getattr(result.inputs, name)) != getattr(defaults, name) or name in ("markup", "smoothing")
        if name not in idle
    }
    # As the linked page reads them, so that it shows these very numbers.
    fund, _ = REDISTRIBUTION.amend(defaults, carried)
    pooled = REDISTRIBUTION.compute(fund)
    size = _SIZE(
        count=fund.generations,
        rate=PERCENT.exact(fund.rate),
        first=FINE_PERCENT(pooled.first_gain, signed=True),
        last=FINE_PERCENT(pooled.last_gain, signed=True),
    )
    return {
        "no_redistribution": Passage(
            joined([size, *left_behind(result.inputs)]), Link(_SEE, REDISTRIBUTION.name, carried)
        )
    }
