from pathlib import Path

import numpy as np
import pytest
from hypothesis import given, settings

import wvp_core
from tests.reference_cases import cases_in, check_case
from tests.strategies import plans_of
from wvp_core.collective.redistribution import RedistributionInputs, redistribution
from wvp_core.collective.redistribution.study import REDISTRIBUTION


@pytest.mark.parametrize("case", cases_in(Path(__file__).with_name("reference.toml")))
def test_reference_case(case):
    check_case("redistribution", case)


@settings(max_examples=30)
@given(plans_of(REDISTRIBUTION, markup=0.0) | plans_of(REDISTRIBUTION, smoothing=1))
def test_nothing_moves_without_a_markup_or_without_spreading(plan):
    result = REDISTRIBUTION.compute(plan)
    assert not result.gain.any()
    assert not any(map(any, result.horizon_effect))


@settings(max_examples=60)
@given(plans_of(REDISTRIBUTION))
def test_the_discounted_gains_add_up_to_zero(plan):
    result = REDISTRIBUTION.compute(plan)
    discounts = (1 + plan.rate) ** -np.arange(plan.generations, dtype=float)
    assert result.gain @ discounts == pytest.approx(0, abs=1e-10)
    assert result.gain.min() > -1
    assert np.isfinite(np.concatenate(result.horizon_effect)).all()


def test_the_horizon_effect_is_the_notes_product():
    result = redistribution(RedistributionInputs(rate=0.02))
    alpha = (0.02 - 0.03) / 1.03 / result.recovery_capacity
    for t, h in [(0, 0), (0, 1), (5, 29), (40, 12), (80, 8)]:
        grown = np.prod([(1 + min(h + 1 - k, 10) / 10 * alpha[t + k - 1]) / 1.02 for k in range(1, h + 1)])
        assert result.horizon_effect[t][h] == pytest.approx(grown - 1.03**-h, abs=1e-12)


def test_a_table_of_certain_death_is_a_set_number_of_years(tmp_path):
    table = tmp_path / "table.csv"
    table.write_text("age,qx\n" + "".join(f"{age},{int(age == 96)}\n" for age in range(60, 97)))
    assert wvp_core.run("redistribution", life_table=table).gain == pytest.approx(
        wvp_core.run("redistribution", years=30).gain
    )


def test_the_frame_is_by_generation():
    frame = redistribution().to_frame()
    assert (frame.index.name, frame.shape) == ("generation", (60, 2))
    assert frame.loc[0, "gain_in_euros"] == pytest.approx(2476.49, abs=0.01)
