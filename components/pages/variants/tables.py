"""The ten variants in a table, with a link to each."""

from wvp_core.base.language import Phrase, Text, joined, verbatim
from wvp_core.base.units import PERCENT
from wvp_core.inflation.solidarity import SolidarityInputs
from wvp_core.inflation.solidarity.records import RATIO_AGES
from wvp_core.inflation.solidarity.result import Variant
from wvp_core.inflation.variants import VariantsResult

from ..panels import Link, Panel, Passage
from ..shared.contract import CHECKS, DIFFERENCES
from .beside_paper import NOW_AGED, beside_paper
from .names import names_of

_VARIANT = Text("Variant", "Variant")
_HEADER = [
    _VARIANT,
    Text("Start", "Start"),
    Text("Cut in euros: chance (size)", "Verlaging in euro's: kans (omvang)"),
    Text("Real fall: chance (size)", "Reële daling: kans (omvang)"),
    Text("Kept: median (bad weather)", "Behouden: mediaan (slecht weer)"),
    Text("Reserve runs empty", "Reserve raakt leeg"),
    Text("Law", "Wet"),
]
_PAIR = verbatim("{first} ({second})")
_VERDICTS = {False: Text("Not met", "Voldoet niet"), None: Text("Doubtful", "Twijfelachtig")}
_HOLDS = Text("Holds", "Voldoet")
_OPEN = Text("Open variant {number}", "Open variant {number}")
_READING = Text(
    "For someone who is 67 now, over 20 years. The start is the first pension, set against 70% of salary; a chance of "
    "a cut or a fall is per year. The legal checks are indicative.",
    "Voor wie nu 67 is, over 20 jaar. De start is de aanvangsuitkering, afgezet tegen 70% van het loon; de kans op een "
    "verlaging of daling is per jaar. De wettelijke toetsen zijn indicatief.",
)
_RATIOS = Text(
    "The median real pension over salary, averaged from 67 to 86. Younger ages need more years ahead: 56 for all.",
    "De mediaan van het reële pensioen gedeeld door het loon, gemiddeld van 67 tot 86 jaar. Jongere leeftijden vragen "
    "meer jaren vooruit: 56 voor allemaal.",
)


def panels(result: VariantsResult) -> list[Panel]:
    contracts, variants = list(result.inputs.contracts().values()), list(result.variants.values())
    names = list(names_of(result.inputs).values())
    named = list(zip(names, variants, strict=True))
    reached = sum(ratio is not None for ratio in variants[0].replacement_ratios)
    links = [
        Passage(
            joined([joined([name, *_reasons(variant)], ". "), "."], ""),
            Link(_OPEN(number=number), "solidarity", _parameters(contract)),
        )
        for number, ((name, variant), contract) in enumerate(zip(named, contracts, strict=True), 1)
    ]
    return [
        *(beside_paper(result, names) if result.inputs.beside_paper else ()),
        Panel(
            Text("The ten variants side by side", "De tien varianten naast elkaar"),
            [Passage(_READING)],
            [_HEADER, *([name, *_figures(each), _verdict(each)] for name, each in named)],
        ),
        Panel(
            Text("Replacement ratios by age", "Vervangingsratio's per leeftijd"),
            [Passage(_RATIOS)],
            [
                [_VARIANT, *(NOW_AGED(age=age) for age in RATIO_AGES[-reached:])],
                *([name, *map(_percent, each.replacement_ratios[-reached:])] for name, each in named),
            ],
        ),
        Panel(Text("Each variant and the law", "Elke variant en de wet"), links),
        DIFFERENCES,
    ]


def _parameters(contract: SolidarityInputs) -> dict[str, object]:
    """What differs from the defaults, or from what another starting point would select."""
    base = SolidarityInputs(economy=contract.economy)
    own = {name: value for name, value in contract if value != getattr(base, name)}
    return own if base.economy == SolidarityInputs().economy else {"economy": contract.economy, **own}


def _percent(value: float | None) -> Phrase | str:
    return "–" if value is None else PERCENT(value, 0)


def _figures(variant: Variant) -> list[Phrase | str]:
    pairs = [
        (variant.nominal_cut_chance, variant.nominal_cut_size),
        (variant.real_cut_chance, variant.real_cut_size),
        (variant.inflation_kept_p50, variant.inflation_kept_p5),
    ]
    return [
        PERCENT(variant.start_change, 0, signed=True),
        *(_PAIR(first=_percent(first), second=_percent(second)) for first, second in pairs),
        _percent(variant.reserve_empty_chance),
    ]


def _checks(variant: Variant, state: bool | None) -> list[Text]:
    return [CHECKS[name] for name, verdict in variant.law.items() if verdict.holds is state]


def _verdict(variant: Variant) -> Text:
    return next((word for state, word in _VERDICTS.items() if _checks(variant, state)), _HOLDS)


def _reasons(variant: Variant) -> list[Text]:
    return [
        joined([word, joined(checks, ", ")], ": ")
        for state, word in _VERDICTS.items()
        if (checks := _checks(variant, state))
    ]
