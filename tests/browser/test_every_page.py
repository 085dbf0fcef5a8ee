"""What every study gets from the shared mechanism."""

import pytest

from components.pages import PAGES
from wvp_core.fields import Number

OTHERS = [name for name in PAGES if name != "payout"]


@pytest.mark.parametrize("study", OTHERS)
def test_a_page_fits_moves_compares_and_exports(visit, study):
    declared = PAGES[study]
    page = visit(f"{study}?lang=nl")
    first = declared.views[0]
    for selector in ['[data-position="0"]', "#headlines", '[data-action="reset"]']:
        box = page.page.locator(selector).bounding_box()
        assert box["y"] + box["height"] <= 601, selector
    assert page.misplaced_texts() == []

    slider = next(name for name in declared.main_fields if isinstance(declared.study.model.declared()[name], Number))
    before = page.lines(first)
    page.click("pin").press(slider, "PageDown").press(slider, "PageUp").press(slider, "PageUp")
    assert f"b.{slider}" in page.link
    assert page.lines(first) != before
    assert (page.alerts, page.misplaced_texts()) == ([], [])
    assert page.save(first, "export-csv").path().stat().st_size > 50
