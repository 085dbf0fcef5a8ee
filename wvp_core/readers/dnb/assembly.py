"""Checks a set's sheets against each other, and stores them."""

from collections.abc import Iterable, Mapping
from pathlib import Path

import numpy as np

from ...base.arrays import Floats
from ...base.errors import FileError
from ...base.language import Text
from ...base.units import COUNT
from ...facts import stored
from ...scenarios.cp2022.parameters import Parameters
from ...scenarios.dnb_set import NOMINAL, REAL, SHEETS_OF, STATES, parts_in, sheet_path
from ...scenarios.interface import LONGEST_MATURITY
from .sheets import PARAMETERS, SCENARIO_SHEETS, YEARS, Sheet

# A log price may be this far from 0 for each year of maturity: a rate of over 170%.
_LARGEST_LOG_RATE = 1
_SAME_STATE = 1e-4

_OTHER_COUNT = Text(
    "Sheet {sheet} has {found} scenarios, and sheet {first} has {expected}. They must have the same number.",
    "Blad {sheet} heeft {found} scenario's, en blad {first} heeft er {expected}. Dat moeten er evenveel zijn.",
)
_NOTHING_USABLE = Text(
    "Sheets {sheets} are of no use on their own. A set needs at least equity returns (sheet 4), the model's 47 "
    "parameters (sheet 0), or sheets 7 and 8 with v0, r0 and π0 in sheet 0 for an opening curve.",
    "De bladen {sheets} zijn los niet bruikbaar. Een set heeft ten minste aandelenrendementen nodig (blad 4), de 47 "
    "parameters van het model (blad 0), of de bladen 7 en 8 met v0, r0 en π0 in blad 0 voor een "
    "begincurve.",
)
_NO_SHEETS = Text(
    "This is not a scenario set in DNB's layout: the workbook has no sheet of scenarios with its number in front, "
    "such as 4_Aandelenrendement.",
    "Dit is geen scenarioset in de indeling van DNB: de werkmap heeft geen blad met scenario's en het nummer "
    "vooraan, zoals 4_Aandelenrendement.",
)
_WILD_RATE = Text(
    "Sheets {phi} and {psi} give an impossible interest rate for maturity {maturity} in year {year}. "
    "Check that row of both sheets, and that year in sheets 1 to 3.",
    "De bladen {phi} en {psi} geven een onmogelijke rente voor looptijd {maturity} in jaar {year}. "
    "Controleer die rij in beide bladen, en dat jaar in de bladen 1 tot en met 3.",
)
_ONLY_A_CURVE = Text(
    "The file has no scenarios, but it gives an opening curve. To use that, load the file as an interest rate curve.",
    "Het bestand heeft geen scenario's, maar geeft wel een begincurve. Laad het als rentetermijnstructuur om die te "
    "gebruiken.",
)
_OWN_MODEL = Text(
    "The scenario file has parameters and no scenarios, so the scenarios are drawn with those parameters.",
    "Het scenariobestand heeft parameters en geen scenario's, dus de scenario's worden met die parameters getrokken.",
)
_CURVE = Text("opening curve", "begincurve")
_INCOMPLETE = Text(
    "Sheets {present} of the scenario set give no {what} without these sheets: {missing}.",
    "De bladen {present} van de scenarioset geven geen {what} zonder deze bladen: {missing}.",
)
_RATES = {
    NOMINAL: Text("future interest rates", "toekomstige rentes"),
    REAL: Text("future real interest rates", "toekomstige reële rentes"),
}
_SHORT = Text(
    "The scenario set reaches {years} years ahead, where a whole set reaches 100.",
    "De scenarioset reikt {years} jaar vooruit, waar een volledige set 100 jaar reikt.",
)
_OTHER_STATE = Text(
    "The scenario set's opening state in sheet 0 differs from year 0 of sheets 1 to 3. The latter is used.",
    "De begintoestand in blad 0 van de scenarioset wijkt af van jaar 0 in de bladen 1 tot en met 3. Die laatste is "
    "gebruikt.",
)


def store_set(sheets: Iterable[Sheet | Parameters], folder: Path) -> None:
    # Of a sheet of scenarios only its lowest and highest value per year stay in memory, as (2, years).
    kept: dict[int, Floats] = {}
    remarks: list[Text] = []
    first_name, count, years = "", 0, YEARS
    model: dict[str, tuple[float, ...]] = {}
    for sheet in sheets:
        if isinstance(sheet, Parameters):
            model = {"parameters": sheet.values}
            continue
        remarks += sheet.remarks
        kept[sheet.number] = values = sheet.values
        if sheet.number == PARAMETERS:
            continue
        sheet.check()
        years = min(years, sheet.years or years)
        if sheet.number in SCENARIO_SHEETS:
            first_name, count = first_name or sheet.name, count or len(values)
            if len(values) != count:
                counts = {"found": COUNT(len(values)), "expected": COUNT(count)}
                raise FileError(_OTHER_COUNT(sheet=sheet.name, first=first_name, **counts))
            values = np.ascontiguousarray(values.T)
            kept[sheet.number] = np.array([values.min(axis=1), values.max(axis=1)])
        np.save(sheet_path(folder, sheet.number), values)

    state, parts = opening_state(kept), parts_in(kept)
    if not parts and not model and (state is None or not kept.keys() >= set(NOMINAL)):
        raise FileError(_NOTHING_USABLE(sheets=_listed(kept)) if kept else _NO_SHEETS)
    check_rates(kept, years)
    if model:
        remarks.append(_OWN_MODEL)
        if len(begun := kept.keys() & set(NOMINAL)) == 1:
            remarks.append(_INCOMPLETE(present=_listed(begun), what=_CURVE, missing=_listed(set(NOMINAL) - begun)))
    else:
        remarks += _remarks(kept, years) if parts else [_ONLY_A_CURVE]
    size = {"count": count if parts else 0, "years": years if parts else 0}
    stored.save(folder, remarks, sheets=sorted(kept.keys() - {PARAMETERS}), opening_state=state, **size, **model)


def opening_state(kept: Mapping[int, Floats]) -> list[float] | None:
    if kept.keys() >= set(STATES):
        return [float(kept[number][0, 0]) for number in STATES]
    return [float(value) for value in kept[PARAMETERS][0]] if PARAMETERS in kept else None


def check_rates(kept: Mapping[int, Floats], years: int) -> None:
    """Bounds every log price by the extremes of the state, so that no price can overflow or vanish."""
    if kept.keys() >= set(STATES):
        extremes = np.array([kept[number][:, : years + 1] for number in STATES])
    elif PARAMETERS in kept:
        extremes = kept[PARAMETERS].reshape(len(STATES), 1, 1)
    else:
        return
    low, high = extremes.min(axis=1), extremes.max(axis=1)
    largest = _LARGEST_LOG_RATE * np.arange(1, LONGEST_MATURITY + 1)[:, None]
    for phi, psi in (NOMINAL, REAL):
        if phi in kept and psi in kept:
            middle = kept[phi][:, : low.shape[1]] + kept[psi] @ (high + low) / 2
            wild = ~(abs(middle) + abs(kept[psi]) @ (high - low) / 2 <= largest)
            if wild.any():
                row, year = np.argwhere(wild)[0]
                raise FileError(_WILD_RATE(phi=phi, psi=psi, maturity=int(row) + 1, year=int(year)))


def _remarks(kept: Mapping[int, Floats], years: int) -> list[Text]:
    remarks = [_SHORT(years=years)] if years < YEARS else []
    for pair, needed in ((NOMINAL, set(SHEETS_OF["nominal_curve"])), (REAL, set(SHEETS_OF["real_curve"]))):
        begun = kept.keys() & (needed if pair == NOMINAL else set(pair))
        if begun and (missing := needed - kept.keys()):
            remarks.append(_INCOMPLETE(present=_listed(needed - missing), what=_RATES[pair], missing=_listed(missing)))
    if PARAMETERS in kept and abs(kept[PARAMETERS][0] - np.array(opening_state(kept))).max() > _SAME_STATE:
        remarks.append(_OTHER_STATE)
    return remarks


def _listed(numbers: Iterable[int]) -> str:
    return ", ".join(str(number) for number in sorted(numbers))
