import numpy as np
import pytest

from tests.shared_data import shared_file
from tests.wvp_core.readers.small_files import MEN, RATES, changed, curve, table, text
from wvp_core.base.errors import FileError
from wvp_core.readers.curves import read_curve


@pytest.fixture
def read(tmp_path):
    def read(rows):
        (tmp_path / "file").write_bytes(text(rows))
        return read_curve(tmp_path / "file")

    return read


def test_maturities_with_units_and_negative_rates(read):
    found = read([["0y", 0], ["6m", -0.006], ["1Y", "−0.005"], ["10 jaar", 0.001]])
    assert (found.maturities.tolist(), found.rates.tolist()) == ([0.5, 1, 10], [-0.006, -0.005, 0.001])
    assert all(word in " ".join(map(str, found.remarks)) for word in ("Maturity 0", "interpolated", "short"))


def test_months_and_basis_points_in_the_header(read):
    found = read([["maturity (months)", "rate (bp)"], [12, 250], [24, 260]])
    assert (found.maturities.tolist(), found.rates.tolist()) == ([1, 2], [0.025, 0.026])


def test_unmarked_percentages_are_recognised_and_remarked(read):
    found = read(curve(rates=RATES * 100))
    assert found.rates == pytest.approx(RATES)
    assert "percent" in str(found.remarks[0])


def test_the_zero_rate_is_picked_from_other_columns(read):
    rows = table(
        ["term", "forward rate", "zero rate", "discount factor"], RATES * 2, RATES, 1 - RATES, keys=range(1, 61)
    )
    assert read(rows).rates == pytest.approx(RATES)


@pytest.mark.parametrize(
    ("rows", "cause"),
    [
        ([*curve(), [3, 0.02]], "Row 62: this maturity is also in row 4"),
        (changed(curve(), 9, 1, 300), "Row 9: column 1 is not a maturity"),
        (changed(curve(), 9, 2, 2.5), "Row 9: column 2, read as fractions"),
        (changed(curve(rates=RATES * 100), 9, 2, 0.025), "Row 9: the rate jumps"),
        (curve(["maturity", "rate (%)"]), "not clear whether the rates are percentages"),
        (curve(None, np.cumprod(1 - RATES)), "not clear whether the rates are percentages"),
        (curve(["maturity", "forward rate"]), "does not hold annually compounded zero rates"),
        (table(["age", "qx"], MEN), "does not hold"),
        (table(["looptijd", "jan", "feb"], RATES, RATES, keys=range(1, 61)), "several columns"),
        ([["maturity", "rate"]], "No curve"),
    ],
)
def test_faults(read, rows, cause):
    with pytest.raises(FileError, match=cause):
        read(rows)


@pytest.mark.parametrize(("date", "first_payout"), [("2021-01-29", 446.62256), ("2026-10-31", 603.36047)])
def test_dnb_curves_give_the_reference_payouts(date, first_payout):
    prices = read_curve(shared_file(f"data/dnb-zero-curve-{date}.csv")).prices(20)
    decline = np.exp(-np.cumsum(np.minimum(np.arange(20), 10) * 0.0014))
    assert 100_000 / 12 / (prices @ decline) == pytest.approx(first_payout, rel=1e-6)
