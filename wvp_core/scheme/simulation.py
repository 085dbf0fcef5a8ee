"""Simulates a scheme in full, or many designs for their measures alone."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..base import work
from ..base.arrays import Floats
from ..pension.sampling import quantiles
from .followed import Course, Samples, follow
from .inputs import NO_RESERVE, SchemeInputs
from .market import check, chunk_count, markets, rate_move
from .measures import BAD, GOOD, MEDIAN, measures_of, without_rounding
from .outcomes import Fan, Measures, Outcome, Outlook
from .pool import pool_of

_MONTHS = 12
_REGISTER_YEAR = 10
# One scenario in so many counts as a crash.
_CRASH_ODDS = 20
# More scenarios than this take over half a second.
_LONG = 10_000
# Designs × scenarios whose samples are held at once: about 200 MB.
_MOST_HELD = 1_000_000


class _Economy(NamedTuple):
    """What is left of a `Market` once the books have run on it."""

    price_level: Floats
    real_pensions: Floats
    first_equity: Floats


def is_long(inputs: SchemeInputs) -> bool:
    return inputs.scenarios > _LONG


def simulate(inputs: SchemeInputs) -> Outcome:
    """The scheme, and the same without its reserve. Raises `InputError` for a set or a table that does not serve."""
    pool, bare = pool_of(inputs), inputs.model_copy(update=NO_RESERVE)
    courses, bare_courses, economies = [], [], []
    for market in work.counted(markets(inputs, young=True), chunk_count(inputs)):
        course = follow(inputs, pool, market, with_pool=True)
        courses.append(course)
        bare_courses.append(follow(bare, pool, market) if inputs.has_reserve else course)
        price_level = market.price_level[: len(course.payment)]
        economies.append(_Economy(price_level, market.real_pensions, market.first_equity))
    economy = _Economy(*map(_joined, zip(*economies, strict=True)))
    (real_pensions,) = quantiles(economy.real_pensions, [MEDIAN])
    count, monthly = len(economy.first_equity), inputs.capital / _MONTHS
    crashes = np.argsort(economy.first_equity, kind="stable")[: -(-count // _CRASH_ODDS)]

    def outlook(parts: list[Course]) -> tuple[Outlook, Floats]:
        payment = _joined([part.payment for part in parts]) * monthly
        if inputs.real:
            payment /= economy.price_level
        measures = measures_of(pool.followed(young=True), _all_of([part.samples for part in parts]), real_pensions)
        return Outlook(float(payment[0, 0]), _fan(payment), np.median(payment[:, crashes], axis=1), measures), payment

    with_reserve, payment = outlook(courses)
    without_reserve = outlook(bare_courses)[0] if inputs.has_reserve else with_reserve
    return Outcome(
        with_reserve=with_reserve,
        without_reserve=without_reserve,
        mean=payment.mean(axis=1),
        change=Fan(*map(without_rounding, _fan(payment[1:] / payment[:-1] - 1))),
        ten_year=_in_the_register(payment, None if inputs.real else economy.price_level),
        reserve_share=_fan(_joined([course.reserve_share for course in courses])),
        spreading_capital=Fan(*map(without_rounding, _fan(_joined([course.spreading_capital for course in courses])))),
        reserve_effect_p5=with_reserve.measures.average_p5 / without_reserve.measures.average_p5 - 1,
        reserve_effect_p50=with_reserve.measures.average_p50 / without_reserve.measures.average_p50 - 1,
        rate_move=rate_move(inputs),
        overdrawn=any(course.overdrawn for course in courses),
        scenarios=count,
        remarks=pool.remarks,
    )


def measure_designs(inputs: SchemeInputs, designs: Sequence[tuple[int, float]]) -> list[Measures]:
    """The measures from age 67 up for each (N, w), on the same scenarios and prices."""
    check(inputs, young=False)
    size = max(_MOST_HELD // inputs.scenarios, 1)
    groups = [designs[start : start + size] for start in range(0, len(designs), size)]
    found = []
    for position, group in enumerate(groups):
        with work.step(position, len(groups)):
            found += _measured(
                inputs, [inputs.model_copy(update={"smoothing": n, "equity_share": w}) for n, w in group]
            )
    return found


def _measured(inputs: SchemeInputs, designs: list[SchemeInputs]) -> list[Measures]:
    pool, chunks = pool_of(inputs), chunk_count(inputs)
    samples: list[list[Samples]] = [[] for _ in designs]
    pensions = []
    for position, market in enumerate(markets(inputs, young=False)):
        pensions.append(market.real_pensions)
        with work.step(position, chunks):
            for design, parts in work.counted(zip(designs, samples, strict=True), len(designs)):
                parts.append(follow(design, pool, market).samples)
    (real_pensions,) = quantiles(_joined(pensions), [MEDIAN])
    return [measures_of(pool.followed(young=False), _all_of(parts), real_pensions) for parts in samples]


def _in_the_register(payment: Floats, price_level: Floats | None) -> tuple[float, float, float] | None:
    """The real payment in year 10."""
    if len(payment) <= _REGISTER_YEAR:
        return None
    real = payment[_REGISTER_YEAR] / (1 if price_level is None else price_level[_REGISTER_YEAR])
    bad, median, good = _fan(real[None])
    return float(bad[0]), float(median[0]), float(good[0])


def _fan(values: Floats) -> Fan:
    return Fan(*(estimate.value for estimate in quantiles(values, [BAD, MEDIAN, GOOD])))


def _all_of(parts: list[Samples]) -> Samples:
    return Samples(*map(_joined, zip(*parts, strict=True)))


def _joined(chunks: Sequence[Floats]) -> Floats:
    return chunks[0] if len(chunks) == 1 else np.concatenate(chunks, axis=-1)
