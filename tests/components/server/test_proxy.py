"""What is believed of a proxy, and whose files a request then sees."""

import pytest
from flask import request

from components.server import Settings, SettingsError, create_app
from components.server.owner import shelf
from wvp_core.base import store
from wvp_core.readers.kinds import CURVE

PROXY, STRANGER = "10.0.0.5", "192.0.2.1"


def server_with(**variables):
    return create_app(Settings.from_environment({"WVP_CACHE_MB": "0", **variables})).server


@pytest.fixture(scope="module")
def signing_in():
    return server_with(WVP_USER_HEADER="X-Forwarded-User", WVP_TRUSTED_PROXIES="10.0.0.0/24, unix")


@pytest.fixture(scope="module")
def plain():
    server = server_with()
    server.add_url_rule("/api/address", "address", lambda: request.remote_addr)
    return server


@pytest.fixture
def load(tmp_path, monkeypatch):
    monkeypatch.setenv("WVP_DATA_DIR", str(tmp_path / "data"))

    def load(browser, name, rate):
        (source := tmp_path / "rates.csv").write_text(f"maturity,rate (%)\n1,2.0\n30,{rate}\n")
        names_in(browser)
        with browser:
            names_in(browser)
            shelf().add("curve", file := store.add(CURVE, source), name)
        return file

    return load


def browser_of(server, user=None, peer=PROXY):
    client = server.test_client()
    client.environ_base |= {"REMOTE_ADDR": peer} | ({} if user is None else {"HTTP_X_FORWARDED_USER": user})
    return client


def names_in(browser):
    return sorted(file["name"] for file in browser.get("/api/files").json["files"])


@pytest.mark.parametrize(
    ("peer", "scheme", "secure"),
    [("127.0.0.1", "https", True), ("::1", "https, http", True), ("::1", "http", False), (STRANGER, "https", False)],
)
def test_the_cookie_is_secure_if_the_proxy_says_https(plain, peer, scheme, secure):
    response = browser_of(plain, peer=peer).get("/api/files", headers={"X-Forwarded-Proto": scheme})
    assert ("; Secure" in response.headers["Set-Cookie"]) == secure


@pytest.mark.parametrize(
    ("peer", "hops", "seen"),
    [("::1", f"{PROXY}, {STRANGER}, 127.0.0.1", STRANGER), ("::1", "nonsense", "::1"), (STRANGER, PROXY, STRANGER)],
)
def test_a_visitor_cannot_choose_an_address(plain, peer, hops, seen):
    assert browser_of(plain, peer=peer).get("/api/address", headers={"X-Forwarded-For": hops}).text == seen


def test_a_name_means_nothing_by_default(plain, load):
    load(browser_of(plain, "anna", "127.0.0.1"), "hers", 2.5)
    assert names_in(browser_of(plain, "anna", "127.0.0.1")) == []


def test_files_follow_a_person(signing_in, load):
    load(browser_of(signing_in, "anna"), "hers", 2.5)
    for peer in (PROXY, f"::ffff:{PROXY}", ""):
        assert names_in(browser_of(signing_in, "anna", peer)) == ["hers"]
    assert names_in(browser_of(signing_in, "bert")) == []


@pytest.mark.parametrize(("user", "peer"), [(None, PROXY), (" ", PROXY), ("anna", STRANGER), ("anna", "127.0.0.1")])
def test_without_a_name_from_the_proxy_only_health_answers(signing_in, user, peer):
    browser = browser_of(signing_in, user, peer)
    statuses = [browser.get(path, headers={"X-Forwarded-For": PROXY}).status_code for path in ("/", "/api/files")]
    assert [*statuses, browser.get("/status").status_code, browser.get("/health").status_code] == [403, 403, 403, 200]


def test_a_name_does_not_replace_the_password():
    server = server_with(WVP_USER_HEADER="X-Forwarded-User", WVP_PASSWORD="secret")
    assert browser_of(server, "anna", "127.0.0.1").get("/").status_code == 401
    assert browser_of(server, None, "127.0.0.1").get("/", auth=("anna", "secret")).status_code == 403


def test_a_browsers_earlier_files_go_to_the_first_who_signs_in_there(plain, signing_in, load):
    earlier = browser_of(plain)
    file, _ = load(earlier, "only here", 2.5), load(earlier, "old name", 3)
    load(browser_of(signing_in, "anna"), "her name", 3)
    anna, bert = browser_of(signing_in, "anna"), browser_of(signing_in, "bert")
    for browser in (anna, bert):
        browser.set_cookie("wvp_owner", earlier.get_cookie("wvp_owner").value)
    assert names_in(anna) == names_in(browser_of(signing_in, "anna")) == ["her name", "only here"]
    assert names_in(bert) == []
    # No forgotten shelf holds on to what she deletes.
    assert anna.delete(f"/api/files/curve/{file}", content_type="application/json").status_code == 200
    assert not store.has(CURVE, file)


@pytest.mark.parametrize(
    ("variable", "value"),
    [
        ("WVP_TRUSTED_PROXIES", "proxy.example"),
        ("WVP_TRUSTED_PROXIES", "0.0.0.0/0"),
        ("WVP_USER_HEADER", "X_User"),
        ("WVP_PREFIX", "/status"),
    ],
)
def test_a_bad_setting_is_named(variable, value):
    with pytest.raises(SettingsError, match=variable):
        Settings.from_environment({variable: value})
