"""Membership files: checked by the number of members and their mean age."""

from wvp_core.base.language import Text
from wvp_core.base.units import COUNT, EURO, PLAIN
from wvp_core.basis.lives import START_YEAR
from wvp_core.facts.roll import Roll
from wvp_core.readers.kinds import MEMBERS

from ...charts.spec import Chart, Gist, Series
from ..preview import Fact, Preview, Section

_MEMBERS = Text("Members", "Deelnemers")
_MEAN_AGE = Text("Mean age", "Gemiddelde leeftijd")
_MEAN_AGE_IN = Text("Mean age in {year}", "Gemiddelde leeftijd in {year}")
_MEAN_PAYOUT = Text("Mean payout a month", "Gemiddelde uitkering per maand")
_YEARS = Text("{number} years", "{number} jaar")
_TITLE = Text("The members by age", "De deelnemers naar leeftijd")
_TITLE_IN = Text("The members by age in {year}", "De deelnemers naar leeftijd in {year}")


def _preview(roll: Roll) -> Preview:
    age_label = _MEAN_AGE_IN(year=START_YEAR) if roll.by_birth else _MEAN_AGE
    facts = [
        Fact("members", _MEMBERS, COUNT(roll.size)),
        Fact("mean_age", age_label, _YEARS(number=PLAIN(roll.mean_age(START_YEAR), 1))),
    ]
    if roll.mean_payout is not None:
        facts.append(Fact("mean_payout", _MEAN_PAYOUT, EURO(roll.mean_payout)))
    ages = roll.ages(START_YEAR).astype(float)
    rising = ages.argsort()
    chart = Chart(
        title=_TITLE_IN(year=START_YEAR) if roll.by_birth else _TITLE,
        measure=Text("Number of members", "Aantal deelnemers"),
        x_name=Text("age", "leeftijd"),
        unit=COUNT,
        series=(Series("members", Text("members", "deelnemers"), ages[rising], roll.counts[rising], "bars"),),
        tooltip=Text("Members aged {x}: {members}.", "Deelnemers van {x} jaar: {members}."),
        gist=Gist(facts[0].label, facts[0].value),
    )
    return Preview(facts, roll.remarks, chart)


MEMBERSHIPS = Section(
    kind=MEMBERS,
    title=Text("Members", "Deelnemers"),
    takes=Text(
        "Numbers by age, or a row per member with a date of birth; with or without payouts. Only totals are kept.",
        "Aantallen per leeftijd, of een rij per deelnemer met geboortedatum; met of zonder uitkering. "
        "Alleen totalen worden bewaard.",
    ),
    preview=_preview,
    template=Text("members-template", "sjabloon-deelnemers"),
)
