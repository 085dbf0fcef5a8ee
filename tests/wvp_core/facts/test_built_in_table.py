import numpy as np
import pytest

from tests.shared_data import shared_file
from tools.fit_life_table import main, worst_gap
from wvp_core.facts.built_in_table import COEFFICIENTS, built_in_table
from wvp_core.readers.life_tables import read_life_table

AG2022 = "data/ag2022-prognosetafel.xlsx"


def test_the_script_reproduces_the_coefficients(capsys):
    main([str(shared_file(AG2022))])
    assert capsys.readouterr().out.splitlines()[:2] == [f'"{sex}": {own},' for sex, own in COEFFICIENTS.items()]


def test_the_script_refuses_a_table_without_future_years(capsys):
    with pytest.raises(SystemExit):
        main([str(shared_file("data/cbs-sterftekansen-2021-2025.csv"))])
    assert "2025–2110" in capsys.readouterr().err


def test_the_first_payout_is_within_two_percent_of_ag2022():
    assert 0 < abs(worst_gap(built_in_table(), read_life_table(shared_file(AG2022))).size) < 0.02


def test_the_chance_of_dying_never_falls_with_age():
    for deaths in built_in_table().deaths.values():
        assert ((deaths > 0) & (deaths < 1)).all()
        assert (np.diff(deaths, axis=0) >= 0).all()
