"""The inputs as they were used."""

from dataclasses import dataclass

from ..subject import Subject

_IDLE = "–"


@dataclass(frozen=True)
class WrittenInput:
    """`name` is the label without its symbol. `values` has one for each plan, and a dash where it has no effect."""

    key: str
    name: str
    full_name: str
    values: list[str]

    @property
    def differs(self) -> bool:
        """Between the plans in which it has an effect."""
        return len(set(self.values) - {_IDLE}) > 1

    @property
    def value(self) -> str:
        """Of an input that does not differ."""
        return next((value for value in self.values if value != _IDLE), _IDLE)


def written_inputs(subject: Subject) -> list[WrittenInput]:
    """Those that have an effect in at least one plan."""
    page, language = subject.page, subject.state.language
    plans = [(result.inputs, result.inputs.idle()) for result in subject.results]
    return [
        WrittenInput(
            key,
            page.labels[key].name.say(language),
            page.labels[key].full_name.say(language),
            [
                _IDLE if key in idle else page.written(key, getattr(plan, key), subject.files).say(language)
                for plan, idle in plans
            ],
        )
        for key in page.fields
        if not all(key in idle for _, idle in plans)
    ]
