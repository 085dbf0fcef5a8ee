"""The charts of the saving years."""

import numpy as np

from wvp_core.base.language import Text
from wvp_core.base.units import PERCENT, Unit
from wvp_core.lifecycle import LifecycleResult
from wvp_core.lifecycle.lifecycle.outcomes import AMBITION

from ...charts.fan import AVERAGE, BAD_WEATHER, GOOD_WEATHER, MEDIAN
from ...charts.spec import Chart, Gist, Series, Zone

_WHOLE = Unit("%", scale=100)
_AGE = Text("age", "leeftijd")
_TRADITIONAL = Text("traditional", "traditioneel")


def distribution(result: LifecycleResult) -> Chart:
    spread = result.distribution
    own = Text("no floor", "geen ondergrens") if result.inputs.floor is None else Text("with floor", "met ondergrens")
    return Chart(
        title=Text(
            "The pension will be {low} to {high} of the base (90% chance)",
            "Het pensioen wordt {low} tot {high} van de grondslag (90% kans)",
        )(low=_WHOLE(result.p5), high=_WHOLE(result.p95)),
        measure=Text("Chance of each outcome, in steps of 5%", "Kans op elke uitkomst, in stappen van 5%"),
        x_name=Text("pension as a share of the base", "pensioen als deel van de grondslag"),
        x_unit=PERCENT,
        unit=PERCENT,
        series=(
            Series("chance", own, spread.ratio, spread.chance, "bars"),
            Series("traditional", _TRADITIONAL, spread.ratio, spread.traditional_chance, "second"),
        ),
        zone=Zone(Text("ambition", "ambitie"), *AMBITION),
        end_values=False,
        tooltip=Text(
            "A pension of about {x} has a chance of {chance}; in the traditional lifecycle {traditional}.",
            "Een pensioen van ongeveer {x} heeft een kans van {chance}; in de traditionele lifecycle {traditional}.",
        ),
        gist=Gist(Text("Pension in bad weather", "Pensioen bij slecht weer"), _WHOLE(result.p5)),
        note=Text(
            "The usual ambition is {low}–{high}. The chance of more than {end} is {own}; traditional {other}.",
            "De gangbare ambitie is {low}–{high}. De kans op meer dan {end} is {own}; traditioneel {other}.",
        )(
            low=_WHOLE.bare(AMBITION[0]),
            high=_WHOLE(AMBITION[1]),
            end=_WHOLE(spread.end),
            own=_WHOLE(spread.beyond),
            other=_WHOLE(spread.traditional_beyond),
        ),
    )


def exposure(result: LifecycleResult) -> Chart:
    ages = result.ages
    return Chart(
        title=Text(
            "On average {own} in equities; traditional {other}", "Gemiddeld {own} in aandelen; traditioneel {other}"
        )(own=_WHOLE(result.mean_exposure), other=_WHOLE(result.traditional_mean_exposure)),
        measure=Text("Share in equities", "Deel in aandelen"),
        x_name=_AGE,
        unit=_WHOLE,
        # A high exposure goes with both very good and very bad weather, so the edges are not named after either.
        series=(
            Series("p95", Text("high (95%)", "hoog (95%)"), ages, result.exposure_p95, "edge"),
            Series("mean", AVERAGE, ages, result.exposure_mean, "table_only"),
            Series("p50", Text("median", "mediaan"), ages, result.exposure_p50),
            Series("p5", Text("low (5%)", "laag (5%)"), ages, result.exposure_p5, "edge"),
            Series("traditional", _TRADITIONAL, ages, result.traditional_exposure, "second"),
        ),
        tooltip=Text(
            "At age {x} the exposure is {p50}, and in nine of ten scenarios between {p5} and {p95}. Traditional: "
            "{traditional}.",
            "Op {x} jaar is de blootstelling {p50}, en in negen van de tien scenario's tussen {p5} en {p95}. "
            "Traditioneel: {traditional}.",
        ),
        gist=Gist(Text("Average in equities", "Gemiddeld in aandelen"), _WHOLE(result.mean_exposure)),
        note=Text(
            "Once the floor is within reach, the margin above it sets the exposure.",
            "Zodra de ondergrens binnen bereik is, bepaalt de marge erboven het deel in aandelen.",
        ),
    )


def sweep(result: LifecycleResult) -> Chart:
    swept = result.sweep
    floors, picks = swept.floor, [{"floor": floor} for floor in swept.floor.tolist()]
    helps = swept.best_p5 > result.traditional.p5
    best = Series("best", Text("best", "beste"), np.array([swept.best_floor]), np.array([swept.best_p5]), "point")
    title = (
        Text("A floor of {floor} does best in bad weather", "Een ondergrens van {floor} is het best bij slecht weer")
        if helps
        else Text("None of these floors helps in bad weather", "Geen van deze ondergrenzen helpt bij slecht weer")
    )
    unlimited = Text("traditional (5%)", "traditioneel (5%)")
    return Chart(
        title=title(floor=_WHOLE(swept.best_floor)),
        measure=Text("Pension as a share of the pension base", "Pensioen als deel van de pensioengrondslag"),
        x_name=Text("floor (F)", "ondergrens (F)"),
        x_unit=_WHOLE,
        from_zero=False,
        unit=PERCENT,
        series=(
            Series("p95", GOOD_WEATHER, floors, swept.p95, "table_only"),
            Series("mean", AVERAGE, floors, swept.mean, "dashed"),
            Series("p50", MEDIAN, floors, swept.p50, picks=picks),
            Series("p5", BAD_WEATHER, floors, swept.p5, "edge"),
            Series("traditional", unlimited, floors, np.full_like(floors, result.traditional.p5), "reference"),
            *([best] if helps else []),
        ),
        tooltip=Text(
            "A floor of {x} gives {p5} in bad weather, a median of {p50} and an average of {mean}. Click to load it.",
            "Een ondergrens van {x} geeft {p5} bij slecht weer, een mediaan van {p50} en gemiddeld {mean}. Klik om "
            "haar te kiezen.",
        ),
        gist=Gist(Text("Best floor", "Beste ondergrens"), _WHOLE(swept.best_floor) if helps else Text("none", "geen")),
        note=Text(
            "Too low protects little; too high is seldom within reach. Click to load a floor.",
            "Te laag beschermt weinig; te hoog komt zelden binnen bereik. Klik om te kiezen.",
        ),
    )


def active(result: LifecycleResult) -> Chart:
    title = (
        Text("Without a floor the rule is never active", "Zonder ondergrens is de regel nooit actief")
        if result.inputs.floor is None
        else Text("The rule is active in {share} of the years", "De regel is in {share} van de jaren actief")
    )
    return Chart(
        title=title(share=_WHOLE(result.active_share)),
        measure=Text("Share of the scenarios", "Deel van de scenario's"),
        x_name=_AGE,
        unit=_WHOLE,
        series=(Series("active", Text("rule active", "regel actief"), result.ages, result.active_chance, "bars"),),
        tooltip=Text(
            "At age {x} the rule is active in {active} of the scenarios.",
            "Op {x} jaar is de regel in {active} van de scenario's actief.",
        ),
        gist=Gist(Text("Years with the rule active", "Jaren met de regel actief"), _WHOLE(result.active_share)),
        note=Text(
            "It is active when capital and future contributions can buy at least the floor.",
            "Hij is actief als vermogen en toekomstige premies minstens de ondergrens kunnen kopen.",
        ),
    )
