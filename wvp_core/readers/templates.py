"""Made-up example files, for users to fill with their own figures."""

import csv
import io
import math

from ..base.language import Language, Text, say
from ..base.units import PLAIN, Quantity

_Cell = Text | Quantity | int
_TITLE = Text("Example with made-up figures", "Voorbeeld met verzonnen cijfers")


def template(kind: str, language: Language) -> bytes:
    """A CSV for that kind of file, with the separator and decimal mark that Excel expects in that language."""
    text = io.StringIO()
    writer = csv.writer(text, delimiter=";" if language == "nl" else ",")
    tables = {"life_table": _life_table, "curve": _curve, "members": _members, "inflation": _inflation}
    rows: list[list[_Cell]] = [[_TITLE], *tables[kind]()]
    writer.writerows([say(cell, language) for cell in row] for row in rows)
    return text.getvalue().encode("utf-8-sig")


def _life_table() -> list[list[_Cell]]:
    header: list[_Cell] = [Text("age", "leeftijd"), Text("qx men", "qx mannen"), Text("qx women", "qx vrouwen")]
    rows: list[list[_Cell]] = [[age, _dying(age, 88), _dying(age, 91)] for age in range(18, 121)]
    return [header, *rows]


def _dying(age: int, most_common_age: int) -> Quantity:
    """Gompertz's law."""
    return PLAIN(-math.expm1(-0.11 * math.exp(0.11 * (age - most_common_age))), 6)


def _curve() -> list[list[_Cell]]:
    header: list[_Cell] = [Text("maturity (years)", "looptijd (jaren)"), Text("rate (%)", "rente (%)")]
    rows: list[list[_Cell]] = [[years, PLAIN(3 - math.exp(-years / 10), 3)] for years in range(1, 101)]
    return [header, *rows]


def _inflation() -> list[list[_Cell]]:
    header: list[_Cell] = [Text("year", "jaar"), Text("inflation (%)", "inflatie (%)")]
    rows: list[list[_Cell]] = [[year, PLAIN(3 + 2 * math.sin(year / 3), 1)] for year in range(1970, 2026)]
    return [header, *rows]


def _members() -> list[list[_Cell]]:
    payout = Text("payout per member per month", "uitkering per deelnemer per maand")
    header: list[_Cell] = [Text("age", "leeftijd"), Text("number", "aantal"), payout]
    rows: list[list[_Cell]] = [
        [67 + years, round(500 * math.exp(-((years / 18) ** 2))), 1200 - 15 * years] for years in range(34)
    ]
    return [header, *rows]
