"""The books of one contract in a chunk of scenarios: each cohort's capital, and the reserve."""

import numpy as np

from ...base.arrays import Floats, share
from .inputs import SolidarityInputs
from .market import Moment, Year
from .population import AMBITION, CAREER, Population


class Books:
    """`capital` is (ages, scenarios), of whole cohorts; `pensions` is (ages from 67, scenarios), per member.

    A year is `pay` and then `credit`. The flags say in which scenarios something has happened so far.
    """

    def __init__(self, contract: SolidarityInputs, population: Population, opening: Moment) -> None:
        self._contract = contract
        self._retirees = population.retirees[:, None]
        # The last age draws all that it has, so it invests nothing.
        self._exposure = population.exposure(contract)[:-1]
        self._protection = population.protection(contract)[:-1]
        self._indexed = np.clip(1 - self._exposure, 0, self._protection)

        self.capital = AMBITION * population.service[:, None] * opening.values(1.0, real=False)
        taken = contract.reserve_start if contract.has_reserve else 0.0
        self.reserve: Floats = taken * self.capital.sum(axis=0)
        self.capital *= 1 - taken
        self.pensions = np.zeros_like(self.capital[CAREER:])
        self.ran_empty, self.rescued, self.insolvent = np.zeros((3, len(self.reserve)), dtype=bool)
        self._price_rise: Floats | None = None

    @property
    def reserve_share(self) -> Floats:
        return share(self.reserve, self.reserve + self.capital.sum(axis=0))

    def pay(self, now: Moment) -> None:
        """Workers pay in, and retirees draw capital / Σ p_h k^h price(h)."""
        contract = self._contract
        self.capital[:CAREER] += contract.contribution * now.price_level
        pensions = self.capital[CAREER:] / now.values(contract.planned_growth, real=contract.steers_real)[CAREER:]
        self.capital[CAREER:-1] -= pensions[:-1] * self._retirees[:-1]
        self.capital[-1] = 0
        if contract.reserve == "next_payout" and self._price_rise is not None:
            lacking = np.maximum(self.pensions[:-1] * self._price_rise - pensions[1:], 0)
            pensions[1:] += lacking * self._draw(self._retirees[1:, 0] @ lacking)
        self.pensions = pensions

    def credit(self, year: Year) -> None:
        """Credits the protection and excess returns, settles with the reserve, and makes everyone a year older."""
        invested = self.capital[:-1]
        older = np.empty_like(self.capital)
        older[0] = 0
        grown = older[1:]

        np.multiply(self._protected_growth(year), invested, out=grown)
        at_risk = self._exposure @ invested
        excess = at_risk * (year.equity - year.cash) + self._mismatch(invested, year)
        assets = grown.sum(axis=0) + excess
        self.insolvent |= assets < 0
        if self._contract.has_reserve:
            excess -= self._fill_reserve(excess, assets, invested.sum(axis=0))
        shared = np.outer(self._exposure, excess / at_risk)
        shared *= invested
        grown += shared

        if self._contract.reserve in ("all_payouts", "any_real_fall"):
            lacking = np.maximum(self._shortfall(invested[CAREER:], grown[CAREER:], year), 0)
            grown[CAREER:] += lacking * self._draw(lacking.sum(axis=0))
        if grown.min() < 0:
            self._clear_debts(grown)
        self.capital, self._price_rise = older, year.price_rise

    def _protected_growth(self, year: Year) -> Floats:
        """cash + b (credited protection − cash). The direct portfolio is the nominal match plus l/b indexed gains."""
        steering = self._contract.steering
        growth = year.match(self._contract.planned_growth, real=steering == "real_indirect") - year.cash
        growth *= self._protection[:, None]
        growth += year.cash
        if steering in ("real_direct", "long_run"):
            growth += np.outer(self._indexed, year.indexed_gain)
        return growth

    def _mismatch(self, invested: Floats, year: Year) -> Floats | float:
        """Σ capital · b · (held − credited), which only indirect real protection has."""
        if self._contract.steering != "real_indirect":
            return 0.0
        growth = self._contract.planned_growth
        gap = year.match(growth, real=False) - year.match(growth, real=True)
        gap *= invested
        mismatch: Floats = self._protection @ gap + self._indexed @ invested * year.indexed_gain
        return mismatch

    def _shortfall(self, invested: Floats, grown: Floats, year: Year) -> Floats:
        """What the reserve is to add to the retirees' capital, where that is positive."""
        contract = self._contract
        if contract.reserve == "all_payouts":
            return invested * self._indexed_shortfall(year)
        return invested * year.match(contract.planned_growth, real=True)[CAREER:] * (1 + contract.markup) - grown

    def _indexed_shortfall(self, year: Year) -> Floats:
        """The retirees' indexed match minus their credited protection."""
        growth, steering = self._contract.planned_growth, self._contract.steering
        credited = year.match(growth, real=steering == "real_indirect")[CAREER:]
        if steering in ("real_direct", "long_run"):
            credited = credited + np.outer(share(self._indexed, self._protection)[CAREER:], year.indexed_gain)
        return year.match(growth, real=True)[CAREER:] - credited

    def _fill_reserve(self, excess: Floats, assets: Floats, invested: Floats) -> Floats:
        """Grows the reserve with the fund, and returns what it takes of the excess return: negative above the cap."""
        assets = np.maximum(assets, 0)
        grown = self.reserve * assets / invested
        room = self._contract.reserve_cap * (assets + grown) - grown
        taken: Floats = np.minimum(self._contract.reserve_fill * np.maximum(excess, 0), room)
        self.reserve = np.maximum(grown + taken, 0)
        return taken

    def _draw(self, claims: Floats) -> Floats:
        """Takes the claims from the reserve, and returns the part of them that it could meet."""
        paid = np.minimum(claims, self.reserve)
        self.reserve = self.reserve - paid
        self.ran_empty |= self.reserve == 0
        return share(paid, claims)

    def _clear_debts(self, capital: Floats) -> None:
        """A negative capital becomes zero, at the cost of the reserve and then of all other capital."""
        debts = -np.minimum(capital, 0).sum(axis=0)
        np.maximum(capital, 0, out=capital)
        self.rescued |= debts > 0
        left = debts * (1 - self._draw(debts))
        capital *= np.maximum(1 - share(left, capital.sum(axis=0)), 0)
