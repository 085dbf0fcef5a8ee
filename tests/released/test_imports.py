"""What the docs name keeps importing from the same place, wherever its code lives."""

from importlib import import_module

import pytest

RELEASED = {
    "wvp_core": ["InputError", "__version__", "run"],
    "wvp_core.payout": [
        "BestPlanInputs",
        "BestPlanResult",
        "PayoutInputs",
        "PayoutResult",
        "PlanMapInputs",
        "PlanMapResult",
        "WhatIfInputs",
        "WhatIfResult",
        "best_plan",
        "payout",
        "plan_map",
        "what_if",
    ],
    "wvp_core.collective": [
        "FundInputs",
        "FundResult",
        "FundingInputs",
        "FundingResult",
        "RedistributionInputs",
        "RedistributionResult",
        "fund",
        "funding",
        "redistribution",
    ],
    "wvp_core.inflation": [
        "IndexationInputs",
        "IndexationResult",
        "InflationShockInputs",
        "InflationShockResult",
        "SolidarityInputs",
        "SolidarityResult",
        "VariantsInputs",
        "VariantsResult",
        "indexation",
        "inflation_shock",
        "solidarity",
        "solidarity_variants",
    ],
    "wvp_core.lifecycle": [
        "LifecycleResult",
        "OneLifeInputs",
        "OneLifeResult",
        "SavingInputs",
        "lifecycle",
        "one_life",
    ],
    "wvp_core.law": [
        "IN_FORCE_ON",
        "Rule",
        "CEILING_SHARE",
        "EQUITY_PARAMETER",
        "PRICE_INFLATION",
        "LONGEST_SMOOTHING",
        "SMOOTHING_WITHOUT_WARNING",
        "HIGHEST_EQUITY_SHARE",
        "LARGEST_RESERVE",
        "HIGHEST_RESERVE_FILL",
        "FTK_FLOOR",
        "TRANSITION_FLOOR",
        "NO_REDISTRIBUTION_SOURCE",
        "NO_NEGATIVE_CAPITAL_SOURCE",
        "decline_ceiling",
    ],
    "wvp_core.scenarios.economy": ["Economy"],
}


@pytest.mark.parametrize("module", RELEASED)
def test_a_released_name_is_where_it_was(module):
    assert set(RELEASED[module]) <= set(vars(import_module(module)))


@pytest.mark.parametrize("family", ["payout", "collective", "inflation", "lifecycle"])
def test_no_folder_hides_the_function_that_it_is_named_after(family):
    module = f"wvp_core.{family}"
    assert [name for name in RELEASED[module] if not callable(getattr(import_module(module), name))] == []
