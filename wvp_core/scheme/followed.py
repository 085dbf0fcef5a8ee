"""Runs the books through a chunk of scenarios, and keeps what the followed members get."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ..base.arrays import Floats
from ..basis.membership import RETIREMENT_AGE
from .books import Books
from .inputs import SchemeInputs
from .market import Market
from .pool import Pool
from .tuning import tuned

_CUT_YEARS = 15
_LEAST_CUT = 1e-9


class Samples(NamedTuple):
    """Each (followed ages, scenarios). Y_k is the real payment in a member's k-th year, for a euro of capital."""

    # Y_1/Y_0.
    first_change: Floats
    # A = Σ p Y / Σ p.
    average: Floats
    # Over the first 15 yearly changes, or as many as there are: the mean of whether the nominal payment falls, and
    # the mean of that fall, where no fall counts as 0.
    cuts: Floats
    falls: Floats


@dataclass(frozen=True)
class Course:
    """The arrays are (years, scenarios), over the years of the member who is 67. The pool's are empty unless asked."""

    samples: Samples
    # Nominal, a year, for a euro of capital.
    payment: Floats
    reserve_share: Floats
    spreading_capital: Floats
    overdrawn: bool


@tuned()
def follow(inputs: SchemeInputs, pool: Pool, market: Market, *, with_pool: bool = False) -> Course:
    """Members who start in the same year get the same for each unit, so each such year needs one path."""
    books, years, alive = Books(inputs, pool, market), len(market.curves), pool.followed_alive
    retired = market.followed[market.followed >= RETIREMENT_AGE]
    starts = (RETIREMENT_AGE - market.followed[: -len(retired)]).tolist()
    paths = {start: np.empty((min(len(alive), years - start), market.count)) for start in [*starts, 0]}
    reserve_share, spreading_capital = np.empty((2, len(paths[0]) if with_pool else 0, market.count))
    units = {0: books.opening_units(retired)[:, None]}

    for year in range(years):
        if year:
            books.invest()
            books.admit()
        if year in starts:
            units[year] = books.retiree_units()
        if year < len(reserve_share):
            reserve_share[year], spreading_capital[year] = books.reserve_share, books.spreading_capital
        books.pay()
        for start, path in paths.items():
            if 0 <= year - start < len(path):
                books.received(start, out=path[year - start])

    samples = [
        _sampled(path, units[start], market.price_level[start:], alive, retired[: 1 if start else None])
        for start, path in paths.items()
    ]
    return Course(
        samples=Samples(*map(np.vstack, zip(*samples, strict=True))),
        payment=paths[0] * units[0][0],
        reserve_share=reserve_share,
        spreading_capital=spreading_capital,
        overdrawn=bool(books.overdrawn),
    )


def _sampled(path: Floats, units: Floats, price_level: Floats, alive: Floats, ages: NDArray[np.int64]) -> Samples:
    """Of members who start on `path` (years, scenarios) at these `ages`. `alive` is p(x) from 67, while followed."""
    real = path / price_level[: len(path)]
    survival = np.append(alive, 0).take(np.add.outer(ages - RETIREMENT_AGE, np.arange(len(path))), mode="clip")
    counted = survival[:, 1 : _CUT_YEARS + 1] > 0
    shares = counted / counted.sum(axis=1, keepdims=True)
    changes = counted.shape[1]
    falls = 1 - path[1 : changes + 1] / path[:changes]
    cuts = (falls > _LEAST_CUT).astype(np.float64)
    falls *= cuts
    return Samples(
        first_change=np.broadcast_to(real[1] / real[0], (len(ages), path.shape[1])),
        average=survival / survival.sum(axis=1, keepdims=True) @ real * units,
        cuts=shares @ cuts,
        falls=shares @ falls,
    )
