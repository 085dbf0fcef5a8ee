"""The steps from a life table to what is paid: survival, the partner and monthly payment."""

from wvp_core.base.language import Text
from wvp_core.declare.fields import NONE

from ....pages.glossary import FACTOR, term
from .equations import Equation, Step
from .model import Model

_GROUPS = {"male": Text("men", "mannen"), "female": Text("women", "vrouwen"), "unisex": Text("all", "allen")}
WEIGHT_TERMS = {
    **{
        f"deaths_{group}": term(f"Chance of dying in the table, {who.en}", f"Sterftekans in de tafel, {who.nl}", FACTOR)
        for group, who in _GROUPS.items()
    },
    **{
        f"alive_{group}": term(f"Chance of being alive, {who.en}", f"Overlevingskans, {who.nl}", FACTOR)
        for group, who in _GROUPS.items()
    },
    "discount": term("Discount factor (v)", "Disconteringsfactor (v)", FACTOR),
    "rate_flow": term("Cash flow that gives the flat rate", "Kasstroom die de vlakke rente geeft", FACTOR),
    "with_partner": term("Paid to member or partner (ℓ)", "Uitgekeerd aan deelnemer of partner (ℓ)", FACTOR),
    "weight": term("Weight of the payment (e)", "Gewicht van de uitkering (e)", FACTOR),
}


def weight_steps(model: Model) -> list[Step]:
    return [*_survival(model), *_discounting(model), *_weights(model)]


def _survival(model: Model) -> list[Step]:
    workings = model.workings
    if not workings.deaths:
        return [Step("survival", Equation("", "p"), model.result.survival)]
    steps = []
    for group, deaths in workings.deaths.items():
        alive = Equation(
            f"{{previous_alive_{group}}}*(1-MIN([mortality_factor]*{{previous_deaths_{group}}},1))",
            "Π (1 − min(f qₓ, 1))",
        )
        steps += [
            Step(f"deaths_{group}", Equation("", "qₓ"), deaths),
            Step(f"alive_{group}", alive, workings.alive[group], start="value"),
        ]
    # Where one group's table ends sooner, its empty cells count as 0.
    total = "+".join(f"{{alive_{group}}}" for group in workings.deaths)
    return [*steps, Step("survival", Equation(f"({total})/{len(workings.deaths)}", "p"), model.result.survival)]


def _discounting(model: Model) -> list[Step]:
    discounts = model.workings.basis.discounts
    if model.inputs.curve == NONE:
        return [Step("discount", Equation("EXP(-[rate]*{horizon})", "v = exp(−r h)\n(16)"), discounts)]
    flow = Equation("{survival}-IF({horizon}=0,SUMPRODUCT({all_survival},{all_discount}),0)", "p, −Σ p v (h = 0)")
    return [
        Step("discount", Equation("", "v = (1 + y)^−h"), discounts),
        Step("rate_flow", flow, model.workings.rate_flows),
    ]


def _weights(model: Model) -> list[Step]:
    inputs, workings = model.inputs, model.workings
    if inputs.life_table == NONE:
        paid, a_year_on = Equation("{survival}", "ℓ = p"), "{with_partner}"
    else:
        paid = Equation("{survival}*(1+[partner_pension]*(1-{survival}))", "ℓ = p + b (1 − p) p")
        # The empty cell under the last row counts as 0.
        a_year_on = "{next_with_partner}"
    year, notation = ("*EXP(-[rate])", "exp(−r)") if inputs.curve == NONE else ("/(1+[rate])", "/ (1 + r)")
    weight = {
        "yearly": Equation("{with_partner}", "e = ℓ"),
        "monthly": Equation(f"(13*{{with_partner}}+11*{a_year_on}{year})/24", f"e = 13/24 ℓ +\n11/24 ℓ₊₁ {notation}"),
    }
    return [
        Step("with_partner", paid, workings.with_partner),
        Step("weight", weight[inputs.payments], workings.basis.weights),
    ]
