"""What a fund sets once."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Annotated, Any

from pydantic import create_model

from ..base import store
from ..base.errors import InputError
from ..base.language import Text
from ..basis.board_limits import SchemeLimits
from ..basis.lives import LifeTableInput
from ..basis.membership import STABLE, MembersInput
from ..basis.sets import CP2022
from ..declare.fields import BUILT_IN, File, Number
from ..declare.inputs import Inputs
from ..facts.built_in_curve import DNB_2026_10
from ..payout.best_plan.inputs import LIMITS, BestPlanInputs

LONGEST_NAME = 60


@dataclass(frozen=True)
class Part:
    """Inputs that a study takes together or not at all. If it is a `subject` of presets, they may set it."""

    name: Text
    fields: tuple[str, ...]
    subject: bool = False


PARTS = {
    "life_table": Part(Text("life table", "sterftetafel"), ("life_table", "life_table_female")),
    "mortality_factor": Part(Text("mortality factor", "ervaringssterfte"), ("mortality_factor",)),
    "curve": Part(Text("interest rate curve", "rentetermijnstructuur"), ("curve",)),
    "scenario_set": Part(Text("scenario set", "scenarioset"), ("scenario_set",)),
    "members": Part(Text("members", "deelnemers"), ("members",), subject=True),
    "costs": Part(Text("costs", "kosten"), ("costs",)),
    "payments": Part(Text("payment timing", "betaalmoment"), ("payments",)),
    "partner_pension": Part(Text("partner's pension", "partnerpensioen"), ("partner_pension",)),
    "capital": Part(Text("typical capital", "kapitaal van de maatmens"), ("capital",)),
    "age": Part(Text("typical age", "leeftijd van de maatmens"), ("age",)),
    "plan_limits": Part(Text("limits on a plan", "grenzen aan een plan"), tuple(LIMITS.values()), subject=True),
    "scheme_limits": Part(
        Text("limits on the scheme", "grenzen aan de regeling"), tuple(SchemeLimits.model_fields), subject=True
    ),
}
_OWN = {"life_table": (LifeTableInput, BUILT_IN), "members": (MembersInput, STABLE)}


def _declaration(name: str) -> Any:
    """That of the studies, so that the two cannot come to allow different values."""
    if name in _OWN:
        return _OWN[name]
    info = (SchemeLimits.model_fields | BestPlanInputs.model_fields)[name]
    return Annotated[info.annotation, *info.metadata] if info.metadata else info.annotation, info.default


FundBasis: type[Inputs] = create_model(
    "FundBasis", __base__=Inputs, **{name: _declaration(name) for part in PARTS.values() for name in part.fields}
)
FIELDS = FundBasis.declared()
FILE_FIELDS = {name: each for name, each in FIELDS.items() if isinstance(each, File)}
DEFAULTS: Mapping[str, Any] = dict(FundBasis())
DUTCH_FUND_TODAY = {
    "life_table": BUILT_IN,
    "life_table_female": DEFAULTS["life_table_female"],
    "curve": DNB_2026_10,
    "scenario_set": CP2022,
    "payments": "monthly",
    "costs": 0.003,
}

_MISSING = Text(
    "the file “{name}” is not here; load it under My fund, or give its path as {field}",
    "het bestand “{name}” is er niet; laad het bij Mijn fonds, of geef het pad op als {field}",
)


@dataclass(frozen=True)
class Fund:
    """`values` has every field of `FundBasis`. `file_names` are by hash.

    It is no `FundBasis` itself, as it goes on naming a file that is gone: loading that again makes the fund whole.
    """

    name: str
    values: Mapping[str, Any] = field(default_factory=lambda: DEFAULTS)
    file_names: Mapping[str, str] = field(default_factory=dict)

    def changed(self, given: Mapping[str, object]) -> "Fund":
        """Raises `InputError` for an unknown name or a bad value."""
        return replace(self, values={**self.values, **{name: _read(name, value) for name, value in given.items()}})

    @property
    def files(self) -> dict[str, str]:
        """The hash in each field that names a file."""
        return {name: self.values[name] for name in FILE_FIELDS if store.is_hash(self.values[name])}

    def file_name(self, name: str) -> str:
        return self.file_names.get(self.values[name]) or str(self.values[name][:8])

    def missing(self) -> dict[str, InputError]:
        """By field, for the files that are not in this machine's store."""
        return {
            name: InputError(name, self.file_name(name), _MISSING(name=self.file_name(name), field=name))
            for name, file in self.files.items()
            if not store.has(FILE_FIELDS[name].kind, file)
        }


def one_line(text: str, longest: int) -> str:
    """Without what a deck or a workbook cannot hold."""
    return "".join(filter(str.isprintable, " ".join(text.split())))[:longest].strip()


def _read(name: str, value: object) -> Any:
    if name in FILE_FIELDS and isinstance(value, str) and store.is_hash(value):
        return value
    read = FundBasis.read({name: value})[name]
    if isinstance(declared := FIELDS[name], Number):
        declared.check(name, read)
    return read
