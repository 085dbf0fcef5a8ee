"""The lines of a fan, under the names that every study gives them."""

from wvp_core.base.arrays import Floats
from wvp_core.base.language import Text

from .spec import Series

GOOD_WEATHER = Text("good weather (95%)", "goed weer (95%)")
AVERAGE = Text("average", "gemiddelde")
MEDIAN = Text("median", "verwacht weer (mediaan)")
BAD_WEATHER = Text("bad weather (5%)", "slecht weer (5%)")


def fan(x: Floats, p5: Floats, p50: Floats, p95: Floats, mean: Floats) -> tuple[Series, ...]:
    return (
        Series("p95", GOOD_WEATHER, x, p95, "edge"),
        Series("mean", AVERAGE, x, mean, "dashed"),
        Series("p50", MEDIAN, x, p50),
        Series("p5", BAD_WEATHER, x, p5, "edge"),
    )
