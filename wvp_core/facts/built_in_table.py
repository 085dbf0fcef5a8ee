"""The built-in life table: a small formula with a trend, fitted to AG2022 by `python -m tools.fit_life_table`."""

from functools import cache

import numpy as np

from ..base.arrays import Floats
from .mortality import LifeTable, Sex

AGES = np.arange(18, 121)
YEARS = np.arange(2020, 2191)

COEFFICIENTS: dict[Sex, tuple[float, ...]] = {
    "male": (-2.9055, 5.2799, 0.578, -2.3241, -1.4071, -0.7884, 0.8308, 0.5939),
    "female": (-3.3523, 5.6057, 1.7872, -2.4101, -2.059, -0.7921, 0.5939, 0.4602),
}


def terms() -> Floats:
    """(ages, years, terms). The log-odds of dying are a curve in age, plus a yearly gain that fades with age."""
    age, time = np.meshgrid((AGES - 80) / 40, (YEARS - 2025) / 50, indexing="ij")
    return np.stack([*(age**power for power in range(5)), *(time * age**power for power in range(3))], axis=-1)


@cache
def built_in_table() -> LifeTable:
    return table_from(COEFFICIENTS)


def table_from(coefficients: dict[Sex, tuple[float, ...]]) -> LifeTable:
    # The curve bends down again near 110, where the fit has almost nobody to go by.
    log_odds = {sex: np.maximum.accumulate(terms() @ np.array(own)) for sex, own in coefficients.items()}
    deaths = {sex: 1 / (1 + np.exp(-odds)) for sex, odds in log_odds.items()}
    return LifeTable(int(AGES[0]), tuple(YEARS.tolist()), deaths)
