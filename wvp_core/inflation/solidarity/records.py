"""What is kept of each scenario. Scenarios run along the last axis, so the records of chunks join end to end."""

import numpy as np

from ...base.arrays import Floats, share
from ...basis.membership import RETIREMENT_AGE
from .books import Books
from .inputs import MEASURED_YEARS
from .population import CAREER, Population

Record = dict[str, Floats]

RATIO_AGES = (30, 40, 50, 60, 65, 67)
_ROUNDING = 1e-9


class Recorder:
    """Follows the books through the years. Without `detailed`, it keeps some twenty numbers per scenario."""

    def __init__(self, population: Population, years: int, count: int, *, detailed: bool) -> None:
        self._detailed = detailed
        self._weights = population.retirees[:MEASURED_YEARS] / population.retirees[:MEASURED_YEARS].sum()
        self._levels = np.empty((years + 1, count))
        self._reserve = np.empty((years + 1, count))
        # The member who is 67 in year 0.
        self._pension = np.empty((min(years + 1, len(population.retirees)), count))
        # By year of retirement: the real pension at 67, and its weighted mean from 67 to 86.
        self._first = np.empty((min(years, CAREER) + 1, count))
        self._means = np.zeros((max(min(years - MEASURED_YEARS + 1, CAREER) + 1, 0), count))
        self._gaps = np.zeros(count)
        self._adjustments = self._last = np.empty((0, count))

    def note(self, year: int, books: Books, price_level: Floats, reserve_share: Floats) -> None:
        """After the year's payments; `reserve_share` is from before them."""
        pensions = books.pensions
        self._levels[year], self._reserve[year] = price_level, reserve_share
        if year < len(self._pension):
            self._pension[year] = pensions[year]
        retired_in = np.arange(max(year - MEASURED_YEARS + 1, 0), min(year + 1, len(self._means)))
        self._means[retired_in] += self._weights[year - retired_in, None] * pensions[year - retired_in] / price_level
        if not self._detailed:
            return
        if year < len(self._first):
            self._first[year] = pensions[0] / price_level
        if year:
            adjustments = share(pensions[1:] - self._last[:-1], self._last[:-1])
            self._gaps += np.ptp(adjustments, axis=0)
            if year == 1:
                self._adjustments = adjustments
        self._last = pensions

    def record(self, books: Books) -> Record:
        real = self._pension / self._levels[: len(self._pension)]
        waits = [RETIREMENT_AGE - age for age in RATIO_AGES if RETIREMENT_AGE - age < len(self._means)]
        flags = {"ran_empty": books.ran_empty, "rescued": books.rescued, "insolvent": books.insolvent}
        record = {name: flag.astype(np.float64) for name, flag in flags.items()}
        record |= {"start": real[0].copy(), "ratios": self._means[waits]}
        if len(real) > MEASURED_YEARS:
            record |= {
                "kept": share(real[MEASURED_YEARS], real[0]),
                "nominal_cuts": _cuts(self._pension),
                "real_cuts": _cuts(real),
            }
        if self._detailed:
            record |= {
                "real_payment": real,
                "inflation": self._levels[1:] / self._levels[:-1] - 1,
                "reserve": self._reserve,
                "first_ratio": self._first[::-1],
                "mean_ratio": self._means[::-1],
                "adjustment": self._adjustments,
                "gap": self._gaps / (len(self._levels) - 1),
            }
        return record


def _cuts(pension: Floats) -> Floats:
    """(2, scenarios): the number of falls in the measured years, and their sum."""
    before, after = pension[:MEASURED_YEARS], pension[1 : MEASURED_YEARS + 1]
    falls = share(before - after, before)
    is_cut = falls > _ROUNDING
    return np.stack([is_cut.sum(axis=0), (falls * is_cut).sum(axis=0)])
