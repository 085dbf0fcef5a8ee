"""The page that shows the user's scheme at every spreading period and share in equities."""

from dataclasses import replace

from wvp_core.base.language import Text
from wvp_core.base.units import COUNT
from wvp_core.scheme.attitude import LIMITS
from wvp_core.scheme.scheme_map.study import SCHEME_MAP

from ..page import Card, Page
from ..scheme import SCHEME_PAGE
from ..scheme.settings import hints
from ..shared.economy import SOURCES
from .answer import headlines, panels
from .chart import scheme_map
from .explanation import EXPLANATION
from .terms import GLOSSARY
from .texts import LABELS, METHOD, NAMES, OWN_STORY, STORIES

# These move the map at once. All others simulate it again.
_MAIN = ["measure", *LIMITS.values(), "smoothing", "equity_share"]
_GROUPS = [
    (
        Text("The rest of the scheme", "De rest van de regeling"),
        [*SCHEME_PAGE.main_fields, *SCHEME_PAGE.toolbar_fields],
    ),
    *SCHEME_PAGE.folded_fields,
]

SCHEME_MAP_PAGE = Page(
    study=SCHEME_MAP,
    entry=SCHEME_PAGE.entry,
    title=Text("Map", "Kaart"),
    story=OWN_STORY,
    examples={
        name: replace(example, story=STORIES.get(example.preset, OWN_STORY), view=None)
        for name, example in SCHEME_PAGE.examples.items()
    },
    labels=LABELS,
    main_fields=_MAIN,
    folded_fields=[(title, rest) for title, names in _GROUPS if (rest := [n for n in names if n not in _MAIN])],
    shared_fields=SCHEME_PAGE.shared_fields | {"measure"},
    carried_fields=SCHEME_PAGE.carried_fields,
    hidden_when_idle=SCHEME_PAGE.hidden_when_idle | {"capital", "real"},
    hints=lambda result: hints(result.inputs),
    follow_up=SCHEME_PAGE.follow_up,
    headlines=headlines,
    panels=panels,
    cards={"designs": Card(Text("designs", "ontwerpen"), scheme_map)},
    explanation=EXPLANATION,
    glossary=GLOSSARY,
    method=lambda result: METHOD(count=COUNT(result.scenario_count), source=SOURCES[result.inputs.source]),
    file_tag=lambda inputs: NAMES[inputs.measure],
    telling_fields=frozenset({*LIMITS.values(), "hedge", "reserve_start", "method"}),
)
