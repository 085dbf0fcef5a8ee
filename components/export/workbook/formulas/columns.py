"""The closed form as steps, each a column with a formula for every payment."""

import numpy as np

from wvp_core.base.units import PLAIN
from wvp_core.facts.mortality import FEW_ALIVE

from ....pages.glossary import FACTOR, Term, term
from ....pages.payout.terms import GLOSSARY as PAYOUT
from . import equations
from .equations import Equation, Step
from .model import Model
from .weights import WEIGHT_TERMS, weight_steps

_OWN_TERMS = {
    "horizon": term("Payment h, year t", "Uitkering h, jaar t", PLAIN),
    **WEIGHT_TERMS,
    "exposure": term("Long-term exposure (ω)", "Risico op lange termijn (ω)"),
    "gain": term("Expected extra return so far (G)", "Verwacht extra rendement tot dan (G)"),
    "level_decline": term("Decline that keeps the average level", "Daling die het gemiddelde vlak houdt"),
    "supported_decline": term("Decline that the law counts as earned", "Daling die wettelijk is terugverdiend"),
    "drop": term("Decline and markup so far (D)", "Daling en opslag tot dan (D)"),
    "cost": term("Price of €1 of first pension (c)", "Prijs van € 1 aanvangsuitkering (c)", FACTOR),
    "spread": term("Standard deviation of the logarithm (s)", "Standaardafwijking van de logaritme (s)"),
    "price_level": term("Price level (I)", "Prijspeil (I)", FACTOR),
    "over_guaranteed": term("Median over guaranteed", "Verwacht weer gedeeld door vaste uitkering"),
    "gap_to_median": term("Bad weather under the median", "Achterstand slecht weer"),
    "median_change": term("Yearly change of the median's logarithm", "Verandering per jaar van de log-mediaan"),
    "counted_change": term("That change while 2% are alive", "Die verandering zolang 2% leeft"),
    "capacity_check": term("Check: Λ from the pots", "Controle: Λ uit de potjes"),
}
# Under this spread an outcome is certain, and a smaller change is rounding.
_CHANCE = "IF({spread}>1E-10,NORMSDIST(-{centre}/{spread}),IF({centre}<-1E-10,1,0))"


def term_of(key: str) -> Term:
    return _OWN_TERMS.get(key) or PAYOUT.term(key)


def steps_of(model: Model) -> list[Step]:
    """A step without a formula is held fixed."""
    return [*_plan(model), *_payments(model), *_risks(model)]


def _plan(model: Model) -> list[Step]:
    inputs, result, workings = model.inputs, model.result, model.workings
    plan = workings.plan
    return [
        Step("horizon", Equation("", "h, t"), np.arange(model.payments, dtype=np.float64)),
        *weight_steps(model),
        Step("absorption", equations.ABSORPTION[inputs.smoothing_shape], result.absorption, first=1),
        Step("recovery_capacity", Equation("{capacity}", "Λ = Σ q V / Σ V\n(21)"), plan.capacity),
        Step("equity_share", equations.equity_share(inputs, model.payments), plan.equity_share),
        Step("exposure", equations.exposure(inputs), plan.exposure),
        Step("gain", Equation("[premium]*SUM({exposures})", "G = λσ Σ q ω\n(29)"), plan.gain, start="value"),
        Step("level_decline", equations.LEVEL_DECLINE, plan.level_decline, first=1),
        Step("supported_decline", equations.SUPPORTED_DECLINE, plan.supported_decline, first=1),
        Step("decline", equations.DECLINE[inputs.decline_rule], plan.decline, first=1),
        Step("drop", equations.DROP, plan.drop, start="value"),
        Step("cost", equations.COST, workings.cost),
    ]


def _payments(model: Model) -> list[Step]:
    result, workings = model.result, model.workings
    spread = Equation("[volatility]*SQRT(SUMSQ({exposures}))", "s = σ √Σ (q ω)²\n(35), (36)")
    prices = Equation("(1+[inflation])^{horizon}", "I = (1 + π)^h") if model.inputs.real else Equation("1", "I = 1")
    mean = Equation("[first_payout]*EXP({gain}-{drop})/{price_level}", "P exp(G − D) / I\n(29)")
    return [
        Step("spread", spread, workings.spread, start="value"),
        Step("price_level", prices, workings.basis.price_level),
        Step("mean", mean, result.mean),
        Step("p50", Equation("{mean}*EXP(-({spread}^2)/2)", "M = P exp(G − D − s²/2) / I"), result.p50),
        Step("p5", Equation("{p50}*EXP(-[quantile_z]*{spread})", "M exp(−z s)"), result.p5),
        Step("p95", Equation("{p50}*EXP([quantile_z]*{spread})", "M exp(z s)"), result.p95),
        Step("guaranteed", Equation("[guaranteed_payout]/{price_level}", "F = F₀ / I"), result.guaranteed),
    ]


def _risks(model: Model) -> list[Step]:
    result, workings = model.result, model.workings
    below = Equation(_CHANCE.format(spread="{spread}", centre="LN({over_guaranteed})"), "Φ(−ln(M / F) / s)")
    swing = Equation("[volatility]*SQRT(SUMXMY2({exposures},{previous_exposures}))", "u = σ √Σ (Δq ω)²")
    bad = Equation("EXP({median_change}-[quantile_z]*{change_volatility})-1", "exp(μ − z u) − 1")
    cut = Equation(_CHANCE.format(spread="{change_volatility}", centre="{median_change}"), "Φ(−μ / u)")
    counted = Equation(f"IF(OR({{horizon}}=1,{{survival}}>={FEW_ALIVE}),{{bad_weather_change}},0)", "p ≥ 2%")
    surprise = Equation("{second_absorption}*{exposure}*[volatility]", "q₁ ω σ\n(24)")
    check = Equation("{capacity_of_pots}", "Σ q V / Σ V\n(21)")
    return [
        Step("over_guaranteed", Equation("{p50}/{guaranteed}", "M / F"), workings.median_over_guaranteed),
        Step("below_guaranteed_chance", below, result.below_guaranteed_chance),
        Step("gap_to_median", Equation("1-{p5}/{p50}", "1 − exp(−z s)"), workings.gap_to_median),
        Step("median_change", Equation("LN({p50}/{previous_p50})", "μ = Δ ln M"), workings.median_change, first=1),
        Step("change_volatility", swing, result.change_volatility, first=1),
        Step("bad_weather_change", bad, result.bad_weather_change, first=1),
        Step("counted_change", counted, workings.counted_change, first=1),
        Step("cut_chance", cut, result.cut_chance, first=1),
        Step("adjustment_volatility", surprise, result.adjustment_volatility),
        Step("n_duration", Equation("[smoothing]*{recovery_capacity}", "N Λ\n(39)"), result.n_duration),
        *([Step("capacity_check", check, workings.plan.capacity[: model.circular_years])] * bool(model.circular_years)),
    ]
