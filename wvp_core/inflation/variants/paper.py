"""What Netspar Design Paper 243 reports of its ten variants, on PGGM's scenarios."""

from typing import Any

from ..solidarity.records import RATIO_AGES

MEASURES = (
    *("start_change", "nominal_cut_chance", "nominal_cut_size", "real_cut_chance", "real_cut_size"),
    *("inflation_kept_p50", "inflation_kept_p5"),
)
# In percent, by variant: tables 2, 3 and 6.
_MEASURED = {
    1: (0, 0, 0, 92, 3, 57, 36),
    2: (-32, 8, 1, 0, 1, 100, 100),
    3: (-32, 19, 5, 41, 4, 102, 88),
    4: (-21, 43, 5, 58, 7, 77, 60),
    5: (21, 46, 6, 63, 8, 49, 26),
    6: (-16, 30, 6, 41, 8, 107, 66),
    7: (-16, 30, 8, 41, 9, 92, 55),
    8: (-3, 43, 7, 54, 9, 69, 39),
    9: (-20, 24, 6, 34, 7, 134, 77),
    10: (-20, 7, 5, 2, 22, 105, 61),
}
# Tables 4 and 5, which leave out variants 1 to 4.
_REPLACEMENT_RATIOS = {
    5: (144, 129, 96, 65, 60, 55),
    6: (148, 104, 75, 61, 64, 62),
    7: (140, 126, 92, 62, 57, 54),
    8: (140, 126, 92, 62, 57, 54),
    9: (133, 121, 93, 64, 56, 68),
    10: (128, 118, 91, 63, 58, 58),
}


def published(number: int) -> dict[str, Any]:
    """A variant's figures as fractions, under the names of ours."""
    measures: dict[str, Any] = {name: percent / 100 for name, percent in zip(MEASURES, _MEASURED[number], strict=True)}
    ratios: list[float | None] = [percent / 100 for percent in _REPLACEMENT_RATIOS.get(number, ())]
    return measures | {"replacement_ratios": ratios or [None] * len(RATIO_AGES)}
