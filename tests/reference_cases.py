"""Runs a study against cases that are kept as data.

A TOML file lists `[[case]]` tables, each with a `source`, the `inputs` that differ from the defaults, a `tolerance`
(`absolute`, `relative` or both) and what to `expect`. A list result is given in full, or as position = value.
`files` are inputs that name a publisher's file, by its path in the shared folder.
"""

import tomllib

import pytest

import wvp_core
from tests.shared_data import shared_file

# A relative tolerance alone would leave no room for rounding around an expected zero.
_ROUNDING = 1e-12


def cases_in(path):
    """Parameters for `pytest.mark.parametrize`, named after their source and inputs."""
    cases = tomllib.loads(path.read_text(encoding="utf-8"))["case"]
    return [pytest.param(case, id=_name(case)) for case in cases]


def check_case(study, case):
    files = {name: shared_file(path) for name, path in case.get("files", {}).items()}
    results = wvp_core.run(study, **case["inputs"], **files).to_dict()["results"]
    tolerance = {"rel": case["tolerance"].get("relative", 0), "abs": case["tolerance"].get("absolute", _ROUNDING)}
    compared = list(_pairs(results, case["expect"], study))
    assert compared, "The case expects nothing."
    found = {path: value for path, value, _ in compared}
    expected = {path: value for path, _, value in compared}
    assert found == pytest.approx(expected, **tolerance)


def _name(case):
    inputs = case.get("files", {}) | case["inputs"]
    return " ".join([f"{case['source']}:", *(f"{name}={value}" for name, value in inputs.items())])


def _pairs(found, expected, path):
    if isinstance(expected, list):
        assert len(found) == len(expected), f"{path} has another length."
        expected = dict(enumerate(expected))
    if isinstance(expected, dict):
        for key, value in expected.items():
            yield from _pairs(found[int(key) if isinstance(found, list) else key], value, f"{path}.{key}")
    else:
        yield path, found, expected
