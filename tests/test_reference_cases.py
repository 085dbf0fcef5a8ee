"""The runner of reference cases has to notice a wrong number."""

import pytest

from tests.reference_cases import check_case


def case(**expect):
    return {"inputs": {"years": 3}, "tolerance": {"relative": 1e-6}, "expect": expect}


def test_right_numbers_pass():
    check_case("payout", case(ceiling=0.0154, decline=[0.0014, 0.0028], absorption={"1": 0.2}))


@pytest.mark.parametrize(
    "wrong",
    [
        case(),
        case(ceiling=0.015401),
        case(decline=[0.0014]),
        case(decline={"0": 0.0028}),
        case(goals={"no_redistribution": {"holds": False}}),
    ],
)
def test_wrong_numbers_fail(wrong):
    with pytest.raises(AssertionError):
        check_case("payout", wrong)
