"""Indexation by funding ratio, and the future indexation that the FTK reserves for."""

from dataclasses import replace

import numpy as np

from wvp_core.base.language import Text
from wvp_core.base.units import PERCENT
from wvp_core.basis.membership import NEW, STABLE
from wvp_core.inflation import IndexationResult

from ...charts.spec import Chart, Gist, Series

THIS_FUND = Text("This fund", "Dit fonds")
OLD_FUND = Text("Old fund", "Oud fonds")
YOUNG_FUND = Text("Young fund", "Jong fonds")
TRANSITION = Text("Transition FTK", "Transitie-FTK")


def by_ratio(result: IndexationResult) -> Chart:
    ratios, inputs = result.funding_ratios, result.inputs
    own = [Series("own", THIS_FUND, ratios, result.ftk_by_ratio, "fourth")] * (inputs.members not in (STABLE, NEW))
    return Chart(
        title=Text(
            "Full indexation takes a funding ratio of {ratio}",
            "Volledig indexeren vraagt een dekkingsgraad van {ratio}",
        )(ratio=PERCENT(result.full_from, 0)),
        measure=Text("Rise in pensions allowed this year", "Toegestane pensioenverhoging dit jaar"),
        x_name=Text("funding ratio", "dekkingsgraad"),
        unit=PERCENT,
        x_unit=replace(PERCENT, decimals=0),
        series=(
            Series("old", OLD_FUND, ratios, result.old_fund_by_ratio),
            Series("young", YOUNG_FUND, ratios, result.young_fund_by_ratio, "second"),
            Series("transition", TRANSITION, ratios, result.transition_by_ratio, "third"),
            *own,
            Series("now", Text("now", "nu"), np.array([inputs.funding_ratio]), np.array([result.ftk]), "point"),
        ),
        tooltip=Text(
            "At {x} the FTK allows an old fund {old} and a young fund {young}; the transition FTK allows {transition}.",
            "Bij {x} mag een oud fonds onder het FTK {old} en een jong fonds {young}; het transitie-FTK staat "
            "{transition} toe.",
        ),
        gist=Gist(Text("Full indexation from", "Volledige indexatie vanaf"), PERCENT(result.full_from, 0)),
        end_values=False,
        note=Text(
            "A young fund has more years of indexation ahead, and must reserve more for them.",
            "Een jong fonds heeft meer jaren indexatie voor de boeg, en moet daar meer voor reserveren.",
        ),
    )


def ahead(result: IndexationResult) -> Chart:
    years = np.arange(len(result.expected_inflation), dtype=np.float64)
    now, later = PERCENT(result.ftk), PERCENT(result.lasting_indexation[-1])
    return Chart(
        title=Text("Room for {now} now and {later} later", "Ruimte voor {now} nu en {later} later")(
            now=now, later=later
        ),
        measure=Text("Percent per year, for this fund", "Procent per jaar, voor dit fonds"),
        x_name=Text("years from now", "jaren vanaf nu"),
        unit=PERCENT,
        series=(
            Series("indexation", Text("indexation", "indexatie"), years, result.lasting_indexation),
            Series("inflation", Text("inflation", "inflatie"), years, result.expected_inflation, "second"),
        ),
        tooltip=Text(
            "For year {x} the fund expects {inflation} inflation and reserves for {indexation} indexation.",
            "Voor jaar {x} verwacht het fonds {inflation} inflatie en reserveert het voor {indexation} indexatie.",
        ),
        gist=Gist(Text("Indexation now", "Indexatie nu"), now),
        note=Text(
            "The FTK asks that the same share of inflation can be made up every year.",
            "Het FTK eist dat elk jaar hetzelfde deel van de inflatie kan worden goedgemaakt.",
        ),
    )
