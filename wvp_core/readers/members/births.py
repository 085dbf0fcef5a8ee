"""Years of birth from dates as Excel writes them. Day and month may come in either order: no year depends on it."""

import re
from collections.abc import Sequence
from datetime import date, timedelta

from ...base.errors import FileError
from ...base.language import Text

# Fixed, so that a file reads the same in any year. Nobody born before 1920 needs the two digits.
_PIVOT = 20
_YEARS = range(1880, 2101)
_EXCEL_EPOCH = date(1899, 12, 30)
# Lower numbers are more likely to be ages or years than days since 1900.
_SERIALS = range(3000, 73000)
_NAMES = "jan feb mar|maa|mrt apr may|mei jun jul aug sep oct|okt nov dec"
_MONTHS = {name: month for month, names in enumerate(_NAMES.split(), start=1) for name in names.split("|")}
_NUMERIC = re.compile(r"(\d{1,4})[-/. ]+(\d\d?)[-/. ]+(\d{1,4})", re.ASCII)
_TIME = re.compile(r"[ t,]+\d\d?:\d\d.*")
_WEEKDAY = re.compile(r"^([a-z]+da[gy]|ma|di|wo|do|vr|za|zo|mon|tue|wed|thu|fri|sat|sun)\b")
_WHOLE = re.compile(r"(\d{4,8})(?:[.,]\d+)?", re.ASCII)

_AMBIGUOUS = Text(
    "The dates of birth can start or end with the year, as in 28-03-30. Write the years with four digits.",
    "De geboortedata kunnen met het jaar beginnen of eindigen, zoals 28-03-30. Schrijf de jaren met vier cijfers.",
)
_TWO_DIGITS = Text(
    "In the membership file, years of two digits are read as {first} to {last}.",
    "In het deelnemersbestand zijn jaren van twee cijfers gelezen als {first} tot en met {last}.",
)


def is_birth(cell: str) -> bool:
    return any(_readings(cell))


def years_of_birth(cells: Sequence[str]) -> tuple[list[int], list[Text]]:
    """0 for a cell that is no date. Where a year of two digits stands is settled by all the cells together."""
    readings = [_readings(cell) for cell in cells]
    last, first = [reading[0] for reading in readings], [reading[1] for reading in readings]
    if last != first and all(last) and all(first):
        raise FileError(_AMBIGUOUS)
    years = first if first.count(0) < last.count(0) else last
    is_short = any(reading[2] for reading in readings)
    return years, [_TWO_DIGITS(first=1900 + _PIVOT, last=1999 + _PIVOT)] if is_short else []


def _readings(cell: str) -> tuple[int, int, bool]:
    """The year if two-digit years come last, the year if they come first, and whether it has two digits."""
    if ":" in cell:
        cell = _TIME.sub("", cell.casefold())
    if not (parts := _NUMERIC.fullmatch(cell)):
        year, is_short = _from_number(int(whole[1])) if (whole := _WHOLE.fullmatch(cell)) else _from_words(cell)
        return year, year, is_short
    start, middle, end = int(parts[1]), int(parts[2]), int(parts[3])
    if start > 99 or end > 99:
        year = _valid(start, middle, end) or _valid(end, middle, start) or _valid(end, start, middle)
        return year, year, False
    last = _valid(_in_full(end), middle, start) or _valid(_in_full(end), start, middle)
    return last * (len(parts[3]) == 2), _valid(_in_full(start), middle, end) * (len(parts[1]) == 2), True


def _from_number(number: int) -> tuple[int, bool]:
    """A year, Excel's count of days, or a date without marks such as 19550314 or 14031955."""
    if number in _SERIALS:
        return (_EXCEL_EPOCH + timedelta(number)).year, False
    head, tail = divmod(number, 10_000)
    day, month = divmod(head, 100)
    year = _valid(head, *divmod(tail, 100)) or _valid(tail, month, day) or _valid(tail, day, month)
    return number if number in _YEARS else year, False


def _from_words(cell: str) -> tuple[int, bool]:
    cell = re.sub(r"(?<=\d)(st|nd|rd|th)\b", "", _WEEKDAY.sub("", cell.casefold()))
    names, numbers = re.findall(r"[^\W\d]+", cell), re.findall(r"[0-9]{1,9}", cell)
    if len(names) != 1 or names[0][:3] not in _MONTHS or len(numbers) not in (1, 2):
        return 0, False
    *day, year = reversed(numbers) if len(numbers[0]) == 4 else numbers
    # Without a day, 14-mrt could as well be a day without a year.
    if len(year) != 4 and (len(year) != 2 or (not day and cell.strip()[0].isdigit())):
        return 0, False
    return _valid(_in_full(int(year)), _MONTHS[names[0][:3]], int(day[0]) if day else 1), len(year) == 2


def _in_full(year: int) -> int:
    return year if year > 99 else year + (2000 if year < _PIVOT else 1900)


def _valid(year: int, month: int, day: int) -> int:
    try:
        return date(year, month, day).year if year in _YEARS else 0
    except ValueError:
        return 0
