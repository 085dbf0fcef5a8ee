"""Which parts of a fund's basis each study takes, and the plan that this gives."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from ..base.errors import InputError
from ..basis.sets import source_of, stored_set
from ..declare.fields import BUILT_IN, NONE
from ..declare.study import Study
from .basis import DEFAULTS, PARTS, Fund

# Few enough for the charts to follow a slider.
SCENARIOS = 2000


@dataclass(frozen=True)
class Use:
    """`fresh` is the policy of a plan that starts on the fund's basis, where the study's default would not do."""

    parts: tuple[str, ...] = ()
    fresh: Mapping[str, object] = field(default_factory=dict)

    @property
    def fields(self) -> list[str]:
        return [name for part in self.parts for name in PARTS[part].fields]


_ECONOMY = ("curve", "scenario_set")
_PRICING = ("life_table", "mortality_factor", *_ECONOMY, "costs", "payments", "partner_pension")
_RETIREE = (*_PRICING, "capital", "age")
_SCHEME = Use((*_PRICING, "members", "capital", "scheme_limits"))
# At today's rates the default decline is more than the law allows.
_LEGAL = {"decline_rule": "legal_max"}

# By meaning, not by name. The age in Lifecycle is a worker's, and in Redistribution that at which each generation
# retires; Scheme follows someone of 67. The inflation studies keep the economy that is their subject.
USES = {
    "payout": Use(_RETIREE, _LEGAL),
    "plan-map": Use(_RETIREE, _LEGAL),
    "best-plan": Use((*_RETIREE, "plan_limits"), _LEGAL),
    "what-if": Use(_RETIREE, _LEGAL),
    "scheme": _SCHEME,
    "scheme-map": _SCHEME,
    "fund": Use(("life_table", "members", "age")),
    "redistribution": Use(("life_table",)),
    "funding": Use(),
    "inflation-shock": Use(("life_table", "age")),
    "indexation": Use(("life_table", "members")),
    "solidarity": Use(("life_table",)),
    "solidarity-variants": Use(("life_table",)),
    "lifecycle": Use(("life_table", *_ECONOMY)),
    "one-life": Use(("life_table", *_ECONOMY), _LEGAL),
}


@dataclass(frozen=True)
class Fit:
    """`values` are the inputs that the fund gives the study. `refused` has the parts that the study cannot take."""

    values: Mapping[str, Any]
    refused: Mapping[str, InputError]


def is_of_a_paper(preset: object) -> bool:
    """Such a preset reproduces published numbers, which another basis would not give."""
    return isinstance(preset, str) and preset.strip().lower().startswith(("figure-", "paper"))


def unused(study: str, fund: Fund) -> list[str]:
    """The parts that the fund has set, and this study has no place for."""
    return [
        key
        for key, part in PARTS.items()
        if key not in USES[study].parts and any(fund.values[name] != DEFAULTS[name] for name in part.fields)
    ]


def offered(study: Study[Any, Any], fund: Fund, part: str) -> dict[str, Any]:
    """A fund without a curve or a scenario set leaves that to the study."""
    values = {name: fund.values[name] for name in PARTS[part].fields}
    if part in _ECONOMY and values[part] == NONE:
        return {part: study.model.model_fields[part].default}
    if part == "scenario_set":
        values["scenarios"] = SCENARIOS
        if source_of(values[part]) == "file":
            values["scenarios"] = min(SCENARIOS, stored_set(values[part]).count)
    return values


def fit(study: Study[Any, Any], fund: Fund) -> Fit:
    """A part that the study refuses spoils no other."""
    missing, defaults = fund.missing(), study.defaults()
    values: dict[str, Any] = {}
    refused = {}
    for part in USES[study.name].parts:
        if gone := [missing[name] for name in PARTS[part].fields if name in missing]:
            refused[part] = gone[0]
            if part == "life_table":
                values[part] = BUILT_IN
            continue
        try:
            more = values | offered(study, fund, part)
            study.amend(defaults, more)
            values = more
        except InputError as error:
            refused[part] = error
    return Fit(values, refused)


def starting_values(study: Study[Any, Any], basis: Mapping[str, Any], preset: object = None) -> dict[str, Any]:
    """What makes a plan of the study's defaults: the preset's policy, or else a fresh one, on this basis."""
    policy = {} if preset is None else study.preset(preset).values
    subjects = {name for part in PARTS.values() if part.subject for name in part.fields}
    kept = {name: value for name, value in basis.items() if name not in subjects or name not in policy}
    # The fund's curve or scenarios take the place of a preset's flat rate.
    replaced = {"rate"} if any(basis.get(part, NONE) != NONE for part in _ECONOMY) else set()
    return {**USES[study.name].fresh, **{name: policy[name] for name in policy if name not in replaced}, **kept}
