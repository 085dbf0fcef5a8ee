"""A chart's numbers as a CSV that Excel opens with a double click."""

import csv
import re
from collections.abc import Iterable
from io import StringIO

from wvp_core.base.language import Language, Text
from wvp_core.base.units import write_number

from ..charts.spec import Chart
from ..charts.table import Column, columns_of

# Excel splits on the list separator of its own language.
_SEPARATORS: dict[Language, str] = {"en": ",", "nl": ";"}
# An Excel in the other language splits on the other separator, so a cell may also start inside a header.
_BEFORE_A_FORMULA = re.compile(r'(?:^|(?<=[,;"]))(?=[=+@-])')


def chart_csv(chart: Chart, language: Language, caveats: Iterable[Text] = ()) -> bytes:
    """Bare numbers, with their unit in the header. The byte order mark tells Excel that it is UTF-8.

    `caveats` join the first header, so that the file stays one plain table.
    """
    first, *rest = columns_of(chart, language)
    measure = chart.measure.say(language)
    header = [f"{first.name} [{first.unit.symbol}]" if first.unit.symbol else first.name]
    header[0] += "".join(f" ({caveat.say(language)})" for caveat in caveats)
    for column in rest:
        unit = measure if column.unit == chart.unit else column.unit.symbol
        header.append(f"{column.name} [{unit}]" if unit else column.name)
    content = StringIO()
    writer = csv.writer(content, delimiter=_SEPARATORS[language])
    writer.writerow(_BEFORE_A_FORMULA.sub(" ", name) for name in header)
    writer.writerows(zip(*(_cells(column, language) for column in [first, *rest]), strict=True))
    return content.getvalue().encode("utf-8-sig")


def _cells(column: Column, language: Language) -> list[str]:
    return [
        value or ""
        if value is None or isinstance(value, str)
        else write_number(round(value * column.unit.scale, 6) + 0.0, "0.######", language)
        for value in column.values
    ]
