from urllib.parse import quote, urlsplit

from components.server import create_app
from components.server.settings import Settings
from tests.serving import serving

MARKUP = "<img src=x onerror=window.ran=1><b>x</b>"


def test_the_page_keeps_its_charts_while_the_server_is_away_and_then_catches_up(visit):
    with serving(create_app().server) as address:
        page = visit("payout?exposure=0.5", at=address)
        fan = page.lines("income")
    page.slider("smoothing").press("Home")
    page.page.get_by_role("alert").get_by_text("The server does not answer").wait_for()
    page.slider("markup").press("ArrowRight")
    assert page.lines("income") == fan
    with serving(create_app().server, port=urlsplit(address).port):
        page.settle()
        assert page.link == {"v": "1", "smoothing": "1", "exposure": "0.5", "markup": "0.001", "lang": "en"}
        assert page.alerts == []
        assert page.lines("income") != fan


def test_the_page_works_under_a_prefix_with_a_password(visit):
    with serving(create_app(Settings(prefix="/fund/wvp", password="open sesame")).server) as address:
        page = visit("fund/wvp/", at=address, http_credentials={"username": "board", "password": "open sesame"})
        page.type("smoothing", "1").click("language", "nl")
        page.page.wait_for_selector('.screen[lang="nl"][aria-busy="false"]')
        assert page.page.url == f"{address}fund/wvp/payout?v=1&smoothing=1&lang=nl"
        assert page.save("income", "export-csv").path().stat().st_size > 1000
        assert [r.url for r in page.requests if not r.url.startswith((f"{address}fund/wvp/", "blob:"))] == []


def test_the_page_asks_nothing_of_another_host(visit, address):
    page = visit(wait=False)
    page.page.add_init_script("addEventListener('securitypolicyviolation', (event) => { throw event.blockedURI; })")
    page.page.reload()
    page.settle().click("example", "figure-3").click("table", "decline")
    page.save("income", "export-png")
    assert len(page.requests) > 10
    assert [r.url for r in page.requests if not r.url.startswith((address, f"blob:{address}", "data:"))] == []
    assert page.page.locator(".modebar").count() == 0


def test_text_from_a_link_stays_text(visit):
    names = ["policy", "b.rate", "view", "v", "preset", "lang"]
    page = visit("payout?" + "&".join(f"{name}={quote(MARKUP)}" for name in names))
    assert [MARKUP in alert for alert in page.alerts] == [True] * len(names)
    assert page.page.locator("#notices p *").count() == 0
    assert page.save("income", "export-png").suggested_filename == "wvp-payout-income-comparison-n10-nominal.png"
    assert page.page.evaluate("window.ran") is None
