"""The examples of the saving years, and what the page says under its charts."""

from wvp_core.base.language import Phrase, Text
from wvp_core.base.units import PERCENT
from wvp_core.lifecycle import LifecycleResult

from ..page import Example
from ..panels import Panel, Passage

OWN_STORY = Text(
    "Once a pension at the floor is within reach, the rule protects it and invests only the rest in equities. The "
    "floor is no guarantee.",
    "Zodra een pensioen op de ondergrens binnen bereik is, beschermt de regel dat en gaat alleen de rest in aandelen. "
    "De ondergrens is geen garantie.",
)

EXAMPLES = {
    "age-25": Example(
        None,
        Text("Age 25", "25 jaar"),
        Text("Saving with a floor from age 25", "Sparen met een ondergrens vanaf 25 jaar"),
        Text(
            "Once a pension of 60% of the base (salary less the state pension's offset) is within reach, it is "
            "protected. Bad weather improves, but much of the gain in good weather is given up.",
            "Zodra een pensioen van 60% van de grondslag (salaris min AOW-franchise) binnen bereik is, wordt dat "
            "beschermd. Slecht weer wordt beter, maar veel winst bij goed weer vervalt.",
        ),
    ),
    "age-45": Example(
        "age-45",
        Text("Age 45", "45 jaar"),
        Text("Saving with a floor from age 45", "Sparen met een ondergrens vanaf 45 jaar"),
        Text(
            "Halfway, with four times the base as capital, the rule still helps in bad weather. A high floor adds "
            "little, since it is seldom within reach.",
            "Halverwege, met vier keer de grondslag als vermogen, helpt de regel nog steeds bij slecht weer. Een hoge "
            "ondergrens voegt weinig toe, want die komt zelden binnen bereik.",
        ),
    ),
    "age-65": Example(
        "age-65",
        Text("Age 65", "65 jaar"),
        Text("Three years before retirement", "Drie jaar voor pensioen"),
        Text(
            "With twelve times the base as capital, the floor is already within reach. The rule sells equities at "
            "once, and the outcomes lie close together.",
            "Met twaalf keer de grondslag als vermogen is de ondergrens al binnen bereik. De regel verkoopt meteen "
            "aandelen, en de uitkomsten liggen dicht bijeen.",
        ),
    ),
    "traditional": Example(
        "traditional",
        Text("No floor", "Geen ondergrens"),
        Text("The traditional lifecycle", "De traditionele lifecycle"),
        Text(
            "Age alone decides how much goes into equities. The median is high, and the outcomes lie far apart.",
            "Alleen de leeftijd bepaalt hoeveel er in aandelen gaat. De mediaan is hoog, en de uitkomsten lopen ver "
            "uiteen.",
        ),
    ),
}

NO_GUARANTEE = Panel(
    Text("The floor is no guarantee", "De ondergrens is geen garantie"),
    [
        Passage(
            Text(
                "The rule only starts once the floor is within reach, and in some scenarios it never is. After that, "
                "inflation and the interest on future contributions can still disappoint: neither is hedged.",
                "De regel begint pas als de ondergrens binnen bereik is, en in sommige scenario's gebeurt dat nooit. "
                "Ook daarna kunnen de inflatie en de rente op toekomstige premies tegenvallen: die zijn niet afgedekt.",
            )
        ),
        Passage(
            Text(
                "The article by Lee, Oudenaarden and Wetser uses a DNB set of 2023 and does not state its "
                "contribution, glide path or accrued capital. The examples assume those, so their figures differ.",
                "Het artikel van Lee, Oudenaarden en Wetser gebruikt een DNB-set uit 2023 en noemt geen premie, "
                "afbouwpad of opgebouwd vermogen. De voorbeelden nemen die aan, dus hun cijfers wijken af.",
            )
        ),
    ],
)

_MEASURES = {
    "p5": Text("Bad weather (5%)", "Slecht weer (5%)"),
    "p50": Text("Median", "Verwacht weer (mediaan)"),
    "p95": Text("Good weather (95%)", "Goed weer (95%)"),
    "mean": Text("Average", "Gemiddelde"),
    "downside": Text("Bad weather as a share of the median", "Slecht weer als deel van de mediaan"),
}


def outcomes(result: LifecycleResult) -> Panel:
    def cell(value: float | None) -> Phrase | str:
        return "–" if value is None else PERCENT(value)

    header = [Text("Outcome", "Uitkomst"), Text("This plan", "Dit plan"), Text("Traditional", "Traditioneel")]
    rows = [
        [label, cell(getattr(result, name)), cell(getattr(result.traditional, name))]
        for name, label in _MEASURES.items()
    ]
    title = Text(
        "Pension as a share of the base (replacement ratio)", "Pensioen als deel van de grondslag (vervangingsratio)"
    )
    return Panel(title, table=[header, *rows])
