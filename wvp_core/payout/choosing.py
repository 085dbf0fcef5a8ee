"""What the map of plans and the best plan share: the user's own plan, and how one plan is measured."""

from dataclasses import dataclass, replace
from typing import Any, Self, TypeVar

from ..base.arrays import Floats
from ..base.language import Text
from ..declare.results import Verdict
from ..pension.plan_checks import legal_checks
from .payout.basis import Basis, basis_of
from .payout.inputs import PayoutInputs
from .payout.outlook import closed_form
from .payout.plan import judged_plan, solve_plan
from .payout.risk_attitude import RiskAttitude, risk_attitude
from .payout.risk_link import follower_value
from .payout.simulation import simulate
from .payout.study import PAYOUT

_NOT_SIMULATED = Text("Nothing is simulated here.", "Hier wordt niets gesimuleerd.")
_BY_FORMULAS = Text(
    "So many plans are not simulated. The first pension and the legal checks are those of the simulation; the risks "
    "come from the formulas, and can differ from those on the Payout page, most of all with much risk.",
    "Zoveel plannen worden niet gesimuleerd. De aanvangsuitkering en de wettelijke toetsen zijn die van de "
    "simulatie; de risico's komen uit de formules en kunnen afwijken van de pagina Uitkering, vooral bij veel risico.",
)
_NO_INFLATION_RISK = Text(
    "Purchasing power here follows the set's median inflation. The risk of higher inflation is left out, so bad "
    "weather can look much milder than on the Payout page.",
    "De koopkracht volgt hier de mediane inflatie van de set. Het risico van hogere inflatie telt niet mee, dus slecht "
    "weer kan veel milder lijken dan op de pagina Uitkering.",
)


class ChoosingInputs(PayoutInputs):
    """The user's own plan. Its other inputs hold for every plan that it is set against."""

    def idle(self) -> dict[str, Text]:
        return self.idle_for_all() | ({} if self.uses_set else dict.fromkeys(("scenarios", "seed"), _NOT_SIMULATED))

    def idle_for_all(self) -> dict[str, Text]:
        """The other plans do spread and do hold equities, whatever this one does."""
        return PayoutInputs.idle(self.model_copy(update={"smoothing": 2, self.driver: 1.0}))


ChoosingT = TypeVar("ChoosingT", bound=ChoosingInputs)


@dataclass(frozen=True, kw_only=True, eq=False)
class Measures(RiskAttitude):
    """One plan, under the names of `Grid`."""

    smoothing: int
    exposure: float
    first_payout: float
    last_p5: float
    reported_p5: float
    # For every year, so that the plan can be reported in another.
    p5: Floats

    def reported_in(self, year: int) -> Self:
        return replace(self, reported_p5=float(self.p5[year]))

    def named(self) -> dict[str, Any]:
        return {name: value for name, value in vars(self).items() if name != "p5"}


def formula_basis(inputs: PayoutInputs) -> Basis:
    """The formulas know one price level, so a scenario set gives its median."""
    basis = basis_of(inputs)
    # Without a set, the remarks on the number of scenarios do not apply.
    remarks = basis.remarks if inputs.uses_set else basis.survival.remarks
    if inputs.simulated:
        remarks = (*remarks, _BY_FORMULAS)
    if basis.price_level.ndim > 1:
        remarks = (*remarks, _NO_INFLATION_RISK)
    return replace(basis, price_level=basis.median_price_level, remarks=remarks)


def measured(
    inputs: ChoosingT, basis: Basis, *, simulated: bool = False
) -> tuple[ChoosingT, Measures, dict[str, Verdict]]:
    """The inputs with their follower filled in, the plan's measures and its legal checks."""
    plan = solve_plan(inputs, basis)
    outlook = simulate(inputs, basis, plan) if simulated else closed_form(plan, basis)
    measures = Measures(
        smoothing=inputs.smoothing,
        exposure=float(plan.exposure[0]),
        first_payout=plan.first_payout,
        last_p5=float(outlook.p5[basis.survival.years_with_many_alive - 1]),
        reported_p5=float(outlook.p5[inputs.span(basis.survival).year_of(inputs.report_age)]),
        p5=outlook.p5,
        **vars(risk_attitude(outlook, basis.survival)),
    )
    used = inputs.model_copy(update=dict.fromkeys(inputs.followers(), follower_value(inputs, plan)))
    return used, measures, legal_checks(inputs, judged_plan(inputs, basis, plan))


def is_long(inputs: PayoutInputs) -> bool:
    """Only reading a large scenario set takes time."""
    return inputs.uses_set and PAYOUT.is_long(inputs)
