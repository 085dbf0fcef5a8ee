"""Life tables: checked by the life expectancy at 67."""

import numpy as np

from wvp_core.base.errors import InputError
from wvp_core.base.language import Text, verbatim
from wvp_core.base.units import PERCENT, PLAIN
from wvp_core.basis.lives import START_YEAR
from wvp_core.facts.mortality import LifeTable, Sex, Survival
from wvp_core.readers.kinds import LIFE_TABLE

from ...charts.spec import Chart, Gist, Role, Series
from ..preview import Fact, Preview, Section

_AGE = 67

_GROUPS: dict[Sex, tuple[Text, Role]] = {
    "unisex": (Text("together", "samen"), "main"),
    "male": (Text("men", "mannen"), "reference"),
    "female": (Text("women", "vrouwen"), "dashed"),
}
_ALIVE = Text("still alive", "nog in leven")
_EXPECTANCY = Text("Life expectancy at {age}", "Levensverwachting op {age}")
_EXPECTANCY_IN = Text("Life expectancy at {age}, in {year}", "Levensverwachting op {age}, in {year}")
_YEARS = Text("{number} years", "{number} jaar")
_BY_SEX = Text("Men / women", "Mannen / vrouwen")
_PAIR = verbatim("{male} / {female}")
_AGES = Text("Ages", "Leeftijden")
_RANGE = verbatim("{first}–{last}")
_TITLE = Text("How many people aged {age} live to each age", "Hoeveel {age}-jarigen elke leeftijd halen")
_MEASURE = Text("Share still alive", "Deel dat nog leeft")
_AGE_AXIS = Text("age", "leeftijd")
_TOOLTIP = Text("At {x}, {unisex} are still alive.", "Op leeftijd {x} leeft nog {unisex}.")


def _preview(table: LifeTable) -> Preview:
    age = _AGE if table.first_age <= _AGE < table.last_age else table.first_age
    year = max([START_YEAR, *table.years[:1]])
    ages = Fact("ages", _AGES, _RANGE(first=table.first_age, last=table.last_age))
    groups: list[Sex] = [*_GROUPS] if table.by_sex else ["unisex"]
    try:
        lives = {sex: table.survival(age, sex, year) for sex in groups}
    except InputError as error:
        return Preview([ages], [*table.remarks, error.text], None)
    years = {sex: PLAIN(life.life_expectancy, 1) for sex, life in lives.items()}
    label = _EXPECTANCY_IN(age=age, year=year) if table.looks_ahead(year) else _EXPECTANCY(age=age)
    facts = [Fact("life_expectancy", label, _YEARS(number=years["unisex"]))]
    if table.by_sex:
        facts.append(Fact("by_sex", _BY_SEX, _PAIR(male=years["male"], female=years["female"])))
    return Preview([*facts, ages], [*table.remarks, *lives["unisex"].remarks], _chart(lives, age, facts[0]))


def _chart(lives: dict[Sex, Survival], age: int, fact: Fact) -> Chart:
    shown = max(life.years_with_many_alive for life in lives.values())

    def line(sex: Sex) -> Series:
        name, role = _GROUPS[sex]
        alive = lives[sex].alive[:shown]
        return Series(sex, name if len(lives) > 1 else _ALIVE, np.arange(age, age + len(alive), 1.0), alive, role)

    return Chart(
        title=_TITLE(age=age),
        measure=_MEASURE,
        x_name=_AGE_AXIS,
        unit=PERCENT,
        series=tuple(map(line, lives)),
        tooltip=_TOOLTIP,
        gist=Gist(fact.label, fact.value),
    )


LIFE_TABLES = Section(
    kind=LIFE_TABLE,
    title=Text("Life table", "Sterftetafel"),
    takes=Text(
        "From the Actuarieel Genootschap (AG), CBS or the Human Mortality Database, in XTbML, "
        "or your own column of death rates or survivors by age.",
        "Van het Actuarieel Genootschap (AG), het CBS of de Human Mortality Database, in XTbML, "
        "of uw eigen kolom met sterftekansen of overlevenden per leeftijd.",
    ),
    preview=_preview,
    template=Text("life-table-template", "sjabloon-sterftetafel"),
)
