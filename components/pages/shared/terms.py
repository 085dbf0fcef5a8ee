"""The results that several studies have, in plain words."""

from collections.abc import Mapping

from wvp_core.base.language import Text, joined
from wvp_core.base.units import PLAIN, RATIO, Unit

from ..glossary import CENTS, Term, term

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
    "first_payout": term("First pension, a month", "Aanvangsuitkering, per maand", CENTS),
    **fan("", term("Monthly pension", "Maandpensioen", CENTS)),
    "survival": term("Chance of being alive (p)", "Kans om in leven te zijn (p)"),
    "equity_share": term("Share in equities (w)", "Deel in aandelen (w)"),
    "recovery_capacity": term("Recovery capacity (Λ)", "Herstelcapaciteit (Λ)"),
    "n_duration": term("N-duration, in years", "N-duration, in jaren", RATIO),
    "adjustment_volatility": term("Surprise in next year's pension", "Verrassing in het pensioen van het jaar erna"),
}

INFLATION = term("Inflation", "Inflatie")
PENSION_OVER_BASE = fan("", term("Pension over base", "Pensioen gedeeld door grondslag"))
