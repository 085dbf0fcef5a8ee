from components.server import Settings, create_app
from tests.browser.jobs import LONG, begin, caught
from tests.browser.test_long_work import running
from tests.serving import serving


def test_a_page_says_that_it_waits_and_what_it_asked_ends_when_it_closes(visit, tmp_path):
    server = create_app(Settings(cache_dir=tmp_path)).server
    turns = server.extensions["admission"].turns
    with serving(server) as address:
        turns.take("another")
        page = visit("scheme?scenarios=50&lang=nl", at=address, wait=False)
        notice = page.page.locator("#turn")
        notice.get_by_text("U bent zo aan de beurt").wait_for()
        turns.end()
        page.settle().click("language", "en")
        page.unfold()
        first = page.result("first_payout")
        notice.wait_for(state="hidden")

        # The wait outlasts the page's time-out, as long as the server keeps answering.
        page.page.evaluate("import('/assets/scripts/line.js').then(({lines}) => { lines.get('page').timeout = 3000 })")
        turns.take("another")
        with page.page.expect_request(lambda sent: int(sent.headers.get("wvp-waited", 0)) > 3000):
            begin(page, "capital", "250000")
        assert "Your turn is coming" in notice.inner_text()
        turns.end()
        assert page.settle().result("first_payout") != first
        assert page.alerts == []

        # Nothing but the page's own word can end this job: it is suspended.
        page.page.goto(address + LONG)
        with page.page.expect_request(lambda sent: "&job=" in sent.url):
            job = caught(page, lambda: running(tmp_path))
        try:
            page.page.close()
            job.wait(30)
        finally:
            if job.is_running():
                job.kill()
