"""The kinds of file on the page, in its order."""

from typing import Any

from ..preview import Section
from .curve import CURVES
from .inflation import INFLATION_HISTORIES
from .life_table import LIFE_TABLES
from .members import MEMBERSHIPS
from .scenario_set import SCENARIO_SETS

_IN_ORDER: list[Section[Any]] = [LIFE_TABLES, CURVES, SCENARIO_SETS, MEMBERSHIPS, INFLATION_HISTORIES]
SECTIONS = {section.kind.name: section for section in _IN_ORDER}
