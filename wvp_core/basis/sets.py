"""The input that chooses a scenario set, for every study that has one."""

from collections.abc import Iterable, Mapping
from typing import Annotated, Any, Literal

import numpy as np

from ..base.errors import InputError
from ..base.language import Text, joined
from ..base.units import COUNT, PERCENT
from ..declare.fields import BUILT_IN, NONE, File, Number
from ..facts.built_in_curve import BUILT_IN_CURVES, DNB_2026_10
from ..facts.curves import Curve
from ..pension.sampling import MOST_SCENARIOS
from ..readers.kinds import SCENARIO_SET
from ..scenarios.built_in_set import BuiltInSet
from ..scenarios.cp2022.model_set import Model, ModelSet, fitted
from ..scenarios.cp2022.parameters import CALIBRATED, LAST_YEAR
from ..scenarios.dnb_set import ParameterFile
from ..scenarios.economy import Economy
from ..scenarios.interface import PARTS, Part, ScenarioSet

CP2022 = "cp2022"
# Brings the model of 2024Q1 close to DNB's sets of 2026.
RISK_SCALE = 0.75
_AS_CALIBRATED = 1.0
_NAMED = (NONE, BUILT_IN, CP2022)

Source = Literal["built-in", "model", "file"]
RiskScaleInput = Annotated[float, Number(0, 1.5, 0.05, PERCENT)]
ScenarioSetInput = Annotated[str, File(SCENARIO_SET, (BUILT_IN, CP2022))]
OptionalScenarioSetInput = Annotated[str, File(SCENARIO_SET, _NAMED)]

MOST_SCENARIO_YEARS = 10_000_000

FROM_SET = Text("The scenario set decides this.", "De scenarioset bepaalt dit.")
_ONLY_MODEL = Text("Only for scenarios from DNB's model.", "Alleen voor scenario's uit het model van DNB.")
_NO_RISK = Text("Without risk all scenarios are the same.", "Zonder risico zijn alle scenario's gelijk.")
_BEYOND_MODEL = Text(
    "this calculation needs {needed} years of scenarios, and the model reaches {years}",
    "deze berekening vraagt {needed} jaar aan scenario's, en het model reikt {years} jaar",
)
_PART_NAMES: dict[Part, Text] = {
    "equity": Text("equity returns (sheet 4)", "aandelenrendementen (blad 4)"),
    "inflation": Text("Dutch inflation (sheet 6)", "Nederlandse inflatie (blad 6)"),
    "nominal_curve": Text(
        "future interest rates (sheets 1 to 3, 7 and 8)", "toekomstige rentes (bladen 1 tot en met 3, 7 en 8)"
    ),
    "real_curve": Text(
        "future real interest rates (sheets 1 to 3, 10 and 11)",
        "toekomstige reële rentes (bladen 1 tot en met 3, 10 en 11)",
    ),
}
_AND = Text("{first} and {last}", "{first} en {last}")
_LACKS = Text(
    "this calculation needs {parts}, which the file lacks", "deze berekening vraagt {parts}, en die mist het bestand"
)
_NO_SCENARIOS = Text(
    "the file has no scenarios, only an opening curve. Load it as an interest rate curve, or load DNB's whole set",
    "het bestand heeft geen scenario's, alleen een begincurve. Laad het als rentetermijnstructuur, of laad de hele set "
    "van DNB",
)
_ONE_SCENARIO = Text(
    "the file has a single scenario, and this calculation needs at least two",
    "het bestand heeft maar één scenario, en deze berekening vraagt er minstens twee",
)
_TOO_SHORT = Text(
    "this calculation needs {needed} years of scenarios, and the file has {years}",
    "deze berekening vraagt {needed} jaar aan scenario's, en het bestand heeft er {years}",
)
_TOO_MANY = Text(
    "scenarios × years may be at most {limit}, so {years} years allow {most} scenarios",
    "scenario's × jaren mag hoogstens {limit} zijn, dus bij {years} jaar passen {most} scenario's",
)
_FEWER = Text(
    "The scenario set has {count} scenarios, fewer than the {asked} asked for. All are used.",
    "De scenarioset heeft {count} scenario's, minder dan de gevraagde {asked}. Ze worden allemaal gebruikt.",
)
_SERVES_ALL = Text("This set serves every study.", "Deze set is geschikt voor elke studie.")
_SERVES_NONE = Text(
    "Without equity returns, this set serves no study.",
    "Zonder aandelenrendementen is deze set voor geen enkele studie geschikt.",
)
_SERVES_PAYOUT = Text(
    "This set serves the payout study, {terms}, {rate}. The other studies also need {parts}.",
    "Deze set is geschikt voor de uitkeringsstudie, {terms}, {rate}. De andere studies vragen ook {parts}.",
)
_BOTH_TERMS = Text("in nominal and real terms", "nominaal en reëel")
_NOMINAL_TERMS = Text("in nominal terms only", "alleen nominaal")
_OWN_RATES = Text("at its own interest rates", "met de rentes uit de set")
_CHOSEN_RATE = Text("at the interest rate that you choose", "met de rente die u kiest")


def source_of(name: str) -> Source:
    """The CP2022 model runs on the built-in parameters, or on those of a file that has no scenarios."""
    if name == BUILT_IN:
        return "built-in"
    return "model" if name == CP2022 or isinstance(_stored(name), ParameterFile) else "file"


def open_scenarios(
    name: str,
    *,
    economy: Economy,
    count: int | None,
    seed: int,
    years: int,
    curve: Curve | None = None,
    risk_scale: float | None = None,
    rate: float | None = None,
) -> ScenarioSet:
    """A file of scenarios gives its first `count`, or all for None; the other arguments drive the sets that are drawn.

    Of `economy` the model takes the inflation alone. Without a `curve` it opens at its file's, or else flat at the
    study's `rate`, or else at the built-in curve.
    """
    source = source_of(name)
    if source == "file":
        whole = stored_set(name)
        chosen = whole.chunk(0, whole.count if count is None else count)
        if count is not None and count > whole.count:
            chosen.remarks += (_FEWER(count=COUNT(whole.count), asked=COUNT(count)),)
        return chosen
    if count is None:
        raise TypeError("A set that is drawn needs a count.")
    if source == "built-in":
        return BuiltInSet(economy, range(count), seed, years, curve)
    model = _model(None if name == CP2022 else _stored(name), curve, rate, economy.inflation)
    return ModelSet(model, default_risk_scale(name) if risk_scale is None else risk_scale, range(count), seed, years)


def scenarios_in(file: ScenarioSet, count: int, years: int) -> ScenarioSet:
    """To show a file by: its own scenarios, or else so many from its parameters."""
    if not isinstance(file, ParameterFile):
        return file
    return ModelSet(_model(file, None, None, Economy().inflation), _AS_CALIBRATED, range(count), 1, years)


def own_curve(name: str) -> Curve | None:
    """The opening curve that a file brings."""
    return None if name in _NAMED else _stored(name).opening_curve()


def default_risk_scale(name: str) -> float:
    """A file's parameters are taken as they are."""
    return _AS_CALIBRATED if name not in _NAMED and source_of(name) == "model" else RISK_SCALE


def implied_risk_scale(before: str, given: Mapping[str, Any]) -> dict[str, Any]:
    """For a plan on the set `before`: a set with another default brings that along."""
    scale = default_risk_scale(given.get("scenario_set", before))
    return {} if scale == default_risk_scale(before) else {"risk_scale": scale}


def idle_set_inputs(name: str, risk_scale: float, of_built_in: Iterable[str]) -> dict[str, Text]:
    """What this choice of set leaves without effect. `of_built_in` are the inputs that only that economy takes."""
    source = None if name == NONE else source_of(name)
    if source == "model":
        certain = dict.fromkeys(("scenarios", "seed") if risk_scale == 0 else (), _NO_RISK)
        return dict.fromkeys(of_built_in, FROM_SET) | certain
    decided = (*of_built_in, "seed") if source == "file" else ()
    return dict.fromkeys(decided, FROM_SET) | {"risk_scale": _ONLY_MODEL}


def stored_set(name: str) -> ScenarioSet:
    """Raises `InputError` for a file without scenarios, before its count of 0 can be blamed on another input."""
    whole = _stored(name)
    if not whole.count:
        raise InputError("scenario_set", name, _NO_SCENARIOS)
    return whole


def count_to_simulate(name: str) -> int:
    """All of a file's scenarios, as a value for the input `scenarios`."""
    if (count := stored_set(name).count) == 1:
        raise InputError("scenario_set", name, _ONE_SCENARIO)
    return min(count, MOST_SCENARIOS)


def require(name: str, parts: Iterable[Part], years: int, count: int | None) -> None:
    """Raises `InputError` unless the set has these parts for so many years, and the run stays within the limit."""
    source = source_of(name)
    if source == "model" and years > LAST_YEAR:
        raise InputError("scenario_set", name, _BEYOND_MODEL(needed=years, years=LAST_YEAR))
    if source == "file":
        whole = stored_set(name)
        if lacking := set(parts) - whole.parts:
            raise InputError("scenario_set", name, _LACKS(parts=_named(lacking)))
        if years > whole.years:
            raise InputError("scenario_set", name, _TOO_SHORT(needed=years, years=whole.years))
        count = whole.count if count is None else min(count, whole.count)
    if count is not None and count * years > MOST_SCENARIO_YEARS:
        most = MOST_SCENARIO_YEARS // years
        allowed = _TOO_MANY(limit=COUNT(MOST_SCENARIO_YEARS), years=years, most=COUNT(most))
        raise InputError("scenarios", count, allowed, nearest=most)


def _model(file: ScenarioSet | None, curve: Curve | None, rate: float | None, inflation: float) -> Model:
    otherwise = BUILT_IN_CURVES[DNB_2026_10] if rate is None else Curve(np.ones(1), np.array([rate]))
    if isinstance(file, ParameterFile):
        return fitted(file.parameters, curve or file.opening_curve() or otherwise, inflation)
    return fitted(CALIBRATED, curve or otherwise, inflation)


def _stored(name: str) -> ScenarioSet:
    return File(SCENARIO_SET, ()).load("scenario_set", name)


def studies_served(parts: Iterable[Part]) -> Text:
    lacking = set(PARTS) - set(parts)
    if not lacking:
        return _SERVES_ALL
    if "equity" in lacking:
        return _SERVES_NONE
    return _SERVES_PAYOUT(
        terms=_NOMINAL_TERMS if "inflation" in lacking else _BOTH_TERMS,
        rate=_CHOSEN_RATE if "nominal_curve" in lacking else _OWN_RATES,
        parts=_named(lacking),
    )


def _named(parts: set[Part]) -> Text:
    *first, last = (_PART_NAMES[part] for part in PARTS if part in parts)
    return _AND(first=joined(first, ", "), last=last) if first else last
