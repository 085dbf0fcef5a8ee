"""The scheme written out, with a whole plan for every cohort. It shares no books with the product."""

from dataclasses import dataclass

import numpy as np

from wvp_core.scenarios.returns import matching_growth
from wvp_core.scheme.pool import pool_of


@dataclass
class Cohort:
    age: int
    # (horizons, scenarios).
    plan: np.ndarray
    received: list


class PlainScheme:
    """`followed` maps today's age to a cohort with a euro of capital, which weighs nothing in the pool."""

    def __init__(self, inputs):
        self.inputs, self.pool = inputs, pool_of(inputs)
        years = self.pool.years(young=True)
        self.set = inputs.scenarios_over(years - 1)
        self.h = np.arange(len(self.pool.weights) + 11)[:, None]
        self.q = np.minimum(self.h, inputs.smoothing) / inputs.smoothing
        self.fresh = np.ones(self.set.count) * (
            1 / np.cumprod(1 + self.q * inputs.fixed_decline, axis=0)
            if inputs.flexible
            else (1 + inputs.markup) ** -self.h.astype(float)
        )
        self.shape = self.fresh.copy()
        self.equity = 1 + self.set.equity_returns(years - 1)
        self.index = np.cumprod(np.vstack([np.ones(self.set.count), 1 + self.set.inflation(years - 1)]), axis=0)
        self.reserve_share, self.spreading_capital, self.real_pension = [], [], {}
        self.open()
        for year in range(years):
            if year:
                self.invest(year - 1)
                self.spread()
                self.admit(year)
            self.reserve_share.append(self.R / (self.V + self.R))
            fresh = sum(self.worth(c.age, self.fresh * c.plan[0]) for c in self.cohorts)
            self.spreading_capital.append(self.V / fresh - 1)
            self.pay()

    def e(self, age):
        weights = self.pool.weights[age - self.pool.cohorts.first_age :]
        return np.append(weights, np.zeros(len(self.h) - len(weights)))[:, None]

    def loaded(self, prices):
        return prices * (1 + self.inputs.costs) ** self.h

    def worth(self, age, plan):
        return (self.e(age) * plan * self.prices).sum(axis=0)

    def owed(self):
        return sum(self.worth(c.age, c.plan) for c in self.cohorts)

    def everyone(self):
        return [*self.cohorts, *self.followed.values()]

    def buy(self, age, money, price):
        shape = self.shape if self.inputs.method == "equal_steps" else self.fresh
        return Cohort(age, shape * money / (price * self.worth(age, shape)), [])

    def follow(self, age_today, year, money, price):
        age = age_today + year
        self.followed[age_today] = self.buy(age, money, price)
        self.real_pension[age_today] = 1 / (self.e(age) * self.loaded(self.set.real_prices(year, len(self.h)))).sum(0)

    def open(self):
        inputs, pool = self.inputs, self.pool
        self.prices = self.loaded(self.set.nominal_prices(0, len(self.h)))
        self.capitals = {
            age: payout * self.worth(age, 1) / pool.cohorts.alive[age - pool.cohorts.first_age]
            for age, payout in zip(pool.ages.tolist(), pool.payouts, strict=True)
        }
        kept, price = 1 - inputs.reserve_start, 1 + inputs.spreading_start * (inputs.method == "memoryless")
        self.V, self.R = (share * sum(self.capitals.values()) for share in (kept, inputs.reserve_start))
        self.cohorts = [self.buy(age, kept * capital, price) for age, capital in self.capitals.items()]
        self.followed = {}
        for age in range(67, 93, 5):
            self.follow(age, 0, kept, price)

    def admit(self, year):
        inputs, price = self.inputs, self.V / self.owed()
        if not inputs.inflow:
            return
        age = min((age for age in self.capitals if age >= 67), default=max(self.capitals))
        capital = inputs.inflow * self.capitals[age] * self.index[year]
        self.R = self.R + inputs.reserve_entry * capital
        self.V = self.V + (1 - inputs.reserve_entry) * capital
        self.cohorts.append(self.buy(age, (1 - inputs.reserve_entry) * capital, price))
        if year in (5, 10, 15, 20):
            self.follow(67 - year, year, (1 - inputs.reserve_entry) * self.index[year], price)

    def pay(self):
        def shortfall(cohort):
            return np.maximum(cohort.received[-1] - cohort.plan[0], 0) if cohort.received else np.zeros_like(self.V)

        cost = sum(self.e(c.age)[0] * shortfall(c) for c in self.cohorts)
        allowed = self.inputs.reserve_draw * self.R
        made_up = np.divide(allowed, cost, out=1.0 * (allowed > 0), where=cost > allowed)
        self.V = self.V - sum(self.e(c.age)[0] * c.plan[0] for c in self.cohorts)
        self.R = self.R - made_up * cost
        for cohort in self.everyone():
            cohort.received.append(cohort.plan[0] + made_up * shortfall(cohort))

    def invest(self, year):
        inputs = self.inputs
        opening, closing = (self.set.nominal_prices(t, len(self.h)) for t in (year, year + 1))
        payments = self.loaded(sum(self.e(c.age) * c.plan for c in self.cohorts))
        match, cash = np.diag(matching_growth(payments.T, opening, closing)), 1 / opening[1]
        g = np.maximum(cash + inputs.hedge * (match - cash) + inputs.equity_share * (self.equity[year] - cash), 0.01)
        fill = inputs.reserve_fill * np.maximum(g - match, 0) / (1 + inputs.costs) * self.V
        self.V, self.R = self.V * g / (1 + inputs.costs) - fill, self.R * g / (1 + inputs.costs) + fill
        above = np.maximum(self.R - inputs.reserve_cap * (self.V + self.R), 0)
        self.V, self.R = self.V + above, self.R - above

        for cohort in self.everyone():
            cohort.age, cohort.plan = cohort.age + 1, self.moved_up(cohort.plan)
        self.shape, self.prices = self.moved_up(self.shape), self.loaded(closing)

    def moved_up(self, plan):
        return np.vstack([plan[1:], plan[-1] * self.fresh[-1] / self.fresh[-2]])

    def spread(self):
        inputs, funding = self.inputs, self.V / self.owed()
        if inputs.method == "memoryless":
            limit = inputs.spreading_limit
            self.multiply(np.clip(1 + (funding - 1) / inputs.smoothing, funding / (1 + limit), funding / (1 - limit)))
            return
        q = np.minimum(self.h + 1, inputs.smoothing) / inputs.smoothing
        alpha = (self.V - self.owed()) / sum(self.worth(c.age, q * c.plan) for c in self.cohorts)
        self.multiply(np.maximum(1 + q * alpha, 0.01))
        self.multiply(self.V / self.owed())

    def multiply(self, factors):
        self.shape = self.shape * factors
        for cohort in self.everyone():
            cohort.plan = cohort.plan * factors

    def nominal(self, age):
        """(years, scenarios) of the member who has this age today, for as long as they are followed."""
        return np.array(self.followed[age].received[: len(self.pool.followed_alive) - max(age - 67, 0)])

    def measures(self, age):
        nominal = self.nominal(age)
        real = nominal / self.index[max(67 - age, 0) :][: len(nominal)]
        average = np.average(real, axis=0, weights=self.pool.followed_alive[max(age - 67, 0) :][: len(real)])
        falls = (1 - nominal[1:] / nominal[:-1])[:15]
        cuts = falls[falls > 1e-9]
        return {
            "yearly_risk": 1 - np.percentile(real[1] / real[0], 5) / np.median(real[1] / real[0]),
            "long_term_risk": 1 - np.percentile(average, 5) / np.median(average),
            "expectation": np.median(average) / np.median(self.real_pension[age]),
            "cut_chance": cuts.size / falls.size,
            "cut_size": cuts.mean() if cuts.size else 0,
        }
