"""What the four ways are, and what the old rules would have indexed."""

from wvp_core.base.language import Phrase, Text, joined
from wvp_core.base.units import PERCENT
from wvp_core.inflation import InflationShockResult
from wvp_core.inflation.old_rules import old_rules_beside

from ..panels import Link, Panel, Passage
from .texts import NAMES

_MEANINGS = {
    "nominal": Text(
        "aims at the same amount every year (nominal steering).",
        "mikt elk jaar op hetzelfde bedrag (nominale sturing).",
    ),
    "real": Text(
        "follows prices with inflation-linked bonds, which are dear and scarce (real steering).",
        "volgt de prijzen met indexleningen, die duur en schaars zijn (reële sturing).",
    ),
    "long_run": Text(
        "rises by the long-run expected inflation, whatever prices do.",
        "stijgt met de verwachte inflatie op lange termijn, wat de prijzen ook doen.",
    ),
    "adaptive": Text(
        "is reset after the shock, so that it can follow the inflation that is then expected. In a replay of history "
        "expectations never change, so it equals the set rise.",
        "wordt na de schok opnieuw vastgesteld, zodat het de dan verwachte inflatie kan volgen. Bij het naspelen van "
        "historie verandert de verwachting nooit, en is het gelijk aan de vaste stijging.",
    ),
}
_OLD_RULES = Text(
    "With {inflation} inflation and a funding ratio of {ratio}, the FTK lets an old fund raise pensions by {old} and "
    "a young fund by {young}. The transition FTK allows {transition}.",
    "Bij {inflation} inflatie en een dekkingsgraad van {ratio} mag een oud fonds de pensioenen onder het FTK met {old} "
    "verhogen en een jong fonds met {young}. Het transitie-FTK staat {transition} toe.",
)
_PEAK = Text(
    "This takes the highest inflation of the first {years} years.",
    "Dit gaat uit van de hoogste inflatie in de eerste {years} jaar.",
)
_OPEN = Text("See the old rules", "Bekijk het FTK")


def panels(result: InflationShockResult) -> list[Panel]:
    return [_ways(result), Panel(Text("Under the old rules", "Onder het FTK"), [_old_rules(result)])]


def _ways(result: InflationShockResult) -> Panel:
    header: list[Phrase] = [
        Text("Way", "Manier"),
        Text("Start", "Begin"),
        Text("Euros in year 1", "Euro's in jaar 1"),
        Text("Own purchasing power kept after {years} years", "Eigen koopkracht over na {years} jaar")(
            years=result.measured_year
        ),
    ]
    rows: list[list[Phrase]] = [
        [
            name,
            PERCENT(result.payments(way)[0]),
            PERCENT(result.first_change(way), signed=True),
            PERCENT(result.kept(way)),
        ]
        for way, name in NAMES.items()
    ]
    passages = [Passage(joined([name, _MEANINGS[way]], ": ")) for way, name in NAMES.items()]
    return Panel(Text("Four ways to steer", "Vier manieren van sturen"), passages, [header, *rows])


def _old_rules(result: InflationShockResult) -> Passage:
    old = old_rules_beside(result)
    if old is None:
        beyond = Text(
            "They are not worked out for this inflation or life table.",
            "Die zijn voor deze inflatie of sterftetafel niet uitgerekend.",
        )
        return Passage(beyond, Link(_OPEN, "indexation"))
    text = _OLD_RULES(
        inflation=PERCENT.exact(old.inputs.current_inflation),
        ratio=PERCENT.exact(old.inputs.funding_ratio),
        old=PERCENT(old.ftk_old_fund),
        young=PERCENT(old.ftk_young_fund),
        transition=PERCENT(old.transition_ftk),
    )
    if result.inputs.replays:
        text = joined([text, _PEAK(years=result.measured_year)])
    return Passage(text, Link(_OPEN, "indexation", old.inputs.model_dump(exclude_defaults=True)))
