"""How a study names its results and their tables, and in what unit they are written."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace

from wvp_core.base.language import Phrase, Text, verbatim
from wvp_core.base.units import EURO, FINE_PERCENT, Unit

CENTS = replace(EURO, decimals=2)
FACTOR = Unit(decimals=4)


@dataclass(frozen=True)
class Term:
    """`options` are the words for a result that is a choice and no number."""

    label: Phrase
    unit: Unit = FINE_PERCENT
    options: Mapping[str, Phrase] = field(default_factory=dict)

    def worded(self, value: str) -> Phrase:
        return self.options.get(value, verbatim(value))


def term(en: str, nl: str, unit: Unit = FINE_PERCENT) -> Term:
    return Term(Text(en, nl), unit)


@dataclass(frozen=True)
class Table:
    """`name` names its sheet. `columns` are the terms that mean something else here than in the rest of the study."""

    name: Text
    index: Term
    note: Text | None = None
    columns: Mapping[str, Term] = field(default_factory=dict)
    row_names: Mapping[int, Phrase] = field(default_factory=dict)


@dataclass(frozen=True)
class Glossary:
    """A result that is not listed is still written, under its own name."""

    terms: Mapping[str, Term]
    tables: Mapping[str, Table]

    def term(self, name: str) -> Term:
        return self.terms.get(name) or Term(verbatim(name), FACTOR)

    def table(self, name: str) -> Table:
        return self.tables.get(name) or Table(verbatim(name), Term(verbatim(""), FACTOR))

    def column(self, table: str, name: str) -> Term:
        return self.table(table).columns.get(name) or self.term(name)

    def in_order(self, names: Iterable[str]) -> list[str]:
        present = dict.fromkeys(names)
        return [name for name in {**self.terms, **present} if name in present]
