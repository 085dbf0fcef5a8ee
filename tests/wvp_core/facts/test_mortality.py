import numpy as np
import pytest

from wvp_core.base.errors import InputError
from wvp_core.facts.mortality import LifeTable

DEATHS = np.array([[0.1, 0.05], [0.4, 0.2], [0.6, 0.5], [0.9, 0.8]])
TABLE = LifeTable(67, (2030, 2031), {"male": DEATHS, "female": DEATHS / 2})


def test_a_cohort_follows_the_diagonal_and_repeats_the_last_year():
    survival = TABLE.survival(67, "male", 2030)
    assert survival.alive == pytest.approx([1, 0.9, 0.72, 0.36])
    assert survival.life_expectancy == pytest.approx(2.48)
    assert "ends in 2031" in str(survival.remarks[0])


def test_unisex_is_the_mean_of_the_survival_curves():
    men, women, both = (TABLE.survival(67, sex, 2030).alive for sex in ("male", "female", "unisex"))
    assert both == pytest.approx((men + women) / 2)


def test_a_table_of_the_past_gives_its_latest_year_with_a_warning():
    survival = TABLE.survival(68, "male", 2040)
    assert survival.alive == pytest.approx([1, 0.8, 0.4])
    assert "ignores future gains" in str(survival.remarks[0])


def test_a_table_of_one_group_serves_every_sex():
    assert LifeTable(67, (), {"female": DEATHS[:, :1]}).survival(69, "male", 2030).alive == pytest.approx([1, 0.4])


@pytest.mark.parametrize(("age", "year", "field"), [(66, 2030, "age"), (70, 2030, "age"), (67, 2029, "start_year")])
def test_what_the_table_does_not_cover_is_refused(age, year, field):
    with pytest.raises(InputError) as refusal:
        TABLE.survival(age, "male", year)
    assert refusal.value.field == field
