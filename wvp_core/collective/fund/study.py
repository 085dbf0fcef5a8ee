"""The fund study, from inputs to result."""

from collections.abc import Collection
from dataclasses import replace

from ...base.errors import InputError
from ...base.language import Text
from ...basis.lives import LIFE_FIELDS
from ...basis.membership import NEW
from ...basis.sets import require
from ...declare.fields import BUILT_IN
from ...declare.refusals import naming_given
from ...declare.study import Preset, Study
from .inputs import FundInputs
from .legal_checks import legal_checks
from .playing_field import PlayingField, playing_field
from .pool import Pool, pool_of
from .projection import Projection, project
from .result import FundResult
from .simulation import simulate

_MANY_PAYMENTS = 5_000_000
_RUNS_OUT = Text(
    "The fund makes its last payment in year {year}, so the results stop there.",
    "Het fonds doet zijn laatste uitkering in jaar {year}, dus daar stoppen de uitkomsten.",
)
_PRESETS: dict[str, Preset[FundInputs]] = {
    "new": Preset({"members": NEW}),
    "closed": Preset({"inflow": 0}, against=lambda _: {"inflow": 1}),
    "growing": Preset({"inflow": 2}, against=lambda _: {"inflow": 1}),
    "closed-constant": Preset(
        {"inflow": 0, "policy": "constant", "equity_share": 0.25}, against=lambda _: {"policy": "sustainable"}
    ),
}


def fund(inputs: FundInputs | None = None) -> FundResult:
    """The typed form of `run("fund", ...)`."""
    return FUND.run({} if inputs is None else inputs.model_dump(exclude_unset=True))


def without_simulation(inputs: FundInputs) -> tuple[Pool, Projection, PlayingField]:
    """All that takes no random numbers."""
    pool = pool_of(inputs)
    projection = project(inputs, pool)
    return pool, projection, playing_field(inputs, pool, projection)


def _settle(inputs: FundInputs, given: Collection[str]) -> tuple[FundInputs, list[Text]]:
    try:
        pool_of(inputs)
        require(BUILT_IN, (), inputs.years, inputs.scenarios)
    except InputError as error:
        causes = ("years",) if error.field == "scenarios" else ("members", *LIFE_FIELDS)
        raise naming_given(error, inputs, given, *causes) from None
    return inputs, []


def _compute(inputs: FundInputs) -> FundResult:
    pool, projection, field = without_simulation(inputs)
    invested_years = len(projection.recovery_capacity)
    runs_out = [_RUNS_OUT(year=invested_years)] if invested_years < inputs.years else []
    return FundResult(
        inputs=inputs,
        remarks=(*pool.members.remarks, *pool.cohorts.remarks, *runs_out),
        members=pool.members,
        playing_field=field,
        if_closed=project(inputs, replace(pool, joining=0 * pool.joining)),
        law=legal_checks(inputs, pool),
        **vars(projection),
        **vars(simulate(inputs, pool, invested_years)),
    )


def _is_long(inputs: FundInputs) -> bool:
    return inputs.scenarios * inputs.years > _MANY_PAYMENTS


FUND = Study("fund", FundInputs, _compute, _PRESETS, _settle, _is_long)
