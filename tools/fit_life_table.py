"""Fits the built-in life table: `python -m tools.fit_life_table AG_WORKBOOK` prints the coefficients to paste in."""

import argparse
from collections.abc import Mapping
from itertools import product
from pathlib import Path
from typing import NamedTuple

import numpy as np

from wvp_core.base.errors import FileError
from wvp_core.facts.built_in_table import AGES, YEARS, table_from, terms
from wvp_core.facts.mortality import LifeTable, Sex
from wvp_core.readers.life_tables import read_life_table

SEXES: tuple[Sex, ...] = ("male", "female")
_FITTED_YEARS = np.arange(2025, 2111)
# Keeps the ages at which hardly anyone dies from drifting.
_LEAST_WEIGHT = 0.01
Coefficients = Mapping[Sex, tuple[float, ...]]


class Gap(NamedTuple):
    size: float
    sex: Sex
    age: int
    start_year: int


def fit(source: LifeTable) -> Coefficients:
    """Least squares on logit q, with each age weighted by the root of its share in a year's deaths."""
    design = terms()[:, _FITTED_YEARS - YEARS[0]]
    cells = np.ix_(AGES - source.first_age, np.searchsorted(source.years, _FITTED_YEARS))
    fitted = {}
    for sex in SEXES:
        deaths = source.deaths[sex][cells]
        weights = np.sqrt(deaths * np.cumprod(1 - deaths, axis=0)) + _LEAST_WEIGHT
        weighted = (design * weights[..., None]).reshape(deaths.size, -1)
        solution = np.linalg.lstsq(weighted, (np.log(deaths / (1 - deaths)) * weights).ravel())[0]
        fitted[sex] = tuple(solution.round(4).tolist())
    return fitted


def worst_gap(table: LifeTable, source: LifeTable) -> Gap:
    """The largest relative gap in the first payout, over each sex, ages 60–85 and start years 2025–2050."""
    gaps = (
        Gap(_annuity(source, sex, age, year) / _annuity(table, sex, age, year) - 1, sex, age, year)
        for sex, age, year in product(SEXES, range(60, 86), range(2025, 2051))
    )
    return max(gaps, key=lambda gap: abs(gap.size))


def _annuity(table: LifeTable, sex: Sex, age: int, start_year: int) -> float:
    """The price of a first payout of 1 in the default plan: 1% interest, and a decline that grows to 1.4% a year."""
    alive = table.survival(age, sex, start_year).alive
    horizons = np.arange(len(alive))
    return float(alive @ np.exp(-0.01 * horizons - np.cumsum(np.minimum(horizons, 10) / 10 * 0.014)))


def main(arguments: list[str] | None = None) -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("workbook", type=Path)
    try:
        source = read_life_table(parser.parse_args(arguments).workbook)
    except (FileError, OSError) as error:
        parser.error(str(error))
    covered = source.first_age <= AGES[0] and source.last_age >= AGES[-1] and {*_FITTED_YEARS} <= {*source.years}
    if not (source.by_sex and covered):
        parser.error("The table must hold men and women, ages 18–120 and the years 2025–2110.")
    coefficients = fit(source)
    for sex, own in coefficients.items():
        print(f'"{sex}": {own},')
    gap = worst_gap(table_from(dict(coefficients)), source)
    print(f"Worst gap in the first payout: {gap.size:+.2%} ({gap.sex}, age {gap.age}, from {gap.start_year})")


if __name__ == "__main__":
    main()
