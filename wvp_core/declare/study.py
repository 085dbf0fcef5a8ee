"""A study: its inputs, its presets and the pure function that computes it."""

from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path, PurePath
from typing import Any, Generic, TypeVar

from ..base.errors import InputError
from ..base.language import Text, distinct
from .fields import Choice, File, Number
from .results import InputsT, Result

ResultT = TypeVar("ResultT", bound=Result[Any])

_NOT_USED = Text("{field} is not used. {reason}", "{field} wordt niet gebruikt. {reason}")
_AS_FRACTION = Text(
    "{allowed} (without a % sign, {fraction} is {shown})", "{allowed} (zonder %-teken staat {fraction} voor {shown})"
)


@dataclass(frozen=True)
class Preset(Generic[InputsT]):
    """Other defaults. `against` gives what the comparison plan has that differs from the first."""

    values: Mapping[str, object]
    against: Callable[[InputsT], Mapping[str, object]] | None = None


@dataclass(frozen=True)
class Judging(Generic[InputsT, ResultT]):
    """The `fields` that only judge what was simulated, such as a board's limits.

    `apply` turns a result into that of inputs which differ in nothing else, so one stored result serves them all.
    """

    fields: tuple[str, ...]
    apply: Callable[[ResultT, InputsT], ResultT]


def _nothing_to_settle(inputs: InputsT, given: Collection[str]) -> tuple[InputsT, list[Text]]:
    return inputs, []


@dataclass(frozen=True)
class Study(Generic[InputsT, ResultT]):
    """`settle` resolves inputs that determine each other, knowing which of them were given."""

    name: str
    model: type[InputsT]
    function: Callable[[InputsT], ResultT]
    presets: Mapping[str, Preset[InputsT]] = field(default_factory=dict)
    settle: Callable[[InputsT, Collection[str]], tuple[InputsT, list[Text]]] = _nothing_to_settle
    # Whether computing these inputs takes more than about half a second. Such a computation calls `work.report`.
    is_long: Callable[[InputsT], bool] = lambda _: False
    judging: Judging[InputsT, ResultT] | None = None
    # Whether it takes a few milliseconds, as a formula does. On a server, all else waits for its turn.
    is_light: Callable[[InputsT], bool] = lambda _: False

    def compute(self, inputs: InputsT) -> ResultT:
        """The result, with what the readers said of each file that it uses."""
        result = self.function(inputs)
        return replace(result, remarks=distinct([*inputs.file_remarks(), *result.remarks]))

    def preset(self, name: object) -> Preset[InputsT]:
        return self.presets[Choice(tuple(self.presets)).read("preset", name)]

    def defaults(self, preset: object = None) -> InputsT:
        plain = self.model()
        return plain if preset is None else self.amend(plain, self.preset(preset).values)[0]

    def comparison(self, preset: object, plan: InputsT) -> InputsT | None:
        """The plan that a preset sets against `plan`, if it has one."""
        against = None if preset is None else self.preset(preset).against
        return None if against is None else self.amend(plan, against(plan))[0]

    def amend(self, base: InputsT, given: Mapping[str, object]) -> tuple[InputsT, list[Text]]:
        """The plan that `given` makes of `base`, with notes. Python, links and controls all come through here."""
        values = self.model.read(given)
        return self.settle(base.changed(**{**base.implied(values), **values}), values)

    def run(self, given: Mapping[str, object], start: Mapping[str, object] | None = None) -> ResultT:
        """For Python and the command line alone, since it opens the paths that it is given.

        `start` takes the place of the preset's values.
        """
        paths = {name: Path(str(value)) for name, value in given.items() if self._is_path(name, value)}
        values = {**given, **paths}
        preset = values.pop("preset", None)
        defaults = self.defaults(preset)
        try:
            if start is not None:
                # In one step with what is given, which may be what makes it allowed.
                defaults, values = self.model(), self._over(start, values)
            inputs, notes = self.amend(defaults, values)
        except InputError as error:
            raise self._as_typed(error, values) from None
        named = {*given, *(() if preset is None or start is not None else self.preset(preset).values)}
        idle = inputs.idle_in_scripts()
        notes += [_NOT_USED(field=name, reason=reason) for name, reason in idle.items() if name in named]
        result = self.compute(inputs)
        return replace(result, remarks=(*notes, *result.remarks), paths={name: str(given[name]) for name in paths})

    def _over(self, start: Mapping[str, object], given: Mapping[str, object]) -> dict[str, object]:
        """A given value that selects a rule overrules the rule in `start`. A file there stays."""
        declared, implied = self.model.declared(), self.model().implied(self.model.read(given))
        kept = {name: start[name] for name in start if name not in implied or isinstance(declared[name], File)}
        return {**kept, **given}

    def _is_path(self, name: str, value: object) -> bool:
        declared = self.model.declared().get(name)
        return isinstance(declared, File) and (isinstance(value, PurePath) or declared.names_a_path(value))

    def _as_typed(self, error: InputError, given: Mapping[str, object]) -> InputError:
        """Quote the value as it was given. Unlike in a percent box, a bare 20 is 2000% here, so say that."""
        if error.field not in given:
            return error
        value, declared, allowed = given[error.field], self.model.declared().get(error.field), error.allowed
        if isinstance(declared, Number) and declared.unit.scale != 1 and "%" not in str(value):
            example = declared.high
            allowed = _AS_FRACTION(
                allowed=allowed, fraction=declared.write(example), shown=declared.unit.exact(example)
            )
        return InputError(error.field, value, allowed, error.nearest)
