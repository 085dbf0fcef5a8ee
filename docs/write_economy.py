"""`python -m docs.write_economy` computes the table of percentiles in method/economy.md."""

import re
from pathlib import Path

import numpy as np

from wvp_core.base.arrays import Floats
from wvp_core.basis.economy import EconomyInputs
from wvp_core.scenarios.interface import ScenarioSet
from wvp_core.scenarios.outline import zero_rates

PAGE = Path(__file__).parent / "method" / "economy.md"
# The 5%, 50% and 95% of DNB's set of 2026Q4, by variable and year.
PUBLISHED = {
    ("1-year rate", 1): (0.0143, 0.0268, 0.0437),
    ("1-year rate", 10): (-0.0073, 0.0149, 0.0401),
    ("10-year rate", 1): (0.0214, 0.032, 0.0438),
    ("10-year rate", 10): (0.0022, 0.0229, 0.0448),
    ("10-year rate", 100): (-0.0022, 0.0198, 0.043),
    ("equity return", 100): (-0.2102, 0.0808, 0.287),
    ("inflation", 100): (0.0025, 0.0195, 0.0406),
}
_HEADER = "| variable | year | WVP 5% | DNB 5% | WVP 50% | DNB 50% | WVP 95% | DNB 95% |"


def percentiles() -> dict[tuple[str, int], Floats]:
    scenarios = EconomyInputs(scenario_set="cp2022").scenarios_over(100)
    return {row: np.quantile(_outcomes(scenarios, *row), [0.05, 0.5, 0.95]) for row in PUBLISHED}


def table() -> str:
    lines = [_HEADER, "|---" * 8 + "|"]
    for (variable, year), ours in percentiles().items():
        pairs = zip(ours, PUBLISHED[variable, year], strict=True)
        cells = (f"{value:.2%}".replace("-", "−") for pair in pairs for value in pair)
        lines.append(f"| {variable} | {year} | {' | '.join(cells)} |")
    return "\n".join(lines) + "\n"


def _outcomes(scenarios: ScenarioSet, variable: str, year: int) -> Floats:
    if variable.endswith("rate"):
        return zero_rates(scenarios, int(variable.partition("-")[0]), [year])
    return (scenarios.inflation(year) if variable == "inflation" else scenarios.equity_returns(year))[-1:]


if __name__ == "__main__":
    text = re.sub(re.escape(_HEADER) + r"\n(\|.*\n)*", table(), PAGE.read_text(encoding="utf-8"))
    PAGE.write_text(text, encoding="utf-8", newline="\n")
