"""The input that chooses a scenario set, for every study that has one."""

from collections.abc import Iterable
from typing import Annotated

from ..base.errors import InputError
from ..base.language import Text, joined
from ..base.units import COUNT
from ..declare.fields import BUILT_IN, NONE, File
from ..facts.curves import Curve
from ..pension.sampling import MOST_SCENARIOS
from ..readers.kinds import SCENARIO_SET
from ..scenarios.built_in_set import BuiltInSet
from ..scenarios.economy import Economy
from ..scenarios.interface import PARTS, Part, ScenarioSet

ScenarioSetInput = Annotated[str, File(SCENARIO_SET, (BUILT_IN,))]
OptionalScenarioSetInput = Annotated[str, File(SCENARIO_SET, (NONE, BUILT_IN))]

MOST_SCENARIO_YEARS = 10_000_000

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
    "het bestand heeft geen scenario's, alleen een begincurve. Laad het als rentecurve, of laad de hele set van DNB",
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


def open_scenarios(
    name: str, *, economy: Economy, count: int | None, seed: int, years: int, curve: Curve | None = None
) -> ScenarioSet:
    """A file gives its first `count` scenarios, or all for None. The other arguments drive the built-in set alone."""
    if name == BUILT_IN:
        if count is None:
            raise TypeError("The built-in economy needs a count.")
        return BuiltInSet(economy, range(count), seed, years, curve)
    whole = stored_set(name)
    chosen = whole.chunk(0, whole.count if count is None else count)
    if count is not None and count > whole.count:
        chosen.remarks += (_FEWER(count=COUNT(whole.count), asked=COUNT(count)),)
    return chosen


def stored_set(name: str) -> ScenarioSet:
    """Raises `InputError` for a file without scenarios, before its count of 0 can be blamed on another input."""
    whole = File(SCENARIO_SET, ()).load("scenario_set", name)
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
    if name != BUILT_IN:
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
