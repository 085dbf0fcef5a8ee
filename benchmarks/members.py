"""Importing a membership file of a million rows."""

import tempfile
from collections.abc import Iterator
from functools import partial
from pathlib import Path

import numpy as np
import pandas as pd

from wvp_core.base import store
from wvp_core.readers.kinds import MEMBERS

from .imports import apart
from .report import Figure, median_ms

_DUTCH_MARKS = str.maketrans(",.", ".,")


def figures(count: int = 1_000_000) -> Iterator[Figure]:
    for style, separator in [("plain", ","), ("Dutch", ";")]:
        with tempfile.TemporaryDirectory() as folder:
            source = Path(folder) / "members.csv"
            _write(source, count, separator)
            what = f"{count:,} members in a {style} CSV ({source.stat().st_size / store.MEGABYTE:.0f} MB)"
            bare = median_ms(partial(pd.read_csv, source, sep=separator), 3)
            own = median_ms(partial(MEMBERS.read, source, Path(folder), lambda _: None), 3)
            yield Figure(f"read {what}, against pandas' bare read", own, "ms", bare, at_most=2)
            yield Figure("peak memory of that import", apart(_import, source)[1], "MB", at_most=500)


def _write(source: Path, count: int, separator: str) -> None:
    """With semicolons, dates and amounts are as Dutch Excel shows them: 14-03-1955 and € 1.234,56."""
    random = np.random.default_rng(1)
    is_dutch = separator == ";"
    days = pd.date_range("1925-01-01", "1964-12-31").strftime("%d-%m-%Y" if is_dutch else "%Y-%m-%d").to_numpy()
    people = zip(
        random.choice(["M", "V"], count), random.choice(days, count), random.lognormal(6.7, 0.7, count), strict=True
    )
    with source.open("w", encoding="utf-8") as content:
        print("id", "sex", "date of birth", "payout per month", sep=separator, file=content)
        for number, (sex, born, amount) in enumerate(people):
            payout = f"€ {amount:,.2f}".translate(_DUTCH_MARKS) if is_dutch else f"{amount:.2f}"
            content.write(separator.join([f"{number:07}", sex, born, payout]) + "\n")


def _import(source: Path) -> None:
    store.add(MEMBERS, source)
