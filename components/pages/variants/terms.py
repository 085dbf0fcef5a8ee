"""The results of the variants in plain words, with their units."""

from wvp_core.base.language import Text, joined
from wvp_core.base.units import PLAIN
from wvp_core.declare.results import MAIN_TABLE
from wvp_core.inflation.solidarity.records import RATIO_AGES
from wvp_core.inflation.variants import paper

from ..glossary import Glossary, Table, Term, term
from ..shared.contract import CHECKS
from ..solidarity.examples import EXAMPLES
from ..solidarity.terms import MEASURES, REPLACEMENT_RATIO

_UNREACHED = Text(
    "Empty where there is no reserve, or where the run has too few years.",
    "Leeg waar geen reserve is, of waar te weinig jaren zijn doorgerekend.",
)
_VARIANT = term("Variant", "Variant", PLAIN)

# Variant 5 is the defaults, so its example has no preset.
_TITLES = {example.preset or "variant-5": example.title for example in EXAMPLES.values()}
_VARIANTS = {number: joined([f"{number}.", _TITLES[f"variant-{number}"]]) for number in range(1, 11)}
_RATIOS = {f"replacement_ratio_{age}": Term(REPLACEMENT_RATIO(age=age)) for age in RATIO_AGES}
_PUBLISHED = {name: MEASURES[name] for name in paper.MEASURES} | _RATIOS
_IN_PAPER = Text("In Netspar 243: {label}", "In Netspar 243: {label}")
GLOSSARY = Glossary(
    {
        **MEASURES,
        **_RATIOS,
        **{f"paper_{name}": Term(_IN_PAPER(label=ours.label)) for name, ours in _PUBLISHED.items()},
        **{
            f"variants.variant-{number}.law.{check}": Term(joined([name, label], ": "))
            for number, name in _VARIANTS.items()
            for check, label in CHECKS.items()
        },
    },
    {
        MAIN_TABLE: Table(Text("By variant", "Per variant"), _VARIANT, _UNREACHED, row_names=_VARIANTS),
        "variants": Table(
            Text("Checks by variant", "Toetsen per variant"),
            _VARIANT,
            Text(
                "1 is met, 0 is not met, and empty cannot be told.", "1 is voldaan, 0 niet, en leeg is niet te zeggen."
            ),
            columns={check: Term(label, PLAIN) for check, label in CHECKS.items()},
            row_names=_VARIANTS,
        ),
    },
)
