import re
import socket
import sys

import pytest
from flask import request

from components.server import Settings, create_app
from components.server.cache import ResultCache
from components.server.hosts import is_allowed, names_for
from components.server.limits import BODY_BYTES, LINK_CHARACTERS
from tests.callbacks import page_call

VIEW = "/api/payout/view"
CALLBACK = "/_dash-update-component"
CALL = page_call("payout")


def client_with(**settings):
    return create_app(Settings(cache_mb=0, **settings)).server.test_client()


@pytest.fixture(scope="module")
def client():
    return client_with(allowed_hosts=("WVP.example", ".fund.example"))


@pytest.mark.parametrize("host", ["localhost:8050", "127.0.0.1", "[::1]:80", "wvp.EXAMPLE:443", "a.fund.example"])
def test_a_known_host_is_answered(client, host):
    assert client.get("/", headers={"Host": host}).status_code == 200


@pytest.mark.parametrize("host", ["other.example", "localhost.other.example", "refund.example", "192.0.2.1", "<b>"])
def test_another_host_is_told_the_setting(client, host):
    response = client.get("/", headers={"Host": host})
    assert (response.status_code, response.mimetype) == (400, "text/plain")
    assert "WVP_ALLOWED_HOSTS" in response.text


def test_listening_everywhere_admits_the_machines_names_and_addresses(monkeypatch):
    monkeypatch.setattr(socket, "gethostname", lambda: "Desk.fund.example")
    hosts = ["desk:8050", "desk.local", "desk.fund.example", "192.0.2.1:8050", "[2001:db8::1]"]
    assert all(is_allowed(host, names_for("0.0.0.0")) for host in hosts)
    assert not is_allowed("other.example", names_for("0.0.0.0"))
    assert not any(is_allowed(host, names_for("127.0.0.1")) for host in hosts)


def test_the_password_covers_every_route_but_health():
    client = client_with(password="geheim")
    open_routes = {
        rule.rule
        for rule in client.application.url_map.iter_rules()
        for method in rule.methods
        if client.open(re.sub("<.*?>", "payout", rule.rule), method=method).status_code != 401
    }
    assert open_routes == {"/health"}
    assert client.get("/").headers["WWW-Authenticate"].startswith("Basic ")


@pytest.mark.parametrize(("given", "status"), [("één:€", 200), ("één", 401), ("", 401)])
def test_only_the_password_opens_it(given, status):
    assert client_with(password="één:€").post(VIEW, json={"link": ""}, auth=("anyone", given)).status_code == status


@pytest.mark.parametrize(
    ("hosts", "password", "warned"), [((), None, False), (("0.0.0.0",), None, True), (("0.0.0.0",), "x", False)]
)
def test_a_public_server_without_a_password_warns(caplog, hosts, password, warned):
    client_with(allowed_hosts=hosts, password=password)
    assert ("WVP_PASSWORD" in caplog.text) == warned


@pytest.mark.parametrize(
    ("headers", "status"),
    [
        ({"Content-Type": "application/json", "Sec-Fetch-Site": "same-origin"}, 200),
        ({"Content-Type": "application/json", "Sec-Fetch-Site": "cross-site"}, 403),
        ({"Content-Type": "text/plain;charset=UTF-8"}, 415),
        ({}, 415),
    ],
)
def test_a_post_that_another_site_could_make_is_refused(client, headers, status):
    assert client.post(VIEW, data='{"link": ""}', headers=headers).status_code == status


@pytest.mark.parametrize("path", ["/tools/wvp/", "/"])
def test_a_prefix_works_whether_or_not_the_proxy_strips_it(path):
    client = client_with(prefix="/tools/wvp")
    addresses = re.findall(r'(?:src|href)="([^"]+)"', client.get(f"{path}payout").text)
    assert addresses
    for address in addresses:
        assert address.startswith("/tools/wvp/")
        assert client.head(address.replace("/tools/wvp/", path)).status_code == 200
    assert client.post(f"{path}api/payout/view", json={"link": ""}).json["charts"]


def test_the_bare_prefix_gets_its_slash():
    assert client_with(prefix="/wvp").get("/wvp?v=1&rate=2%25").location == "/wvp/?v=1&rate=2%25"


def test_a_long_link_is_told_the_limit(client):
    link = "x" * LINK_CHARACTERS
    assert client.post(VIEW, json={"link": link}).status_code == 200
    for response in (client.get(f"/payout?{link}x"), client.post(VIEW, json={"link": f"{link}x"})):
        assert response.status_code == 414
        assert str(LINK_CHARACTERS) in response.text


@pytest.mark.parametrize("path", [VIEW, CALLBACK])
def test_a_large_request_is_told_the_limit(client, path):
    response = client.post(path, json={"link": "x" * BODY_BYTES})
    assert response.status_code == 413
    assert str(BODY_BYTES) in response.text


def test_a_route_can_raise_its_own_limit():
    client = client_with()

    @client.application.post("/api/upload")
    def upload():
        request.max_content_length = 2 * BODY_BYTES
        return {"bytes": len(request.get_data())}

    response = client.post("/api/upload", data=bytes(2 * BODY_BYTES), content_type="application/octet-stream")
    assert response.json == {"bytes": 2 * BODY_BYTES}


@pytest.mark.parametrize("path", ["/", "/assets/icon.svg", "/_dash-component-suites/nothing/x.js"])
def test_responses_keep_the_page_to_this_host(client, path):
    response = client.get(path)
    assert response.status_code < 500
    assert response.headers["Content-Security-Policy"].startswith("default-src 'self' ")


def test_a_fault_is_logged_and_not_shown(monkeypatch, caplog):
    monkeypatch.setattr(ResultCache, "compute", lambda *_: 1 / 0)
    response = client_with().post(VIEW, json={"link": ""})
    assert response.status_code == 500
    assert "division" not in response.json["error"]
    assert "ZeroDivisionError" in caplog.text


@pytest.mark.parametrize(
    "change", [{"output": "x.y"}, {"outputs": []}, {"inputs": []}, {"state": CALL["inputs"]}, {"changedPropIds": 1}]
)
def test_a_malformed_callback_is_a_bad_request(client, change):
    assert client.post(CALLBACK, json=CALL).status_code == 200
    assert client.post(CALLBACK, json=CALL | change).status_code == 400


def test_dash_tells_and_offers_no_more_than_is_needed(monkeypatch):
    monkeypatch.setenv("DASH_MCP_ENABLED", "true")
    client = client_with()
    document = client.get("/").text
    assert sys.version.split()[0] not in document
    assert "plotly.com" not in document
    assert "mcp" not in str(client.application.url_map)
