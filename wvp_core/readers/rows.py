"""What every file comes down to, text or workbook: sheets of numbered rows."""

import unicodedata
from collections.abc import Callable, Iterator
from dataclasses import dataclass

from ..base.errors import FileError
from ..base.language import Text

_IN_ROW = Text("Row {row}: {cause}", "Rij {row}: {cause}")
_IN_SHEET = Text("Sheet “{sheet}”, row {row}: {cause}", "Blad ‘{sheet}’, rij {row}: {cause}")
_ROW = Text("row {number}", "rij {number}")
_COLUMN = Text("column {number}", "kolom {number}")
_INVISIBLE = dict.fromkeys(map(ord, "\ufeff\u200b\u200e\u200f\u2060\u00ad\x1a"))


@dataclass(frozen=True, slots=True)
class Row:
    """`number` is the one that the user sees. An `unfinished` row ends a text file, without a line end."""

    number: int
    cells: list[str]
    sheet: str = ""
    unfinished: bool = False

    def cell(self, column: int) -> str:
        return self.cells[column] if column < len(self.cells) else ""

    @property
    def filled(self) -> list[str]:
        return [cell for cell in self.cells if cell]

    @property
    def is_text(self) -> bool:
        """Whether it is a line of a text file, the only kind in which separators can be wrong."""
        return type(self) is Row and not self.sheet

    def place(self, column: int) -> Text:
        """Where the user finds that cell."""
        return _COLUMN(number=column + 1)

    @property
    def name(self) -> Text:
        return _ROW(number=self.number)

    def about(self, cause: Text) -> Text:
        return (_IN_SHEET if self.sheet else _IN_ROW)(sheet=self.sheet, row=self.number, cause=cause)

    def error(self, cause: Text) -> FileError:
        return FileError(self.about(cause))


@dataclass(frozen=True)
class Sheet:
    """`rows()` streams the rows that are not empty, from the top. A text file is one sheet without a name."""

    name: str
    rows: Callable[[], Iterator[Row]]


def tidied(cell: str) -> str:
    if not cell.isascii() or "\x1a" in cell:
        cell = unicodedata.normalize("NFKC", cell).translate(_INVISIBLE)
    cell = cell.strip()
    # Exports write ="1" or '1 to keep Excel from treating a cell as a number.
    return cell[2:-1] if cell.startswith('="') and cell.endswith('"') else cell.strip("'")
