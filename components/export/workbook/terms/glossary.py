"""How a study's results are named and written in a workbook."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace

from wvp_core.base.language import Phrase, Text, joined, verbatim
from wvp_core.base.units import EURO, FINE_PERCENT, PLAIN, RATIO, Unit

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


BY_YEAR = Text("By year", "Per jaar")
BY_AGE = Text("By age", "Per leeftijd")
AGE = term("Age", "Leeftijd", PLAIN)
YEARS_FROM_NOW = term("Years from now", "Jaren vanaf nu", PLAIN)
YEARS_RETIRED = term("Years after retirement", "Jaren na pensionering", PLAIN)
SCENARIOS = term("Number of scenarios", "Aantal scenario's", Unit(grouped=True))

WEATHER = {
    "p5": Text("bad weather (5%)", "slecht weer (5%)"),
    "p50": Text("median", "verwacht weer (mediaan)"),
    "p95": Text("good weather (95%)", "goed weer (95%)"),
    "mean": Text("average", "gemiddelde"),
}
# For what is neither good nor bad.
LEVELS = WEATHER | {
    "p5": Text("low (5%)", "laag (5%)"),
    "p50": Text("median", "mediaan"),
    "p95": Text("high (95%)", "hoog (95%)"),
}
_BOUNDS = {
    "low": Text("sampling error: from", "steekproeffout: van"),
    "high": Text("sampling error: to", "steekproeffout: tot"),
}


def fan(prefix: str, subject: Term, lines: Mapping[str, Text] = WEATHER) -> dict[str, Term]:
    """The terms `prefix` + `p5`, `p50`, `p95` and `mean`, and the bounds of their sampling errors."""
    words: dict[str, list[Text]] = {line: [word] for line, word in lines.items()}
    words |= {f"{line}_{side}": [lines[line], bound] for line in lines for side, bound in _BOUNDS.items()}
    return {prefix + name: Term(joined([subject.label, *own], ", "), subject.unit) for name, own in words.items()}


# What the payout plan and the fund have in common.
PENSION = {
    "first_payout": term("First pension, a month", "Eerste pensioen, per maand", CENTS),
    **fan("", term("Monthly pension", "Maandpensioen", CENTS)),
    "survival": term("Chance of being alive (p)", "Kans om in leven te zijn (p)"),
    "equity_share": term("Share in equities (w)", "Deel in aandelen (w)"),
    "recovery_capacity": term("Recovery capacity (Λ)", "Herstelcapaciteit (Λ)"),
    "n_duration": term("N-duration, in years", "N-duration, in jaren", RATIO),
    "adjustment_volatility": term("Surprise in next year's pension", "Verrassing in het pensioen van het jaar erna"),
}
