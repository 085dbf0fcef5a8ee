"""No input is ignored in silence: changing it changes a result, or gives a note or a refusal."""

from pathlib import Path

import pytest

import wvp_core
from wvp_core import InputError
from wvp_core.declare.fields import Choice, File, Number, Switch
from wvp_core.readers.templates import template
from wvp_core.scheme.scheme_map import study as scheme_map
from wvp_core.studies import STUDIES

TESTS = Path(__file__).parents[1]
FEW_SCENARIOS = 40
# Plans in which other inputs count than in the defaults. A study gets those that it has the inputs for.
SITUATIONS = [
    {},
    {"smoothing": 1},
    {"exposure": 0},
    {"volatility": 0},
    {"policy": "constant"},
    {"decline_rule": "none"},
    {"compounding": "annual"},
    {"life_table": "file"},
    {"curve": "file"},
    {"members": "file"},
    {"history": "file"},
    {"scenario_set": "built-in", "real": True},
    {"scenario_set": "cp2022"},
    {"scenario_set": "file"},
    {"reserve": "next_payout"},
    {"event": "premium"},
    {"method": "roof_tile", "fixed_decline": 0.005},
    {"method": "equal_steps", "inflow": 0, "markup": 0.005},
    {"reserve_start": 0, "reserve_entry": 0, "reserve_fill": 0},
]


@pytest.fixture(scope="module")
def files(tmp_path_factory):
    """By input."""
    folder = tmp_path_factory.mktemp("files")
    paths = {"scenario_set": TESTS / "made-up-set.csv", "life_table_female": TESTS / "made-up-table.csv"}
    for name, kind in {
        "life_table": "life_table",
        "curve": "curve",
        "members": "members",
        "history": "inflation",
    }.items():
        paths[name] = folder / f"{kind}.csv"
        paths[name].write_bytes(template(kind, "en"))
    return paths


@pytest.fixture(scope="module", autouse=True)
def _small_map():
    """Three designs show as well as 110 whether an input counts."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(scheme_map, "DESIGNS", [(1, 0.2), (3, 0.4), (10, 1.0)])
        patch.setattr(scheme_map, "_measured", scheme_map._measured.__wrapped__)
        yield


def other_values(field, value, file):
    """Both ends for a number, as a limit or a cap may only bind at one."""
    match field:
        case Switch():
            return [not value]
        case Choice(options=options):
            return [option for option in options if option != value]
        case File(options=options):
            return [each for each in (file, *options) if each != value]
        case Number(low=low, high=high):
            return [each for each in (low, high) if each != value]


def is_heeded(study, given, before, name, value):
    try:
        after = wvp_core.run(study, **given | {name: value})
    except InputError:
        return True
    return after.to_dict()["results"] != before or any(
        note.startswith((f"{name} ", f"{name}=")) for note in after.notes
    )


@pytest.mark.parametrize(
    ("study", "situation"),
    [
        pytest.param(name, situation, id=f"{name}-{'-'.join(situation)}")
        for name, study in STUDIES.items()
        for situation in SITUATIONS
        if situation.keys() <= study.model.declared().keys()
    ],
)
def test_changing_an_input_changes_a_result_or_says_why_not(study, situation, files):
    fields = STUDIES[study].model.declared()
    given = {name: files[name] if value == "file" else value for name, value in situation.items()}
    if "scenarios" in fields:
        given["scenarios"] = 4 if situation.get("scenario_set") == "file" else FEW_SCENARIOS
    result = wvp_core.run(study, **given)
    before, now = result.to_dict()["results"], dict(result.inputs) | given
    ignored = [
        name
        for name, field in fields.items()
        if not any(
            is_heeded(study, given, before, name, value) for value in other_values(field, now[name], files.get(name))
        )
    ]
    assert not ignored, f"{study} with {situation} ignores {ignored}"


def test_what_a_preset_sets_is_not_dropped_in_silence():
    result = wvp_core.run("payout", preset="netherlands-today", scenario_set="built-in", scenarios=FEW_SCENARIOS)
    assert "rate is not used. The scenario set decides this." in result.notes
