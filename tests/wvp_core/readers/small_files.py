"""Made-up life tables and curves, and the ways to save them."""

import io
import math
from pathlib import Path

import numpy as np
import openpyxl

FILES = Path(__file__).with_name("files")
AGES = range(60, 111)
MEN = np.array([round(-math.expm1(-0.11 * math.exp(0.11 * (age - 86))), 5) for age in AGES])
WOMEN = (MEN * 0.8).round(5)
RATES = np.array([round(0.03 - 0.01 * math.exp(-years / 10), 5) for years in range(1, 61)])


def table(header, *columns, keys=AGES):
    rows = [[key, *values] for key, *values in zip(keys, *(np.asarray(c).tolist() for c in columns), strict=True)]
    return [header, *rows] if header else rows


def curve(header=("maturity", "rate"), rates=RATES):
    return table(header, rates, keys=range(1, len(rates) + 1))


def changed(rows, row, column, value):
    """`row` and `column` count from 1, as in a message."""
    rows = [list(cells) for cells in rows]
    rows[row - 1][column - 1] = value
    return rows


def text(rows, separator=",", decimal=".", encoding="utf-8", newline="\n", quote=""):
    def written(cell):
        return quote + (str(cell).replace(".", decimal) if isinstance(cell, float) else str(cell)) + quote

    return "".join(separator.join(map(written, row)) + newline for row in rows).encode(encoding)


def workbook(sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append([None if cell == "" else cell for cell in row])
    content = io.BytesIO()
    book.save(content)
    return content.getvalue()


def xtbml(before="", about=""):
    values = "".join(f'<Y t="{age}">{q}</Y>\n' for age, q in zip(AGES, MEN, strict=True))
    body = f"<XTbML>{about}<Table><Values><Axis>\n{values}</Axis></Values></Table></XTbML>"
    return f'<?xml version="1.0" encoding="utf-8"?>{before}\n{body}'.encode()


def cbs():
    above = [["Levensverwachting; geslacht"], [""], ["", "Geslacht", "Mannen", "Vrouwen"]]
    above += [
        ["", "Onderwerp", "Sterftekans", "Sterftekans"],
        ["Leeftijd (op 31 december)", "Perioden", "kans", "kans"],
    ]
    ages = [f"{age} jaar" for age in AGES[:-1]] + ["110 jaar of ouder"]
    rows = table(None, ["2021 tot 2026"] * len(ages), MEN, WOMEN, keys=ages)
    return text([*above, *rows, ["Bron: CBS"]], ";", ",", "utf-8-sig", quote='"')


def hmd():
    lines = ["Utopia, Life tables (period 1x1), Females\tLast modified: 31 Mar 2021;  Methods: v6 (2017)", ""]
    lines.append("  Year    Age     mx     qx    lx")
    for year, deaths in ((2018, MEN), (2019, WOMEN)):
        lines += [f"  {year}   {age}{'+' * (age == 110)}   0.5  {q}  10" for age, q in zip(AGES, deaths, strict=True)]
    return "\n".join([*lines, ""]).encode()
