import pytest

import wvp_core
from benchmarks.dnb_files import sheets_of, write_csv
from wvp_core.basis.sets import open_scenarios
from wvp_core.scenarios.economy import Economy


def test_a_study_cannot_tell_a_file_from_the_built_in_set_that_it_holds(tmp_path):
    built_in = open_scenarios("built-in", economy=Economy(sharpe=0.2), count=200, seed=1, years=100)
    path = write_csv(tmp_path / "set.csv", sheets_of(built_in))
    from_file = wvp_core.run("payout", scenario_set=path, real=True, age=67)
    direct = wvp_core.run("payout", scenario_set="built-in", scenarios=200, real=True, age=67)
    assert from_file.inputs.scenarios == 200
    for name in ("first_payout", "estimated_sharpe", "p5", "p50", "p95", "cut_chance", "guaranteed"):
        assert getattr(from_file, name) == pytest.approx(getattr(direct, name), rel=1e-9), name
