"""Reads XTbML, the Society of Actuaries' format, into the rows of an ordinary table."""

import re
from pathlib import Path
from xml.parsers import expat

from ...base.errors import FileError
from ...base.language import Text
from ..rows import Row
from ..tables import Table
from ..text import open_text
from .ages import AGE
from .labels import sex_in
from .layout import MOST_VALUES, NO_TABLE, TOO_MANY

_DTD = Text(
    "The XML file has a DTD or entities, which are not allowed. Remove its DOCTYPE.",
    "Het XML-bestand heeft een DTD of entiteiten, en die zijn niet toegestaan. Verwijder het DOCTYPE.",
)
_BROKEN = Text(
    "the XML is not valid. The download may have been cut off.",
    "de XML is niet geldig. Misschien is de download afgebroken.",
)
_SEVERAL = Text(
    "a second table starts here, as in a select table. Use a file with one table by age.",
    "hier begint een tweede tafel, zoals bij een selectietafel. Gebruik een bestand met één tafel naar leeftijd.",
)
_SCALED = Text(
    "a ScalingFactor other than 0 is not supported.", "een andere ScalingFactor dan 0 wordt niet ondersteund."
)
_NOT_MORTALITY = Text("this kind of table holds no death probabilities.", "dit soort tafel bevat geen sterftekansen.")
_OTHER_CONTENT = r"projection|improvement|lapse|termination|claim|incidence|recovery|remarriage|selection factor"


def is_xml(source: Path) -> bool:
    with open_text(source) as content:
        return bool(re.match(r"[\s\ufeff]*<[?!\w]", content.read(1000)))


def xtbml_table(source: Path) -> Table:
    with open_text(source) as content:
        found = _Reader(content.read())
    if not found.rows:
        raise FileError(NO_TABLE)
    values = f"qx {sex_in(found.name) or ''}"
    header = Row(1, ["age", values, "year"][: len(found.rows[0].cells)])
    return Table(AGE, 0, [header], header, found.rows[0], iter(found.rows[1:]))


class _Reader:
    def __init__(self, document: str) -> None:
        self.rows: list[Row] = []
        self.name = ""
        self._tables = 0
        self._text: list[str] = []
        self._axis = self._position = ""
        self._parser = expat.ParserCreate("utf-8")
        # Entities can only be declared in a DTD, so this stops them before any is expanded.
        self._parser.StartDoctypeDeclHandler = self._refuse_dtd
        self._parser.StartElementHandler = self._start
        self._parser.EndElementHandler = self._end
        self._parser.CharacterDataHandler = self._text.append
        trimmed = document.lstrip(" \t\n\ufeff")
        self._skipped = document.count("\n", 0, len(document) - len(trimmed))
        try:
            self._parser.Parse(trimmed.encode(), True)
        except expat.ExpatError as error:
            raise Row(error.lineno + self._skipped, []).error(_BROKEN) from None

    def _row(self, *cells: str) -> Row:
        return Row(self._parser.CurrentLineNumber + self._skipped, list(cells))

    def _refuse_dtd(self, *_: object) -> None:
        raise FileError(_DTD)

    def _start(self, tag: str, attributes: dict[str, str]) -> None:
        self._text.clear()
        match tag.rpartition(":")[2]:
            case "Table":
                self._tables += 1
                if self._tables > 1:
                    raise self._row().error(_SEVERAL)
            case "Axis":
                self._axis = attributes.get("t", self._axis).strip()
            case "Y" if len(self.rows) >= MOST_VALUES:
                raise FileError(TOO_MANY)
            case "Y":
                self._position = attributes.get("t", "").strip()

    def _end(self, tag: str) -> None:
        text = "".join(self._text).strip()
        self._text.clear()
        match tag.rpartition(":")[2]:
            case "Y" if self._axis:
                age, year = sorted([self._axis, self._position], key=lambda cell: len(cell) > 3)
                self.rows.append(self._row(age, text, year))
            case "Y":
                self.rows.append(self._row(self._position, text))
            case "TableName":
                self.name = text
            case "ScalingFactor" if text.strip("0."):
                raise self._row().error(_SCALED)
            case "ContentType" if re.search(_OTHER_CONTENT, text.casefold()):
                raise self._row().error(_NOT_MORTALITY)
