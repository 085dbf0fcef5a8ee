from pathlib import Path

import numpy as np
import pytest

import wvp_core
from wvp_core.studies import STUDIES

WITH_A_TABLE = [name for name, study in STUDIES.items() if "life_table" in study.model.declared()]


def written(path: Path, columns: dict[str, int], last_age: int = 110) -> Path:
    """Gompertz's law, with each column's most common age at death."""
    rows = [
        ",".join([str(age), *(f"{-np.expm1(-0.11 * np.exp(0.11 * (age - mode))):.8f}" for mode in columns.values())])
        for age in range(18, last_age + 1)
    ]
    path.write_text("\n".join([",".join(["age", *columns]), *rows]))
    return path


@pytest.fixture
def men(tmp_path):
    return written(tmp_path / "men.csv", {"qx men": 86})


@pytest.fixture
def women(tmp_path):
    return written(tmp_path / "women.csv", {"qx women": 90})


@pytest.mark.parametrize("study", WITH_A_TABLE)
def test_a_file_for_each_sex_gives_what_one_file_with_both_gives(study, men, women, tmp_path):
    both = written(tmp_path / "both.csv", {"qx men": 86, "qx women": 90})
    few = {"scenarios": 20} if "scenarios" in STUDIES[study].model.declared() else {}
    apart = wvp_core.run(study, life_table=men, life_table_female=women, **few)
    assert apart.to_frame().equals(wvp_core.run(study, life_table=both, **few).to_frame())


def test_the_two_tables_need_not_end_at_the_same_age(men, tmp_path):
    women = written(tmp_path / "women.csv", {"qx women": 90}, last_age=115)
    result = wvp_core.run("payout", life_table=men, life_table_female=women)
    alone = wvp_core.run("payout", life_table=women)
    assert result.survival[-5:] == pytest.approx(alone.survival[-5:] / 2, rel=1e-12, abs=0)


def test_swapped_files_are_refused(men, women):
    with pytest.raises(wvp_core.InputError, match="says that it is of women"):
        wvp_core.run("payout", life_table=women, life_table_female=men)


def test_a_table_for_women_beside_the_built_in_one_gets_a_note(women):
    notes = wvp_core.run("payout", age=67, life_table_female=women).notes
    assert notes == ["life_table_female is not used. Only with a file for the men as the life table."]


@pytest.mark.parametrize("study", WITH_A_TABLE)
def test_a_readers_warning_stands_on_every_result_that_uses_the_file(study, tmp_path):
    few = {"scenarios": 20} if "scenarios" in STUDIES[study].model.declared() else {}
    result = wvp_core.run(study, life_table=written(tmp_path / "short.csv", {"qx": 82}, last_age=89), **few)
    assert sum("stops at age 89" in note for note in result.notes) == 1


def test_a_table_of_one_sex_says_so_unless_it_has_its_partner(men, women):
    assert "of men only" in " ".join(wvp_core.run("payout", life_table=men).notes)
    assert "only" not in " ".join(wvp_core.run("payout", life_table=men, life_table_female=women).notes)
