"""The list of studies."""

from typing import Any

from .collective.fund.study import FUND
from .collective.funding.study import FUNDING
from .collective.redistribution.study import REDISTRIBUTION
from .declare.fields import Choice
from .declare.study import Study
from .inflation.indexation.study import INDEXATION
from .inflation.shock.study import INFLATION_SHOCK
from .inflation.solidarity.study import SOLIDARITY
from .inflation.variants.study import SOLIDARITY_VARIANTS
from .lifecycle.lifecycle.study import LIFECYCLE
from .lifecycle.one_life.study import ONE_LIFE
from .my_fund.running import open_fund, run_on
from .payout.best_plan.study import BEST_PLAN
from .payout.payout.study import PAYOUT
from .payout.plan_map.study import PLAN_MAP
from .payout.what_if.study import WHAT_IF
from .scheme.scheme.study import SCHEME
from .scheme.scheme_map.study import SCHEME_MAP

_IN_ORDER: list[Study[Any, Any]] = [
    PAYOUT,
    PLAN_MAP,
    BEST_PLAN,
    WHAT_IF,
    SCHEME,
    SCHEME_MAP,
    FUND,
    REDISTRIBUTION,
    FUNDING,
    INFLATION_SHOCK,
    INDEXATION,
    SOLIDARITY,
    SOLIDARITY_VARIANTS,
    LIFECYCLE,
    ONE_LIFE,
]
STUDIES = {study.name: study for study in _IN_ORDER}


def study_named(name: str) -> Study[Any, Any]:
    return STUDIES[Choice(tuple(STUDIES)).read("study", name)]


def run(study: str, /, *, fund: object = None, **inputs: object) -> Any:
    """Run a study by its name, as in `run("payout", smoothing=5)`. Bad input raises `InputError`.

    `fund` is the path of a file that My fund exported. Its basis serves for the inputs that are not given.
    """
    return study_named(study).run(inputs) if fund is None else run_on(open_fund(fund), study_named(study), inputs)
