"""A link from the payout page says what the other study does not take along."""

import pytest

from components.pages.payout.onward import panels
from components.pages.payout.pooled import verdict_details
from wvp_core import run


@pytest.mark.parametrize(
    ("given", "warned"),
    [
        ({}, False),
        ({"partner_pension": 0.5}, False),
        ({"costs": 0.003}, True),
        ({"payments": "monthly"}, True),
        ({"age": 67, "partner_pension": 0.5}, True),
        ({"age": 67, "mortality_factor": 0.9}, True),
    ],
)
def test_both_links_warn_of_inputs_that_count_only_here(given, warned):
    result = run("payout", markup=0.003, **given)
    for passages in (panels(result)[0].passages, verdict_details(result).values()):
        assert any("Unlike this plan" in passage.text.say("en") for passage in passages) == warned
        assert all(passage.link for passage in passages)
