"""The inputs that choose a life table, for every study that has one."""

from typing import Annotated

from .built_in_table import built_in_table
from .fields import BUILT_IN, NONE, File, Number
from .language import Text
from .mortality import LifeTable, Sex, Survival
from .readers.kinds import LIFE_TABLE
from .units import PLAIN

LifeTableInput = Annotated[str, File(LIFE_TABLE, (BUILT_IN,))]
OptionalLifeTableInput = Annotated[str, File(LIFE_TABLE, (NONE, BUILT_IN))]
StartYearInput = Annotated[int, Number(2020, 2080, 1, PLAIN, whole=True)]
START_YEAR = 2027

_NO_TABLE = Text("No effect without a life table.", "Geen effect zonder sterftetafel.")
_ONE_GROUP = Text("This life table has one group only.", "Deze sterftetafel heeft maar één groep.")
_NO_FUTURE = Text("This life table has no later years.", "Deze sterftetafel heeft geen latere jaren.")


def life_table(name: str) -> LifeTable:
    return built_in_table() if name == BUILT_IN else File(LIFE_TABLE, ()).load("life_table", name)


def survival(name: str, age: int, sex: Sex, start_year: int) -> Survival:
    """Raises `InputError` for an age or a year that the table does not serve."""
    return life_table(name).survival(age, sex, start_year)


def idle_life_inputs(name: str, start_year: int) -> dict[str, Text]:
    """Which of `age`, `sex` and `start_year` have no effect, and why."""
    if name == NONE:
        return dict.fromkeys(("age", "sex", "start_year"), _NO_TABLE)
    table = life_table(name)
    cases = [("sex", not table.by_sex, _ONE_GROUP), ("start_year", not table.looks_ahead(start_year), _NO_FUTURE)]
    return {field: reason for field, applies, reason in cases if applies}
