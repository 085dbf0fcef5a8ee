"""Every page without a mouse, and under the eye of axe-core."""

import pytest
from playwright.sync_api import expect

from components.pages import PAGES
from tests.browser.axe import fetch_axe, grave_findings
from tests.browser.saved import Saved

PHONE = {"width": 390, "height": 800}
# Notes each control that the Tab key reaches and that shows it has the focus.
WATCH_FOCUS = """() => {
  const outlined = (node) => node && getComputedStyle(node).outlineStyle !== "none";
  window.reached = new Set();
  document.addEventListener("keyup", ({ target }) => [target, target.closest(".box, .drop")].some(outlined)
    && reached.add(target));
  window.handled = [...document.querySelectorAll("a[href], input, select, summary, button, [data-action]")]
    .filter((node) => node.checkVisibility() && !node.disabled);
  return handled.length + document.querySelectorAll('[tabindex="0"]').length;
}"""
MISSED = "handled.filter((node) => !reached.has(node)).map((node) => node.outerHTML)"


@pytest.fixture(scope="session")
def axe(tmp_path_factory):
    return fetch_axe(tmp_path_factory.mktemp("axe"))


def missed_by_tab(page):
    stops = page.evaluate(WATCH_FOCUS)
    for _ in range(stops + 2):
        page.keyboard.press("Tab")
    return page.evaluate(MISSED)


@pytest.mark.parametrize("study", PAGES)
def test_a_study_passes_axe_and_all_of_it_takes_the_focus(visit, axe, study):
    page = visit(f"{study}?lang=nl")
    page.unfold()
    assert missed_by_tab(page.page) == []
    assert grave_findings(page.page, axe) == []

    page.page.set_viewport_size(PHONE)
    page.click("language", "en").click("pin").click("table", PAGES[study].views[0])
    assert page.page.evaluate("document.documentElement.scrollWidth") == PHONE["width"]
    assert grave_findings(page.page, axe) == []


def test_messages_dialogs_and_presenting_pass_axe(visit, axe):
    page = visit("payout?smoothing=many&markup=0.02")
    assert (len(page.alerts), grave_findings(page.page, axe)) == (1, [])
    assert "Not used" in page.type("sharpe", "high").alerts[0]
    assert grave_findings(page.page, axe) == []
    Saved(page).open()
    assert grave_findings(page.page, axe) == []
    page.page.keyboard.press("Escape")
    page.click("present").click("tour", "1")
    assert grave_findings(page.page, axe) == []


def test_the_other_pages_pass_axe(visit, axe):
    data = visit("data")
    zone = data.page.locator('[data-zone="curve"]')
    with data.page.expect_download() as template:
        zone.get_by_role("link").click()
    zone.locator("input").set_input_files(template.value.path())
    data.page.wait_for_selector(".file .plot svg")
    assert missed_by_tab(data.page) == []
    assert grave_findings(data.page, axe) == []

    missing = visit("nowhere", wait=False).page
    missing.wait_for_selector("main")
    assert grave_findings(missing, axe) == []


def test_axe_sees_a_fault(visit, axe):
    page = visit("funding").page
    page.evaluate("document.querySelector('main').append(document.createElement('button'))")
    assert [rule for _, rule, _ in grave_findings(page, axe)] == ["button-name"]


def test_the_focus_goes_on_when_a_button_hides_itself(visit):
    page = visit().page
    for pressed, successor in [
        ('[data-action="pin"]', '[data-action="edit"][data-value="b"]'),
        ('[data-action="unpin"]', '[data-action="pin"]'),
        ('.card [data-action="view"][data-value="equity"]', '[data-action="table"][data-value="equity"]'),
    ]:
        page.press(pressed, "Enter")
        expect(page.locator(successor)).to_be_focused()


def test_a_shortcut_skips_the_settings_and_escape_puts_a_tip_away(visit):
    dashboard = visit()
    page = dashboard.page
    for key in ["Tab", "Tab", "Enter", "Tab"]:
        page.keyboard.press(key)
    expect(page.locator('[data-action="example"]').first).to_be_focused()

    tip = dashboard.control("smoothing").get_by_role("tooltip")
    dashboard.control("smoothing").get_by_role("button").focus()
    expect(tip).to_be_visible()
    page.keyboard.press("Escape")
    expect(tip).to_be_hidden()
