"""What makes Excel repair a file or show #NAME?, by its published limits and [MS-OI29500]."""

import re
from itertools import accumulate

from openpyxl.utils import FORMULAE, rows_from_range

from tests.office import package
from tests.office.package import repeated, select

_QUOTED = re.compile(r'"(?:[^"]|"")*"')
_SHEET = re.compile(r"'((?:[^']|'')+)'!|([\w.]+)!")
_CELL_LIKE = re.compile(r"[A-Z]{1,3}\d+|R\d*|C\d*|R\d*C\d*", re.IGNORECASE)
_NAME = re.compile(r"[^\W\d][\w.]{,254}")
_NUMBER = re.compile(r"-?\d+(\.\d+)?(E[+-]?\d+)?", re.IGNORECASE)
_MESSAGES = {"errorTitle": 32, "promptTitle": 32, "error": 224, "prompt": 255}


def _length(text):
    """Excel counts an emoji as two."""
    return len(text.encode("utf-16-le")) // 2


def _formulas(book):
    return set(map(str, book.all("//x:f/text() | //x:definedName/text()")))


def _overlaps(sheet, path):
    areas = [area for listed in select(sheet, path) for area in listed.split()]
    return repeated(cell for area in areas for row in rows_from_range(area) for cell in row)


def sheet_names_are_allowed(book):
    names = book.all("//x:sheet/@name")
    yield from repeated(name.lower() for name in names)
    yield from (name for name in names if _length(name) > 31 or re.search(r"[\[\]:*?/\\]|^'|'$|^(?i:history)?$", name))


def defined_names_are_allowed(book):
    names = [(each.get("name").lower(), each.get("localSheetId")) for each in book.all("//x:definedName")]
    yield from repeated(names)
    yield from (name for name, _ in names if _CELL_LIKE.fullmatch(name) or not _NAME.fullmatch(name))


def formulas_keep_within_limits(book):
    for formula in _formulas(book):
        depths = [0, *accumulate(1 if mark == "(" else -1 for mark in re.findall("[()]", _QUOTED.sub("", formula)))]
        longest_text = max(map(_length, _QUOTED.findall(formula)), default=2) - 2
        if _length(formula) > 8192 or longest_text > 255 or max(depths) > 64 or depths[-1]:
            yield formula[:80]


def functions_after_2007_have_their_prefix(book):
    called = {name for formula in _formulas(book) for name in re.findall(r"([\w.]+)\(", _QUOTED.sub("", formula))}
    yield from (name for name in called if name not in FORMULAE and not name.startswith("_xlfn."))


def formulas_name_what_exists(book):
    sheets = set(book.all("//x:sheet/@name"))
    names = {name.lower() for name in book.all("//x:definedName/@name")} | {"true", "false"}
    for formula in _formulas(book):
        bare = _QUOTED.sub("", formula)
        yield from {quoted.replace("''", "'") or plain for quoted, plain in _SHEET.findall(bare)} - sheets
        words = re.findall(r"(?<![\w.$])[^\W\d][\w.]*+(?![($])", _SHEET.sub("", bare))
        yield from (word for word in words if word.lower() not in names and not _CELL_LIKE.fullmatch(word))


def numbers_are_finite(book):
    yield from (value for value in book.all("//x:c[not(@t)]/x:v/text()") if not _NUMBER.fullmatch(value))


def texts_fit_a_cell(book):
    for text in ("".join(each.itertext()) for each in book.all("//x:si")):
        if _length(text) > 32_767 or text.count("\n") > 253:
            yield text[:80]
    yield from (text for text in book.all("//x:headerFooter/*/text()") if _length(text) > 255)


def merges_do_not_overlap(book):
    for sheet in book.all("/x:worksheet"):
        yield from _overlaps(sheet, "x:mergeCells/*/@ref")


def validations_are_short_and_apart(book):
    for sheet in book.all("/x:worksheet"):
        yield from _overlaps(sheet, "x:dataValidations/*/@sqref")
    for rule in book.all("//x:dataValidation"):
        yield from (rule.get(name) for name, most in _MESSAGES.items() if _length(rule.get(name, "")) > most)


def rows_and_columns_are_not_too_large(book):
    yield from book.all("//x:row/@ht[. > 409] | //x:col/@width[. > 255]")


def formats_exist_and_are_few(book):
    (count,) = map(len, book.all("//x:cellXfs"))
    yield from book.all(f"//x:c/@s[. >= {count}] | //x:numFmts[count(*) > 200]")
    yield from (code for code in book.all("//x:numFmt/@formatCode") if len(code) > 255 or code.count('"') % 2)


RULES = [
    *package.RULES,
    sheet_names_are_allowed,
    defined_names_are_allowed,
    formulas_keep_within_limits,
    functions_after_2007_have_their_prefix,
    formulas_name_what_exists,
    numbers_are_finite,
    texts_fit_a_cell,
    merges_do_not_overlap,
    validations_are_short_and_apart,
    rows_and_columns_are_not_too_large,
    formats_exist_and_are_few,
]
