"""The inputs that choose a life table, for every study that has one."""

from collections.abc import Mapping
from typing import Annotated, Any, Protocol

from ..base.errors import InputError
from ..base.language import Text
from ..base.units import PERCENT, PLAIN
from ..declare.fields import BUILT_IN, NONE, File, Number
from ..facts.built_in_table import built_in_table
from ..facts.mortality import LifeTable, Sex, Survival, TablePair
from ..readers.kinds import LIFE_TABLE

LifeTableInput = Annotated[str, File(LIFE_TABLE, (BUILT_IN,))]
OptionalLifeTableInput = Annotated[str, File(LIFE_TABLE, (NONE, BUILT_IN))]
FemaleTableInput = Annotated[str, File(LIFE_TABLE, (NONE,))]
StartYearInput = Annotated[int, Number(2020, 2080, 1, PLAIN, whole=True)]
MortalityFactorInput = Annotated[float, Number(0.5, 1.5, 0.01, PERCENT)]
START_YEAR = 2027
LIFE_FIELDS = ("life_table", "life_table_female", "sex", "start_year")

_NO_TABLE = Text("No effect without a life table.", "Geen effect zonder sterftetafel.")
_ONE_GROUP = Text("This life table has one group only.", "Deze sterftetafel heeft maar één groep.")
_NO_FUTURE = Text("This life table has no later years.", "Deze sterftetafel heeft geen latere jaren.")
_NO_MEN = Text(
    "Only with a file for the men as the life table.", "Alleen met een bestand voor de mannen als sterftetafel."
)
_ONLY_MEN = Text("Only the men's table counts here.", "Hier telt alleen de tafel van de mannen.")
_ONLY_WOMEN = Text("Only the women's table counts here.", "Hier telt alleen de tafel van de vrouwen.")
_NOT_MEN = Text(
    "beside a table for women, use the men's here; this file says that it is of women",
    "gebruik naast een tafel voor vrouwen hier die van de mannen; dit bestand gaat over vrouwen",
)
_NOT_WOMEN = Text(
    "use the women's table here; this file says that it is of men",
    "gebruik hier de tafel van de vrouwen; dit bestand gaat over mannen",
)


class Lives(Protocol):
    """With `life_table_female`, the file of `life_table` is the men's."""

    @property
    def life_table(self) -> str: ...
    @property
    def life_table_female(self) -> str: ...
    @property
    def sex(self) -> Sex: ...
    @property
    def start_year(self) -> int: ...


def life_table(lives: Lives) -> LifeTable | TablePair:
    if lives.life_table == BUILT_IN:
        return built_in_table()
    table = File(LIFE_TABLE, ()).load("life_table", lives.life_table)
    if lives.life_table_female == NONE:
        return table
    women = File(LIFE_TABLE, ()).load("life_table_female", lives.life_table_female)
    return TablePair(_of_one_sex(table, "male", lives), _of_one_sex(women, "female", lives))


def survival(lives: Lives, age: int, mortality_factor: float = 1) -> Survival:
    """Raises `InputError` for an age or a year that the table does not serve."""
    return life_table(lives).scaled(mortality_factor).survival(age, lives.sex, lives.start_year)


def implied_table(lives: Lives, given: Mapping[str, Any]) -> dict[str, Any]:
    """Where a study can do without a life table, an age alone asks for one."""
    return {"life_table": BUILT_IN} if lives.life_table == NONE and given.keys() & {"age", "sex", "start_year"} else {}


def idle_life_inputs(lives: Lives) -> dict[str, Text]:
    """Which of `age` and the `LIFE_FIELDS` have no effect, and why."""
    if lives.life_table == NONE:
        return idle_without_table(lives, "age", "life_table_female", "sex", "start_year")
    table = life_table(lives)
    cases = [
        ("life_table", isinstance(table, TablePair) and lives.sex == "female", _ONLY_WOMEN),
        ("life_table_female", isinstance(table, TablePair) and lives.sex == "male", _ONLY_MEN),
        ("life_table_female", lives.life_table == BUILT_IN, _NO_MEN),
        ("sex", not table.by_sex, _ONE_GROUP),
        ("start_year", not table.looks_ahead(lives.start_year), _NO_FUTURE),
    ]
    return {field: reason for field, applies, reason in cases if applies}


def idle_without_table(lives: Lives, *names: str) -> dict[str, Text]:
    return dict.fromkeys(names, _NO_TABLE) if lives.life_table == NONE else {}


def _of_one_sex(table: LifeTable, sex: Sex, lives: Lives) -> LifeTable:
    """A file that says it is of the other sex was put in the wrong place."""
    if sex in table.deaths or "unisex" in table.deaths:
        return table
    if sex == "male":
        raise InputError("life_table", lives.life_table, _NOT_MEN)
    raise InputError("life_table_female", lives.life_table_female, _NOT_WOMEN)
