"""What every study's result has in common."""

from collections.abc import Mapping
from dataclasses import dataclass, field, fields
from typing import Any, ClassVar, Generic, TypeVar

import numpy as np
import pandas as pd

from ..base.language import Text
from ..base.version import __version__
from .inputs import Inputs

# The table of `to_frame`, beside those of `further_tables`.
MAIN_TABLE = "main"

InputsT = TypeVar("InputsT", bound=Inputs)


@dataclass(frozen=True)
class Verdict:
    """`holds` is None where it cannot be told. `caution` marks a check that holds but brings a duty."""

    holds: bool | None
    text: Text
    caution: bool = False

    @property
    def reason(self) -> str:
        return str(self.text)

    @property
    def state(self) -> str:
        return {True: "caution" if self.caution else "holds", False: "fails", None: "unknown"}[self.holds]

    def __getitem__(self, key: str) -> Any:
        return self.to_dict()[key]

    def to_dict(self) -> dict[str, Any]:
        return {"holds": self.holds, "reason": self.reason}


@dataclass(frozen=True, kw_only=True, eq=False)
class Result(Generic[InputsT]):
    """A study's results as attributes, with the `inputs` as they were used."""

    study: ClassVar[str]
    # The lists that start a year in; all others start in year 0.
    from_year_one: ClassVar[frozenset[str]] = frozenset()

    inputs: InputsT
    remarks: tuple[Text, ...] = ()
    # `inputs` names a file by its hash; this has the path by which it was given.
    paths: Mapping[str, str] = field(default_factory=dict)

    @property
    def notes(self) -> list[str]:
        return [str(remark) for remark in self.remarks]

    def named_results(self) -> dict[str, Any]:
        shared = {each.name for each in fields(Result)}
        return {each.name: getattr(self, each.name) for each in fields(self) if each.name not in shared}

    def given_inputs(self) -> dict[str, Any]:
        return {**self.inputs.model_dump(), **self.paths}

    def to_frame(self) -> pd.DataFrame:
        """Every yearly list as a column, indexed by year, and empty in the years for which it has no value."""
        columns = {
            name: pd.Series(values, index=np.arange(len(values)) + (name in self.from_year_one))
            for name, values in self.named_results().items()
            if isinstance(values, np.ndarray) and values.ndim == 1
        }
        return pd.DataFrame(columns).rename_axis("year")

    def further_tables(self) -> dict[str, pd.DataFrame]:
        """By name, the results that do not fit the index of `to_frame()`. Each table names its own index."""
        return {}

    def to_dict(self) -> dict[str, Any]:
        """The result as plain data, in the layout of `wvp run --format json`."""
        return {
            "study": self.study,
            "version": __version__,
            "inputs": self.given_inputs(),
            "results": _plain(self.named_results()),
            "notes": self.notes,
        }


def _plain(value: Any) -> Any:
    if isinstance(value, Verdict):
        return value.to_dict()
    if isinstance(value, Mapping):
        return {name: _plain(item) for name, item in value.items()}
    return value.tolist() if isinstance(value, np.ndarray | np.generic) else value
