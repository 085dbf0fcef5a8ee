"""The inflation shock, from inputs to result."""

from collections.abc import Collection
from typing import Any

from ...base.errors import InputError
from ...base.language import Text
from ...base.units import PERCENT
from ...basis import lives
from ...declare.study import Preset, Study
from ...facts.mortality import Survival
from .course import EQUITY_PREMIUM, course_of
from .inputs import InflationShockInputs
from .legal_checks import legal_checks
from .result import InflationShockResult
from .steering import real_payments

_MEASURED_YEAR = 20
_WITH_EQUITIES = {"equity_share": 0.35, "markup": 0.012}
_PRESETS: dict[str, Preset[InflationShockInputs]] = {
    "figure-1": Preset({"persistence": 0.7, "rate_path": "high"}, lambda _: {"persistence": 0, "rate_path": "low"}),
    "figure-2": Preset({"persistence": 0.7}),
    "figure-3": Preset({**_WITH_EQUITIES, "rate_path": "low"}),
    "figure-3-persistent": Preset({**_WITH_EQUITIES, "persistence": 0.7, "rate_path": "low"}),
    "figure-3-high-rates": Preset({**_WITH_EQUITIES, "persistence": 0.7, "rate_path": "high"}),
}

_OUTSIDE_HISTORY = Text(
    "this inflation file serves a retirement from {first} to {last}",
    "dit inflatiebestand is geschikt voor een pensioenjaar van {first} tot en met {last}",
)
_YEAR_MOVED = Text(
    "The year of retirement is now {year}, the nearest that the inflation file serves.",
    "Het pensioenjaar is nu {year}, het dichtstbijzijnde waarvoor het inflatiebestand geschikt is.",
)
_HISTORY_ENDS = Text(
    "The history ends in {last}, in year {count} of the pension. After that, inflation is the expected {inflation}.",
    "De historie eindigt in {last}, in jaar {count} van het pensioen. Daarna is de inflatie de verwachte {inflation}.",
)
_NO_RETURNS = Text(
    "Only inflation is history: equities earn the interest rate plus {premium} every year, without a crash.",
    "Alleen de inflatie is historisch: aandelen leveren elk jaar de rente plus {premium} op, zonder krach.",
)


def inflation_shock(inputs: InflationShockInputs | None = None) -> InflationShockResult:
    """The typed form of `run("inflation-shock", ...)`."""
    return INFLATION_SHOCK.run({} if inputs is None else inputs.model_dump(exclude_unset=True))


def _survival(inputs: InflationShockInputs) -> Survival:
    return lives.survival(inputs, inputs.age)


def _settle(inputs: InflationShockInputs, given: Collection[str]) -> tuple[InflationShockInputs, list[Text]]:
    """Refuses what the life table or the history does not serve. A new history moves a year that was not given."""
    _survival(inputs)
    history = inputs.history_file()
    if history is None:
        return inputs, []
    first, last = history.first_year - 1, history.last_year - 1
    year = min(max(inputs.retirement_year, first), last)
    if year == inputs.retirement_year:
        return inputs, []
    if "retirement_year" in given:
        raise InputError("retirement_year", inputs.retirement_year, _OUTSIDE_HISTORY(first=first, last=last), year)
    return inputs.changed(retirement_year=year), [_YEAR_MOVED(year=year)]


def _compute(inputs: InflationShockInputs) -> InflationShockResult:
    survival, history = _survival(inputs), inputs.history_file()
    course = course_of(inputs, len(survival.alive))
    measured = min(_MEASURED_YEAR, len(survival.alive) - 1)
    by_way: dict[str, Any] = {}
    for way, payments in real_payments(inputs, survival.alive, course).items():
        by_way |= {way: payments, f"{way}_in_euros": payments * course.prices, f"{way}_left": float(payments[measured])}
    remarks = list(survival.remarks)
    if history and (count := history.last_year - inputs.retirement_year) < measured:
        remarks.append(_HISTORY_ENDS(last=history.last_year, count=count, inflation=PERCENT.exact(inputs.inflation)))
    if history and inputs.equity_share:
        remarks.append(_NO_RETURNS(premium=PERCENT(EQUITY_PREMIUM)))
    return InflationShockResult(
        inputs=inputs,
        remarks=tuple(remarks),
        measured_year=measured,
        first_year=inputs.retirement_year if history else None,
        history_ends=history.last_year if history else None,
        years_shown=max(survival.years_with_many_alive, measured + 1),
        prices=course.prices,
        yearly_inflation=course.inflation,
        rates=course.rates,
        law=legal_checks(inputs),
        **by_way,
    )


INFLATION_SHOCK = Study("inflation-shock", InflationShockInputs, _compute, _PRESETS, _settle, is_light=lambda _: True)
