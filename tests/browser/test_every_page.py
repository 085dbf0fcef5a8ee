"""What every study gets from the shared mechanism."""

import pytest

from components.pages import PAGES
from components.state.bases import BASIS
from tests.browser.axe import grave_findings
from tests.browser.keyboard import missed_by_tab
from tests.browser.pictures import picture_faults
from wvp_core.declare.fields import Number

PHONE = {"width": 390, "height": 800}


@pytest.mark.parametrize("study", PAGES)
def test_a_page_fits_compares_exports_and_is_accessible(visit, axe, study):
    declared = PAGES[study]
    page = visit(f"{study}?lang=nl")
    first = declared.views[0]
    for selector in ['[data-position="0"]', "#headlines", '[data-action="reset"]']:
        box = page.page.locator(selector).bounding_box()
        assert box["y"] + box["height"] <= 601, selector
    assert page.misplaced_texts() == []

    assert missed_by_tab(page.page) == []
    page.unfold()
    assert grave_findings(page.page, axe) == []
    page.page.evaluate("scrollTo(0, 0)")

    own = [name for name in declared.main_fields if name not in declared.shared_fields]
    slider = next(name for name in own if isinstance(declared.study.model.declared()[name], Number))
    is_at_top = page.slider(slider).evaluate("slider => slider.value === slider.max")
    before = page.lines(first)
    page.click("pin").press(slider, "PageDown" if is_at_top else "PageUp")
    assert f"b.{slider}" in page.link
    assert page.lines(first) != before
    assert ["grondslagen" in alert for alert in page.alerts] == [True] * (slider in BASIS)
    assert page.misplaced_texts() == []
    assert picture_faults(page.page) == []
    assert page.save(first, "export-csv").path().stat().st_size > 50

    page.page.set_viewport_size(PHONE)
    page.click("language", "en").click("table", first)
    assert page.page.evaluate("document.documentElement.scrollWidth") == PHONE["width"]
    assert grave_findings(page.page, axe) == []
