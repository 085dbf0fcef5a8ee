from pathlib import Path

import numpy as np
import pytest
from hypothesis import given, settings

from tests.reference_cases import cases_in, check_case
from tests.strategies import plans_of
from wvp_core import run
from wvp_core.inflation.indexation.study import INDEXATION


@pytest.mark.parametrize("case", cases_in(Path(__file__).with_name("reference.toml")))
def test_reference_case(case, monkeypatch):
    monkeypatch.chdir(Path(__file__).parents[4])
    check_case("indexation", case)


@settings(max_examples=50)
@given(plans_of(INDEXATION))
def test_indexation_rises_with_the_funding_ratio_up_to_inflation(plan):
    result = INDEXATION.compute(plan)
    allowed, ratios = result.ftk_by_ratio, result.funding_ratios
    assert (np.diff(allowed) > -1e-12).all()
    assert not allowed[ratios < 1.1].any()
    assert (allowed[ratios >= result.full_from] == plan.current_inflation).all()
    assert result.ftk == (result.ftk_old_fund if plan.members == "stable" else result.ftk_young_fund)


def test_a_file_of_new_retirees_is_the_young_fund(tmp_path):
    (tmp_path / "members.csv").write_text("age,number\n67,12\n")
    result = run("indexation", members=tmp_path / "members.csv")
    assert result.ftk == pytest.approx(result.ftk_young_fund)
    assert result.ftk < result.ftk_old_fund
