from io import BytesIO

import pandas as pd
import pytest

import wvp_core
from components.cli.formats import FORMATS
from tests.components.view.test_answer import view_of


def details_of(link):
    checks = [check for group in view_of(link)["verdicts"] for check in group["checks"]]
    return [check["plans"][-1]["detail"] for check in checks if check["key"] == "no_redistribution"]


@pytest.mark.parametrize(
    ("link", "carried"),
    [
        ("markup=0.01", "markup=0.01&smoothing=10"),
        ("markup=-0.005&rate=0&years=35&smoothing_shape=geometric", "smoothing_shape=geometric&rate=0&years=35"),
        ("preset=netherlands-today&markup=0.02&age=70&lang=nl", "rate=0.034&life_table=built-in&age=70"),
        ("b.markup=0.03&b.smoothing=5&life_table=none&age=70", "markup=0.03&smoothing=5&lang"),
    ],
)
def test_the_payout_page_quotes_what_its_link_shows(link, carried):
    goal, law = details_of(link)
    study, _, query = goal["link"]["href"].partition("?")
    linked = view_of(query, study)
    first, last = (headline["values"][0] for headline in linked["headlines"][:2])
    assert (study, linked["messages"], law) == ("redistribution", [], goal)
    assert carried in query
    assert goal["text"].index(first) < goal["text"].index(last)


@pytest.mark.parametrize("link", ["", "markup=0.01&smoothing=1"])
def test_nothing_is_quoted_where_nothing_moves(link):
    assert details_of(link) == [None, None]


def test_the_horizon_effect_is_written_as_a_table():
    result = wvp_core.run("redistribution")
    text = FORMATS["table"].write(result).decode()
    assert "By generation" in text
    assert "h=29" in text
    assert "horizon_effect.0" not in text
    assert FORMATS["csv"].write(result).startswith(b"generation,gain,gain_in_euros\n")
    sheet = pd.read_excel(BytesIO(FORMATS["xlsx"].write(result)), "Effect by horizon", header=None, engine="calamine")
    (row,), (column,) = (sheet == "h=12").to_numpy().nonzero()
    assert sheet[row + 1 :].set_index(0).loc[30, column] == pytest.approx(result.horizon_effect[30][12])
