from pathlib import Path

import pytest

from tests.reference_cases import cases_in, check_case


@pytest.mark.parametrize(
    "case", [case for name in ("reference.toml", "lives.toml") for case in cases_in(Path(__file__).with_name(name))]
)
def test_reference_case(case):
    check_case("payout", case)
