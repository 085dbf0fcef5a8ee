"""What the page's callback must add to Dash: no reloads, and a word on each kind of failure."""

import pytest

CALLBACK = "**/_dash-update-component*"


def test_another_page_or_language_and_back_keep_the_document(visit):
    page = visit("payout?smoothing=3")
    page.page.evaluate("window.sameDocument = true")
    page.page.get_by_role("link", name="Collective").click()
    assert page.settle().control("inflow").is_visible()
    assert page.click("language", "nl").page.title().endswith("· WVP")
    page.page.go_back()
    page.page.go_back()
    assert page.settle().box("smoothing").input_value() == "3"
    assert (page.page.title(), page.page.get_attribute("html", "lang")) == ("Payout · WVP", "en")
    assert page.page.evaluate("window.sameDocument")
    assert {
        request.url.partition("?")[0].rpartition("/")[2] for request in page.requests if request.method == "POST"
    } == {"_dash-update-component"}


@pytest.mark.parametrize("reply", [{"status": 401}, {"status": 302, "headers": {"Location": "/sign-in"}}])
def test_an_expired_sign_in_is_named_and_the_next_change_works(visit, reply):
    page = visit()
    page.page.route(CALLBACK, lambda route: route.fulfill(**reply), times=2)
    assert "sign in again" in page.press("smoothing", "Home").alerts[0]
    page.card("income").locator('[data-action="export-csv"]').click()
    page.page.get_by_role("alert").get_by_text("No file was saved: your sign-in has expired").wait_for()
    assert (page.press("smoothing", "Home").link["smoothing"], page.alerts) == ("1", [])


def test_a_request_that_hangs_gets_a_message_and_is_sent_again(visit):
    page = visit(wait=False)
    page.page.clock.install()
    page.settle()
    held = []
    page.page.route(CALLBACK, lambda route: held.append(route), times=2)
    with page.page.expect_request(CALLBACK):
        page.slider("smoothing").press("Home")
    page.page.clock.fast_forward(10_001)
    page.page.get_by_role("alert").get_by_text("The server does not answer").wait_for()
    while len(held) < 2:
        page.page.wait_for_timeout(20)
    held[1].continue_()
    assert (page.settle().link["smoothing"], page.alerts) == ("1", [])


def test_a_failure_before_the_first_page_is_told_too(visit):
    page = visit("health", wait=False)
    page.page.route(CALLBACK, lambda route: route.abort())
    page.page.goto(page.page.url.replace("health", "payout?lang=nl"))
    page.page.get_by_role("alert").get_by_text("De server antwoordt niet").wait_for()
    page.page.unroute(CALLBACK)
    assert (page.settle().result("first_payout"), page.alerts) == ("€ 493", [])


def test_plotly_is_fetched_again_if_its_download_breaks(visit):
    page = visit("health", wait=False)
    page.page.route("**/vendor/plotly*", lambda route: route.abort(), times=2)
    page.page.goto(page.page.url.replace("health", "payout"))
    assert page.settle().lines("income")
