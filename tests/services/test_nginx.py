"""docs/nginx.conf, with HTTPS, a prefix and a password, before each server."""

import re
from types import SimpleNamespace

import pytest

from components.server.limits import BUFFERED_BODY_BYTES, CHUNK_BYTES, PICTURES_BYTES
from tests.callbacks import page_call
from tests.services.proxied import HOST, SERVERS, Browser, dashboard, nginx, raw_answer
from tests.services.redis_server import eventually

pytestmark = pytest.mark.services

PASSWORD = "correct horse"
LINE = re.compile(r"\d{4}-\d\d-\d\dT[\d:.]{12}[+-]\d\d:\d\d (INFO|WARNING|ERROR) \[\d+\] .+")
# Gunicorn writes these before it loads the dashboard.
OF_GUNICORN = re.compile(r"\[\d{4}-\d\d-\d\d [\d:]{8} [+-]\d{4}\] \[\d+\] \[[A-Z]+\] .+")


@pytest.fixture(scope="module", params=SERVERS)
def site(request, tmp_path_factory, authority):
    folder = tmp_path_factory.mktemp(request.param)
    with (
        dashboard(request.param, folder, WVP_PASSWORD=PASSWORD) as inner,
        nginx("nginx.conf", folder, authority.certify("IP:127.0.0.1"), {8050: inner}) as port,
    ):
        yield SimpleNamespace(port=port, inner=inner, folder=folder, server=request.param)


@pytest.fixture
def browser(site, authority):
    with Browser(site.port, authority, PASSWORD) as browser:
        yield browser


def test_the_page_is_served_behind_the_password(browser):
    page = browser.get("payout", headers={"Host": HOST})
    script = re.search(r'src="/wvp/([^"]+)"', page.text)[1]
    assert browser.get(script).status_code == 200
    assert browser.post("_dash-update-component", json=page_call("payout")).status_code == 200
    assert browser.get("status").json()["ok"]
    browser.auth = None
    assert [browser.get(path).status_code for path in ("", script, "status", "health")] == [401, 401, 401, 200]


def test_the_cookie_is_secure_and_finds_a_file_again(browser):
    browser.load(b"maturity,rate (%)\n1,2.0\n5,2.25\n30,2.75\n", "rates.csv")
    (cookie,) = browser.cookies
    assert (cookie.secure, cookie.path) == (True, "/wvp/")


@pytest.mark.parametrize("size", [CHUNK_BYTES + 1, PICTURES_BYTES, BUFFERED_BODY_BYTES])
def test_an_oversize_chunk_gives_413(browser, size):
    refusal = browser.put_chunk(browser.announce("large.csv", size), bytes(size))
    assert refusal.status_code == 413
    assert ("may have 1000000 bytes" in refusal.text) == (size <= PICTURES_BYTES)


def test_any_other_refusal_of_a_large_body_gets_through_too(browser):
    browser.auth = None
    assert browser.put_chunk("0" * 32, bytes(PICTURES_BYTES)).status_code == 401


def test_a_failed_request_is_one_line_without_its_inputs(browser, site):
    def lines():
        return (site.folder / "wvp.log").read_text().splitlines()

    assert browser.get("health").status_code == 200
    before = len(lines())
    assert browser.post("api/payout/view?name=Jansen", json={"Jansen": 1}).status_code == 400
    assert b" 400 " in raw_answer(site.inner, b"GET /?name=Jansen HTTP/1.1\r\nJansen\r\n\r\n")
    eventually(lambda: len(lines()) >= before + 2)
    ours, of_the_server = lines()[before:]
    assert re.search(r" WARNING \[\d+\] Request failed: 400 POST /api/<study>/view$", ours)
    assert of_the_server.endswith(f"refused by {site.server}")
    assert [line for line in lines() if not (LINE.fullmatch(line) or OF_GUNICORN.fullmatch(line))] == []
    assert "Jansen" not in "".join(log.read_text() for log in site.folder.glob("*.log"))
