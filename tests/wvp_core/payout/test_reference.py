from pathlib import Path

import pytest

from tests.reference_cases import cases_in, check_case


@pytest.mark.parametrize("case", cases_in(Path(__file__).with_name("reference.toml")))
def test_reference_case(case):
    check_case("payout", case)
