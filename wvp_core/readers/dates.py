"""Dates in headers and labels, as far as needed to tell which is the latest."""

import re
from collections.abc import Iterable
from datetime import date, timedelta

_MONTHS = ("jan", "feb", "mar|mrt|maa", "apr", "may|mei", "jun", "jul", "aug", "sep", "oct|okt", "nov", "dec")
_ENDING = r"(?:r?uar[iy]|ch|rt|il|[eiy]|ust(?:us)?|t|t?ember|ober)?\.?"
MONTH_NAMES = rf"(?:{'|'.join(_MONTHS)}){_ENDING}"
_NAME = rf"(?<![a-z])(?P<name>{'|'.join(_MONTHS)}){_ENDING}(?![a-z])"
_YEAR = r"(?P<year>(19|20)\d\d)"
_ANY_YEAR = r"(?P<year>(19|20)?\d\d)"
_EITHER_ORDER = rf"(?P<day>\d\d?)[-/.](?P<month>\d\d?)[-/.]{_ANY_YEAR}"
_FORMS = [
    re.compile(rf"(?<!\d){form}(?!\d)")
    for form in (
        rf"{_YEAR}[-/._ ](?P<month>\d\d?)[-/._ ](?P<day>\d\d?)",
        _EITHER_ORDER,
        rf"{_YEAR}(?P<month>[01]\d)(?P<day>[0-3]\d)",
        rf"(?P<day>\d\d?)[-_ ]?{_NAME}[-_ ]?{_ANY_YEAR}",
        rf"(?P<day>\d\d?)[_ ](?P<month>\d\d?)[_ ]{_YEAR}",
        rf"{_NAME} (?P<day>\d\d?),? {_YEAR}",
        rf"{_NAME}[-' ]*{_ANY_YEAR}",
        rf"{_YEAR}[- ]?{_NAME}",
        rf"{_YEAR}[- ]?(q|kw?)0?(?P<quarter>[1-4])",
        rf"(q|kw?)(?P<quarter>[1-4])[- ]?{_YEAR}",
        rf"{_YEAR}([-/]|-?mm?)?(?P<month>\d\d?)",
        rf"(?P<month>\d\d?)[-/]{_YEAR}",
        _YEAR,
        r"(?P<serial>[345]\d{4})",
    )
]


def date_in(label: str, *, day_first: bool = True) -> date | None:
    """A month, quarter or year counts as a day near its end."""
    found = next((match for form in _FORMS if (match := form.search(label.casefold()))), None)
    if found is None:
        return None
    parts = found.groupdict()
    if "serial" in parts:
        return date(1899, 12, 30) + timedelta(int(parts["serial"]))
    year, month, day = int(parts["year"]), int(parts.get("month", 12)), int(parts.get("day", 28))
    if "name" in parts:
        month = next(number for number, names in enumerate(_MONTHS, 1) if parts["name"] in names)
    elif "quarter" in parts:
        month = 3 * int(parts["quarter"])
    elif not day_first and _EITHER_ORDER in found.re.pattern:
        month, day = day, month
    try:
        return date(year if year > 99 else year + (2000 if year < 70 else 1900), month, day)
    except ValueError:
        return None


def latest(labels: Iterable[str]) -> list[str]:
    """Those with the latest date. All of them if there are no two dates, or if day and month could be swapped."""
    labels = list(labels)
    readings = [
        {label: found for label in labels if (found := date_in(label, day_first=day_first))}
        for day_first in (True, False)
    ]
    answers = [
        [label for label in dates if dates[label] == last]
        for dates in readings
        if len(dates) == max(map(len, readings)) > 1 and (last := max(dates.values()))
    ]
    # Only slashes are common with the month first.
    return labels if not answers or (answers[0] != answers[-1] and "/" in answers[0][0]) else answers[0]
