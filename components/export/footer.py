"""The two lines under a picture: the inputs that matter, and the source."""

import re

from wvp_core import __version__
from wvp_core.base.language import Text
from wvp_core.declare.fields import File
from wvp_core.scenarios.cp2022.model_set import NOT_DNBS_SET

from ..decision.comparison import Comparison
from ..decision.words import TITLE
from ..pages.page import FileNames
from . import texts
from .captions import fund_named, plan_title
from .lettering import ems, shortened
from .outline.decision import funds, subject_of
from .outline.inputs import WrittenInput, written_inputs
from .outline.once import said_once
from .subject import Subject

# picture.js has 1200 pixels, and shrinks its type to 12 of them before a reader would notice.
LINE_EMS = 100
_CHOICE = Text("Chosen: {letter} ({name})", "Gekozen: {letter} ({name})")
_BETWEEN = " · "
_MORE = Text("{count} more changed", "nog {count} gewijzigd")
# The caution says it in fewer words.
_WITHIN_BRACKETS = re.compile(r" \([^()]*DNB[^()]*\)")
# So many of a page's main inputs come before those that are merely off their defaults.
_FOREMOST = 3
# In ems. Without a fund, the title has its room too.
_LONGEST_INPUT, _LONGEST_TITLE, _LONGEST_FUND = 45, 22, 40


def picture_footer(subject: Subject) -> list[str]:
    state = subject.state
    source = _source(subject, plan_title(subject.page, state), fund_named(state) if state.fund else None)
    return [_inputs(subject), source]


def decision_footer(comparison: Comparison, files: FileNames) -> list[str]:
    """The first line is about all plans, by their letters. The second names the choice."""
    subject, chosen = subject_of(comparison, files, site=""), comparison.chosen
    title = _CHOICE(letter=chosen.letter, name=chosen.name) if chosen else TITLE
    return [_inputs(subject), _source(subject, title, funds(comparison))]


def _inputs(subject: Subject) -> str:
    """As many as fit: what differs, the user's files, the main inputs that were changed or are foremost, the rest."""
    page, plans = subject.page, [result.inputs for result in subject.results]
    declared, defaults = page.study.model.declared(), page.study.model.model_fields
    main = [name for name in page.fields if name in (page.telling_fields or page.main_fields)]
    foremost = [*main[:_FOREMOST], *(["inflation"] if texts.REAL in subject.kind_of_euros else [])]

    def is_changed(key: str) -> bool:
        return any(getattr(plan, key) != defaults[key].default and key not in plan.followers() for plan in plans)

    def is_own_file(key: str) -> bool:
        field = declared[key]
        return isinstance(field, File) and any(getattr(plan, key) not in field.options for plan in plans)

    def rank(row: WrittenInput) -> list[bool]:
        is_set = not all(row.key in plan.followers() for plan in plans)
        changed, is_main = is_changed(row.key), row.key in main
        first = [row.differs and is_set, is_own_file(row.key), changed and is_main, row.key in foremost]
        return [*first, row.differs, changed, is_main]

    # The titles of an overview's panels say what differs.
    rows = [row for row in written_inputs(subject) if any(rank(row)) and not (row.differs and subject.is_overview)]
    rows.sort(key=rank, reverse=True)
    said = [shortened(_written(row), _LONGEST_INPUT) for row in rows]
    for count in range(len(rows), 0, -1):
        left = sum(row.differs or is_changed(row.key) for row in rows[count:])
        line = _BETWEEN.join([*said[:count], *([_MORE(count=left).say(subject.state.language)] if left else [])])
        if ems(line) <= LINE_EMS:
            return line
    return ""


def _written(row: WrittenInput) -> str:
    values = ", ".join(map("{} {}".format, "ABCDEF", row.values)) if row.differs else row.value
    return f"{row.full_name}: {values}"


def _source(subject: Subject, title: Text, fund: Text | None) -> str:
    """The method gives way to the fund, and to the caution about the scenarios."""
    language = subject.state.language
    names = [shortened(title.say(language), _LONGEST_TITLE if fund else _LONGEST_FUND)]
    if fund:
        names.append(shortened(fund.say(language), _LONGEST_FUND))
    start = f"{_BETWEEN.join(names)}."
    is_like_dnb = any(NOT_DNBS_SET in result.remarks for result in subject.results)
    end = " ".join([*([texts.NOT_DNBS_SET.say(language)] if is_like_dnb else []), f"WVP {__version__}"])
    room = LINE_EMS - ems(f"{start}  {end}")
    return f"{start} {_method(subject, room, is_like_dnb)} {end}"


def _method(subject: Subject, room: float, is_like_dnb: bool) -> str:
    language = subject.state.language
    methods = {plan.letter: subject.page.method(plan.result).say(language) for plan in subject.plans}
    if is_like_dnb:
        methods = {letter: _WITHIN_BRACKETS.sub("", text) for letter, text in methods.items()}
    whole = said_once(methods)
    shorter = [whole, subject.page.explanation.sources[0].say(language)]
    return next((text for text in shorter if ems(text) <= room), shortened(whole, room))
