"""Holds a contract against the rules of `law`. The checks are indicative, not legal advice."""

import math

import numpy as np

from ... import law
from ...base.arrays import Floats
from ...base.language import Text
from ...base.roots import solve_rising
from ...base.units import FINE_PERCENT, PERCENT, told_apart
from ...declare.results import Verdict
from ...pension import legal_checks as checks
from ...scenarios.interface import ScenarioSet
from .inputs import SolidarityInputs
from .population import CAREER, Population
from .records import Record

_FLAT_RATES = (-0.5, 1.0)

_CREDITS_WHAT_IT_HOLDS = Text(
    "The protection that members are credited is what the fund's bonds and swaps earn.",
    "Het beschermingsrendement dat deelnemers krijgen, is wat de obligaties en swaps van het fonds opleveren.",
)
_INDIRECT = Text(
    "Forbidden: the law does not allow crediting a protection against inflation that the fund does not hold "
    "(Netspar 243, section 3).",
    "Verboden: de wet staat niet toe een bescherming tegen inflatie bij te schrijven waarin het fonds niet belegt "
    "(Netspar 243, hoofdstuk 3).",
)
_NO_RESERVE = Text(
    "This plan puts no reserve to use against inflation.", "Dit plan zet geen reserve in tegen inflatie."
)
_UNEXPECTED_ONLY = Text(
    "The reserve makes up for unexpected changes in inflation and real interest rates, not for expected inflation.",
    "De reserve vangt onverwachte veranderingen in inflatie en reële rente op, niet de verwachte inflatie.",
)
_DOUBTFUL = Text(
    "Doubtful: this reserve makes up for any loss of purchasing power, but it may cover unexpected inflation only "
    "(Netspar 243, appendix C).",
    "Twijfelachtig: deze reserve vult elk koopkrachtverlies aan, maar zij mag alleen onverwachte inflatie dekken "
    "(Netspar 243, appendix C).",
)
_RESERVE_SIZE = Text(
    "The reserve can hold {value} of the assets; the law allows {limit} ({source}).",
    "De reserve kan {value} van het vermogen bevatten; de wet staat {limit} toe ({source}).",
)
_RESERVE_FILL = Text(
    "The reserve takes {value} of a positive excess return; the law allows {limit} ({source}).",
    "De reserve krijgt {value} van een positief overrendement; de wet staat {limit} toe ({source}).",
)
_EQUITIES = Text(
    "The highest exposure to equities of any age is {value}; the law allows {limit} ({source}).",
    "De hoogste blootstelling aan aandelen van een leeftijd is {value}; de wet staat {limit} toe ({source}).",
)
_CEILING = Text(
    "The pension counts on up to {markup} a year above the risk-free rate. At an interest rate of {rate}, the legal "
    "ceiling is {limit} ({source}).",
    "Het pensioen rekent op ten hoogste {markup} per jaar boven de risicovrije rente. Bij een rente van "
    "{rate} is het wettelijk plafond {limit} ({source}).",
)
_SUPPORT = Text(
    "The pension counts on up to {markup} a year above the risk-free rate, and retirees' equities are expected to "
    "earn {limit} ({source}).",
    "Het pensioen rekent op ten hoogste {markup} per jaar boven de risicovrije rente, en de aandelen van "
    "gepensioneerden leveren naar verwachting {limit} op ({source}).",
)
_SUPPORT_BY_STATUTE = Text(
    "The pension counts on up to {markup} a year above the risk-free rate. At the equity return that the law "
    "prescribes, retirees' equities earn {limit} ({source}).",
    "Het pensioen rekent op ten hoogste {markup} per jaar boven de risicovrije rente. Bij het wettelijke "
    "aandelenrendement leveren de aandelen van gepensioneerden {limit} op ({source}).",
)
_NEVER_NEGATIVE = Text(
    "No capital falls below zero in any scenario ({source}).",
    "In geen enkel scenario zakt een vermogen onder nul ({source}).",
)
_MADE_UP = Text(
    "In {count} of the scenarios a capital would fall below zero. That is not allowed, so the reserve or the other "
    "members make it up ({source}).",
    "In {count} van de scenario's zou een vermogen onder nul zakken. Dat mag niet, dus de reserve of de andere "
    "deelnemers passen bij ({source}).",
)


def legal_checks(
    contract: SolidarityInputs, population: Population, scenarios: ScenarioSet, record: Record
) -> dict[str, Verdict]:
    indirect = contract.steering == "real_indirect"
    rescues, source = int(record["rescued"].sum()), law.NO_NEGATIVE_CAPITAL_SOURCE
    premium = contract.sharpe * contract.volatility if contract.built_in else float(record["premium"].mean())
    retired = population.exposure(contract)[CAREER:]
    return {
        "protection": Verdict(not indirect, _INDIRECT if indirect else _CREDITS_WHAT_IT_HOLDS),
        **_markup(contract, population, scenarios.chunk(0, 1), premium),
        **_reserve(contract),
        "equity_limit": _within(
            max(contract.young_exposure, contract.retired_exposure), law.HIGHEST_EQUITY_SHARE, _EQUITIES
        ),
        "no_rising_risk": checks.no_rising_risk(retired, retired),
        "capital_floor": Verdict(
            True, (_MADE_UP if rescues else _NEVER_NEGATIVE)(count=rescues, source=source), caution=rescues > 0
        ),
    }


def _within(value: float, rule: law.Rule, sentence: Text) -> Verdict:
    holds = value <= rule.value + checks.NEGLIGIBLE
    shown = PERCENT.exact(value) if holds else told_apart(value, rule.value, PERCENT)[0]
    reason = sentence(value=shown, limit=PERCENT.exact(rule.value), source=rule.source)
    return Verdict(holds, reason)


def _reserve(contract: SolidarityInputs) -> dict[str, Verdict]:
    if not contract.has_reserve:
        return dict.fromkeys(("reserve_use", "reserve_size", "reserve_fill"), Verdict(True, _NO_RESERVE))
    doubtful = contract.reserve in ("any_real_fall", "next_payout")
    return {
        "reserve_use": Verdict(None, _DOUBTFUL) if doubtful else Verdict(True, _UNEXPECTED_ONLY),
        "reserve_size": _within(max(contract.reserve_start, contract.reserve_cap), law.LARGEST_RESERVE, _RESERVE_SIZE),
        "reserve_fill": _within(contract.reserve_fill, law.HIGHEST_RESERVE_FILL, _RESERVE_FILL),
    }


def _markup(
    contract: SolidarityInputs, population: Population, first: ScenarioSet, premium: float
) -> dict[str, Verdict]:
    """What is tested is the projection return above the opening nominal forward rate, at its highest horizon."""
    horizons = len(population.retirees)
    nominal = first.nominal_prices(0, horizons)[:, 0]
    over_nominal = first.real_prices(0, horizons)[:, 0] / nominal if contract.steers_real else np.ones(horizons)
    markup = float((over_nominal[:-1] / over_nominal[1:]).max()) / contract.planned_growth - 1
    rate = _flat_rate(population.retirees, nominal)
    supported = law.supported_premium(premium, contract.equity_parameter, rate)

    def held_against(limit: float, sentence: Text) -> Verdict:
        holds = markup <= limit + checks.NEGLIGIBLE
        shown, most = told_apart(min(markup, limit) if holds else markup, limit, FINE_PERCENT, differ=not holds)
        return Verdict(holds, sentence(markup=shown, limit=most, source=law.CEILING_SHARE.source))

    return {
        "decline_ceiling": held_against(
            law.decline_ceiling(contract.equity_parameter, rate), _CEILING(rate=FINE_PERCENT(rate))
        ),
        "decline_supported": held_against(
            contract.retired_exposure * supported, _SUPPORT_BY_STATUTE if supported < premium else _SUPPORT
        ),
    }


def _flat_rate(alive: Floats, prices: Floats) -> float:
    """The one annual rate at which a level pension from 67 costs what it does on the curve."""
    horizons = np.arange(len(alive), dtype=np.float64)
    target = -math.log(alive @ prices)
    return solve_rising(lambda rate: -math.log(alive @ (1 + rate) ** -horizons), target, *_FLAT_RATES)
