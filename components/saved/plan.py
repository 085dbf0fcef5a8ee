"""A saved plan, which is the same in the browser's storage and in a file."""

import re
from dataclasses import dataclass
from datetime import UTC, datetime, tzinfo
from urllib.parse import parse_qsl, urlencode

from wvp_core.base.errors import InputError
from wvp_core.base.language import Language, Text

from ..pages import PAGES
from ..state.names import LONGEST_NAME, read_name
from . import words

MOST_PLANS = 1000
# A study and a query, so it cannot name another site or path.
_LINK = re.compile(r"[a-z][a-z0-9-]{0,39}\?v=\d{1,9}(&[\w.%+=&~-]{0,2000})?", re.ASCII)
_MOMENT = re.compile(r"(\d{4}-\d\d-\d\d)[T ](\d\d?)(:[\d:.]{2,20}) ?(?:UTC|GMT)?(Z|[+-][\d:]{2,5})?", re.ASCII)


class RefusedError(Exception):
    def __init__(self, cause: Text) -> None:
        super().__init__(cause)
        self.cause = cause


@dataclass(frozen=True)
class Plan:
    """`saved` is a date and a time in ISO 8601, kept as it was written."""

    name: str
    link: str
    saved: str = ""

    @property
    def study(self) -> str:
        return self.link.partition("?")[0]

    @property
    def query(self) -> str:
        return self.link.partition("?")[2]

    def moment(self, zone: tzinfo) -> datetime:
        """In `zone`, which is also that of a time that names none. Raises `ValueError` if there is no such time."""
        if not (parts := _MOMENT.fullmatch(self.saved.strip())):
            raise ValueError(self.saved)
        day, hour, rest, offset = parts.groups("Z" if self.saved.strip().endswith(("UTC", "GMT")) else "")
        moment = datetime.fromisoformat(f"{day}T{hour:0>2}{rest}{offset}")
        if not datetime.min.year < moment.year < datetime.max.year:
            raise ValueError(self.saved)
        return moment.astimezone(zone) if moment.tzinfo else moment.replace(tzinfo=zone)


def plan_name(typed: str) -> str:
    try:
        name = read_name(typed.replace("\N{BYTE ORDER MARK}", " "))
    except InputError:
        raise RefusedError(words.LONG_NAME(most=LONGEST_NAME)) from None
    if not name:
        raise RefusedError(words.NO_NAME)
    return name


def read_plan(entry: object) -> Plan:
    """From JSON data."""
    given = entry if isinstance(entry, dict) else {}
    name, link, saved = (text if isinstance(text := given.get(key), str) else "" for key in ("name", "link", "saved"))
    plan = Plan(plan_name(name), link, saved)
    if not _LINK.fullmatch(link):
        raise RefusedError(words.BAD_LINK)
    if plan.study not in PAGES:
        raise RefusedError(words.UNKNOWN_STUDY(study=plan.study))
    try:
        plan.moment(UTC)
    except ValueError:
        raise RefusedError(words.BAD_DATE) from None
    return plan


def url_of(language: Language, first: Plan, second: Plan | None = None) -> str:
    """Of the page that shows one plan, or compares two."""
    parameters = dict(parse_qsl(first.query, keep_blank_values=True)) | {"name": first.name, "lang": language}
    if second:
        parameters |= {"against": second.query, "b.name": second.name, "edit": "b"}
    return f"{first.study}?{urlencode(parameters)}"
