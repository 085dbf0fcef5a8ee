import math

import pytest

from wvp_core.base.roots import solve_rising


@pytest.mark.parametrize("function", [math.exp, math.sqrt, lambda x: x**9])
def test_a_root_is_found_in_few_steps(function):
    tried = []
    root = solve_rising(lambda x: tried.append(x) or function(x), function(0.9), 0, 1.5)
    assert root == pytest.approx(0.9, abs=1e-11)
    assert len(tried) < 30


@pytest.mark.parametrize(("target", "end"), [(0, 0), (1, 0), (100, 2)])
def test_a_target_out_of_reach_gives_the_nearer_end(target, end):
    assert solve_rising(math.exp, target, 0, 2) == end
