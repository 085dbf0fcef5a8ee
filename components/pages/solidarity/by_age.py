"""What differs by age: the adjustment, the replacement ratio, and how the capital is invested."""

from wvp_core.base.language import Text
from wvp_core.base.units import PERCENT
from wvp_core.inflation.solidarity import SolidarityResult
from wvp_core.inflation.solidarity.result import ages_from_retirement, ages_to_retirement

from ...charts.fan import fan
from ...charts.spec import Chart, Gist, Series

_AGE_NOW = Text("age now", "huidige leeftijd")
_TOGETHER = Text("All retirees move together", "Alle gepensioneerden gaan gelijk op")
_APART = Text("Retirees' adjustments differ by {gap} points", "Aanpassingen lopen {gap} procentpunt uiteen")
_POINTS = Text("{gap} points", "{gap} procentpunt")


def adjustment(result: SolidarityResult) -> Chart:
    ages, gap = ages_from_retirement(result.adjustment.p50), PERCENT.bare(result.adjustment_gap)
    samples = (
        Series(f"sample{number}", Text("one scenario", "één scenario"), ages, path, "sample")
        for number, path in enumerate(result.adjustment_samples)
    )
    return Chart(
        title=_APART(gap=gap) if PERCENT.rounded(result.adjustment_gap) else _TOGETHER,
        measure=Text("Next year's change, in euros", "Aanpassing in euro's, volgend jaar"),
        x_name=_AGE_NOW,
        unit=PERCENT,
        series=(*samples, *(line for line in fan(ages, **vars(result.adjustment)) if line.key != "mean")),
        tooltip=Text(
            "At {x}, the median change is {p50}: {p5} in bad weather, {p95} in good.",
            "Op {x} jaar is de aanpassing bij verwacht weer {p50}: {p5} bij slecht weer, {p95} bij goed.",
        ),
        gist=Gist(Text("Gap between ages", "Verschil tussen leeftijden"), _POINTS(gap=gap)),
        note=Text(
            "A thin line is one scenario: if it is flat, all ages get the same. The title gives the gap between the "
            "highest and the lowest adjustment in an average year.",
            "Een dunne lijn is één scenario: loopt die vlak, dan krijgt elke leeftijd hetzelfde. De titel geeft het "
            "verschil tussen de hoogste en de laagste aanpassing in een gemiddeld jaar.",
        ),
    )


def replacement(result: SolidarityResult) -> Chart:
    first, means = result.first_ratio, result.mean_ratio
    ages = ages_to_retirement(first.p50)
    series = [line for line in fan(ages, **vars(first)) if line.key != "mean"]
    if len(means):
        series.append(
            Series("later", Text("from 67 to 86", "van 67 tot 86"), ages_to_retirement(means), means, "second")
        )
    youngest = PERCENT(first.p50[0], 0)
    return Chart(
        title=Text("Now {age}: retires on {ratio} of salary", "Nu {age} jaar: begint met {ratio} van het loon")(
            age=int(ages[0]), ratio=youngest
        ),
        measure=Text("Pension at 67 over salary", "Pensioen op 67 gedeeld door loon"),
        x_name=_AGE_NOW,
        unit=PERCENT,
        series=tuple(series),
        tooltip=Text(
            "Someone who is {x} now retires on a median {p50} of salary: {p5} in bad weather, {p95} in good.",
            "Wie nu {x} is, begint bij verwacht weer met {p50} van het loon: {p5} bij slecht weer, {p95} bij goed.",
        ),
        gist=Gist(Text("The youngest shown", "De jongste in beeld"), youngest),
        note=Text(
            "'From 67 to 86' is the median of the average over those years, weighted by survival. More years ahead "
            "bring younger ages into view.",
            "'Van 67 tot 86' is de mediaan van het gemiddelde over die jaren, gewogen naar overleving. Meer jaren "
            "vooruit brengen jongere leeftijden in beeld.",
        ),
    )


def allocation(result: SolidarityResult) -> Chart:
    young, old = PERCENT(result.exposure[0], 0), PERCENT(result.exposure[-1], 0)
    return Chart(
        title=Text("Equities: {young} at 25, {old} from 67", "Aandelen: {young} op 25 jaar, {old} vanaf 67")(
            young=young, old=old
        ),
        measure=Text("Share of a member's capital", "Deel van het vermogen van een deelnemer"),
        x_name=Text("age", "leeftijd"),
        unit=PERCENT,
        series=(
            Series("exposure", Text("equities", "aandelen"), result.ages, result.exposure),
            Series("protection", Text("protection", "bescherming"), result.ages, result.protection, "second"),
        ),
        tooltip=Text(
            "At {x}, exposure to equities is {exposure} and protection is {protection}.",
            "Op {x} jaar is de blootstelling aan aandelen {exposure} en de bescherming {protection}.",
        ),
        gist=Gist(Text("Equities from 67", "Aandelen vanaf 67"), old),
        note=Text(
            "Together they can exceed 100%, because the fund borrows and uses swaps.",
            "Samen kunnen ze boven 100% uitkomen, doordat het fonds leent en swaps gebruikt.",
        ),
    )
