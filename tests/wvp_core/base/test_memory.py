import random
import tracemalloc
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pandas as pd
import pytest

from wvp_core import run
from wvp_core.base import memory
from wvp_core.base.weighing import weigh
from wvp_core.scenarios.cp2022 import paths
from wvp_core.scenarios.cp2022.parameters import CALIBRATED
from wvp_core.scheme import market

MB = 1_000_000


@pytest.fixture(autouse=True)
def _empty():
    for cache in {entry.cache for entry in memory._ledger.entries}:
        cache.clear()
    assert memory.bytes_kept() == 0


@pytest.fixture
def small(monkeypatch):
    monkeypatch.setenv("WVP_MEMORY_MB", "10")


def block(megabytes):
    return np.zeros(megabytes * MB, dtype=np.uint8)


def megabytes_kept():
    return round(memory.bytes_kept() / MB)


def test_caches_share_the_bound_and_the_longest_unused_goes(small):
    first, second = memory.Cache(99), memory.Cache(99)
    first.set("used", block(4))
    first.set("unused", block(4))
    first.get("used")
    second.set("new", block(4))
    second.set("too large", block(11))
    assert (list(first.entries), list(second.entries), megabytes_kept()) == (["used"], ["new"], 8)


def test_a_function_keeps_so_many_answers_and_tells_its_arguments_apart():
    calls = []
    noted = memory.kept(2)(lambda *given, **named: calls.append((given, named)))
    for number in (1, 2, 1, 3, 1, 2):
        noted(number)
    assert [given for (given,), _ in calls] == [1, 2, 3, 2]
    noted(a=1), noted(b=1), noted(("b", 1)), noted(b=1)
    assert len(calls) == 7


def test_a_buffer_counts_once_and_for_as_long_as_any_view_is_kept():
    whole, first, second = block(5), memory.Cache(9), memory.Cache(9)
    first.set(1, {"a": whole, "b": [whole[1:]]})
    second.set(1, whole[:3])
    assert megabytes_kept() == 5
    first.clear()
    assert megabytes_kept() == 5
    second.clear()
    assert memory.bytes_kept() == 0


def test_what_grows_is_counted_anew(small):
    class Growing:
        @memory.lazy
        def more(self):
            return block(6)

    cache, values = memory.Cache(9), [Growing(), Growing()]
    for key, value in enumerate(values):
        cache.set(key, {"inside": value})
    assert (len(values[0].more), megabytes_kept()) == (6 * MB, 6)
    assert (len(values[1].more), megabytes_kept(), list(cache.entries)) == (6 * MB, 6, [1])


@pytest.mark.parametrize(
    "make",
    [
        lambda: pd.DataFrame({"a": np.arange(1e5)}),
        lambda: {f"key {number}": [number / 3] for number in range(5000)},
        lambda: np.frombuffer(bytes(MB))[:5],
        lambda: (lambda held: lambda: held)(block(1)),
    ],
)
def test_a_weight_is_what_was_allocated(make):
    make()
    tracemalloc.start()
    value, allocated = make(), tracemalloc.get_traced_memory()[0]
    tracemalloc.stop()
    plain, parts = weigh(value)
    assert plain + sum(size for _, size in parts.values()) == pytest.approx(allocated, rel=0.1)


def test_threads_get_right_answers_and_leave_the_count_right(small):
    sized = memory.kept(20)(lambda size: np.zeros(size * 50_000, dtype=np.uint8))

    def use(seed):
        for size in random.Random(seed).choices(range(40), k=500):
            assert len(sized(size)) == size * 50_000

    with ThreadPoolExecutor(8) as pool:
        list(pool.map(use, range(8)))
    assert 0 < memory.bytes_kept() <= 10 * MB
    sized.cache_clear()
    assert memory.bytes_kept() == 0


@pytest.mark.parametrize("study", ["scheme", "one-life", "lifecycle", "solidarity", "payout"])
def test_what_a_study_leaves_in_memory_is_counted(study):
    def compute(seed):
        run(study, scenario_set="cp2022", scenarios=200, seed=seed)

    compute(1)
    before = memory.bytes_kept()
    tracemalloc.start()
    compute(2)
    left = tracemalloc.get_traced_memory()[0]
    tracemalloc.stop()
    assert memory.bytes_kept() - before == pytest.approx(left, rel=0.1)


def test_by_default_two_plans_and_20_000_scenarios_stay(monkeypatch):
    def drag(share):
        for seed in (1, 2):
            run("scheme", seed=seed, equity_share=share)
        for number in range(20):
            paths.kept_block(CALIBRATED, 1, number).deviations(100)

    # The draws' size matters here, not their values.
    monkeypatch.setattr(paths, "monthly_shocks", lambda _, variance, __: variance)
    monkeypatch.setattr(paths, "MONTHS", 1)
    drag(0.3)
    monkeypatch.setattr(paths, "monthly_shocks", None)
    monkeypatch.setattr(market, "market_of", None)
    try:
        drag(0.4)
    finally:
        paths.kept_block.cache_clear()


def test_nothing_need_be_kept_and_a_bad_setting_is_told(monkeypatch):
    monkeypatch.setenv("WVP_MEMORY_MB", "0")
    first = run("scheme", scenarios=20).to_dict()
    assert memory.bytes_kept() == 0
    monkeypatch.setenv("WVP_MEMORY_MB", "1GB")
    with pytest.warns(UserWarning, match="WVP_MEMORY_MB=1GB"):
        assert run("scheme", scenarios=20).to_dict() == first
