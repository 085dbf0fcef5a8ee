"""Writes the built-in economy in the layout of DNB's scenario sets."""

import zipfile
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from xml.sax.saxutils import escape, quoteattr

import numpy as np
from xlsxwriter.utility import xl_col_to_name

from wvp_core.base.arrays import Floats
from wvp_core.scenarios.built_in_set import BuiltInSet

Row = Sequence[float | str]
Sheets = Iterable[tuple[str, Iterable[Row]]]

_YEARS = 100
_SCHEMAS = "http://schemas.openxmlformats.org"
_MAIN = f"{_SCHEMAS}/spreadsheetml/2006/main"
_RELATIONS = f"{_SCHEMAS}/officeDocument/2006/relationships"
_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml"


def sheets_of(scenarios: BuiltInSet) -> Iterator[tuple[str, Iterable[Row]]]:
    """Sheets 1 to 11 of a set of 100 years.

    DNB has three states and the built-in economy two. The first is filled with numbers that no price loads
    on, and the European sheets with numbers that differ from the Dutch ones.
    """
    states, inflation = scenarios.states, scenarios.inflation(_YEARS)
    for number, state in enumerate([0.02 + abs(states[:, 0]), states[:, 0], states[:, 1]], 1):
        yield f"{number}_Toestandsvariabele_{number}", _rows(state.T)
    yield "4_Aandelenrendement", _rows(scenarios.equity_returns(_YEARS).T)
    yield "5_Prijsinflatie_EU", _rows(0.9 * inflation.T)
    yield "6_Prijsinflatie_NL", _rows(inflation.T)
    (phi, psi), (real_phi, real_psi) = _terms(scenarios, real=False), _terms(scenarios, real=True)
    yield "7_Renteparameter_phi_N", _rows(phi)
    yield "8_Renteparameter_Psi_N", _rows(psi)
    yield "9_Renteparameter_phi_R_EU", _rows(0.9 * real_phi)
    yield "10_Renteparameter_Psi_R", _rows(real_psi)
    yield "11_Renteparameter_phi_R_NL", _rows(real_phi)


def write_csv(path: Path, sheets: Sheets, digits: int = 15) -> Path:
    with path.open("w", encoding="ascii", newline="") as file:
        for _, rows in sheets:
            file.writelines(",".join([f"%.{digits}g"] * len(row)) % tuple(row) + "\n" for row in rows)
    return path


def write_workbook(path: Path, sheets: Sheets) -> Path:
    """The XML is written directly: a library takes minutes over twelve million cells."""
    names: list[str] = []
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        for name, rows in sheets:
            names.append(name)
            with archive.open(f"xl/worksheets/sheet{len(names)}.xml", "w") as part:
                part.write(f'<worksheet xmlns="{_MAIN}"><sheetData>'.encode())
                part.writelines(_row_xml(number, row).encode() for number, row in enumerate(rows, 1))
                part.write(b"</sheetData></worksheet>")
        for name, content in _index(names).items():
            archive.writestr(name, content)
    return path


def _rows(values: Floats) -> Iterator[Row]:
    return (row.tolist() for row in values)


def _terms(scenarios: BuiltInSet, *, real: bool) -> tuple[Floats, Floats]:
    terms = [scenarios.price_terms(year, 101, real=real) for year in range(_YEARS + 1)]
    return np.column_stack([phi[1:] for phi, _ in terms]), np.column_stack([np.zeros(100), terms[0][1][1:]])


_COLUMNS = [xl_col_to_name(column) for column in range(200)]


def _row_xml(number: int, row: Row) -> str:
    cells = "".join(
        f'<c r="{column}{number}" t="inlineStr"><is><t>{escape(value)}</t></is></c>'
        if isinstance(value, str)
        else f'<c r="{column}{number}"><v>{value:.15g}</v></c>'
        for column, value in zip(_COLUMNS, row, strict=False)
    )
    return f'<row r="{number}">{cells}</row>'


def _index(names: list[str]) -> dict[str, str]:
    numbers = range(1, len(names) + 1)
    sheets = "".join(f'<sheet name={quoteattr(names[n - 1])} sheetId="{n}" r:id="r{n}"/>' for n in numbers)
    types = {"workbook": "sheet.main"} | {f"worksheets/sheet{n}": "worksheet" for n in numbers}
    overrides = "".join(f'<Override PartName="/xl/{p}.xml" ContentType="{_TYPE}.{t}+xml"/>' for p, t in types.items())
    return {
        "[Content_Types].xml": f'<Types xmlns="{_SCHEMAS}/package/2006/content-types"><Default Extension="rels" '
        f'ContentType="application/vnd.openxmlformats-package.relationships+xml"/>{overrides}</Types>',
        "_rels/.rels": _relations("officeDocument", ["xl/workbook.xml"]),
        "xl/workbook.xml": f'<workbook xmlns="{_MAIN}" xmlns:r="{_RELATIONS}"><sheets>{sheets}</sheets></workbook>',
        "xl/_rels/workbook.xml.rels": _relations("worksheet", [f"worksheets/sheet{n}.xml" for n in numbers]),
    }


def _relations(kind: str, targets: list[str]) -> str:
    links = "".join(
        f'<Relationship Id="r{number}" Type="{_RELATIONS}/{kind}" Target="{target}"/>'
        for number, target in enumerate(targets, 1)
    )
    return f'<Relationships xmlns="{_SCHEMAS}/package/2006/relationships">{links}</Relationships>'
