import json

import pytest

from wvp_core import __version__, run


def test_the_frame_puts_every_value_in_its_own_year():
    result = run("payout", years=3)
    frame = result.to_frame()
    assert (frame.index.name, frame.index.tolist()) == ("year", [0, 1, 2])
    assert frame["p5"].tolist() == result.p5.tolist()
    assert frame["decline"][[1, 2]].tolist() == pytest.approx([0.0014, 0.0028])
    assert frame["bad_weather_change"][1] == pytest.approx(frame["p5"][1] / frame["p5"][0] - 1)
    empty = [set(frame.columns[row.isna()]) for _, row in frame.iterrows()]
    assert empty == [
        {"decline", "absorption", "change_volatility", "bad_weather_change", "cut_chance"},
        set(),
        {"equity_share", "recovery_capacity", "adjustment_volatility", "n_duration"},
    ]


def test_the_dict_is_plain_json_in_the_published_layout():
    result = run("payout", fixed_decline="1%", inflation=0.03)
    data = result.to_dict()
    assert json.loads(json.dumps(data, allow_nan=False)) == data
    assert list(data) == ["study", "version", "inputs", "results", "notes"]
    assert (data["study"], data["version"], data["inputs"]["fixed_decline"]) == ("payout", __version__, 0.01)
    assert data["notes"] == ["inflation is not used. Only real amounts depend on inflation."]
    goal = result.goals["level_playing_field"]
    assert data["results"]["goals"]["level_playing_field"] == {"holds": None, "reason": goal["reason"]}


@pytest.mark.parametrize("inputs", [{}, {"equity_share": 0.2}, {"policy": "constant", "exposure": 1.51}])
def test_the_reported_inputs_give_the_same_results(inputs):
    first = run("payout", **inputs).to_dict()
    assert run("payout", **first["inputs"]).to_dict()["results"] == first["results"]
