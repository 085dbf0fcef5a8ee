"""Use without a mouse, and axe-core on what test_every_page.py does not show."""

from playwright.sync_api import expect

from tests.browser.axe import grave_findings
from tests.browser.keyboard import missed_by_tab
from tests.browser.saved import Saved


def test_messages_dialogs_and_presenting_pass_axe(visit, axe):
    page = visit("payout?smoothing=many&markup=0.02")
    assert (len(page.alerts), grave_findings(page.page, axe)) == (1, [])
    assert "Not used" in page.type("sharpe", "high").alerts[0]
    assert grave_findings(page.page, axe) == []
    Saved(page).open()
    assert grave_findings(page.page, axe) == []
    page.page.keyboard.press("Escape")
    page.click("present").click("tour", "start")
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
    # The check can fail.
    missing.evaluate("document.querySelector('main').append(document.createElement('button'))")
    assert [rule for _, rule, _ in grave_findings(missing, axe)] == ["button-name"]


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

    dashboard.unfold()
    assert missed_by_tab(page) == []
