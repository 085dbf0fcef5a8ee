import gzip
import re

import pytest
from flask_compress import flask_compress

from components.server import Settings, create_app
from tests.callbacks import ROUTE, page_call

GZIP = {"Accept-Encoding": "gzip"}
LOGIN = ("anyone", "secret")


@pytest.fixture(scope="module")
def client():
    return create_app(Settings(prefix="/wvp/", password="secret", allowed_hosts=("wvp.test",))).server.test_client()


def get(client, path, **headers):
    return client.get(path, headers=headers, auth=LOGIN, buffered=True)


def named_files(client):
    return set(re.findall(r'(?:src|href)="(/[^"]+)', get(client, "/wvp/payout").text))


def test_files_are_compressed_once_and_kept_for_good(client, monkeypatch):
    paths, sent = named_files(client) - {"/wvp/assets/icon.svg"}, 0
    assert not [path for path in paths if re.search("/(dcc|html|dash_table)/", path)]
    for path in paths:
        plain, packed = get(client, path), get(client, path, **GZIP)
        assert (gzip.decompress(packed.data) if packed.content_encoding else packed.data) == plain.data
        assert packed.headers["Cache-Control"] == "max-age=31536000, immutable"
        assert "Accept-Encoding" in packed.vary
        assert client.get(path, headers=GZIP).status_code == 401
        sent += len(packed.data)
    assert 1_000_000 < sent < 1_900_000

    monkeypatch.delattr(flask_compress, "_compress_data")
    assert sum(len(get(client, path, **GZIP).data) for path in paths) == sent


@pytest.mark.parametrize("query", ["", "?v=0123456789"])
def test_a_file_without_its_own_version_is_checked_each_time(client, query):
    path = f"/wvp/assets/scripts/page.js{query}"
    response = get(client, path, **GZIP)
    assert response.cache_control.no_cache
    assert get(client, path, **GZIP, **{"If-None-Match": response.headers["ETag"]}).status_code == 304


def test_a_range_counts_in_the_plain_file(client):
    response = get(client, "/wvp/assets/scripts/page.js", Range="bytes=0-999", **GZIP)
    assert (response.status_code, response.content_encoding, len(response.data)) == (206, None, 1000)


@pytest.mark.parametrize(("host", "encoding"), [("wvp.test", "gzip"), ("localhost:8050", None), ("[::1]:8050", None)])
def test_replies_are_compressed_for_other_machines(client, host, encoding):
    response = client.post(f"/wvp{ROUTE}", json=page_call("payout"), headers={"Host": host, **GZIP}, auth=LOGIN)
    assert (response.status_code, response.content_encoding) == (200, encoding)
    assert b'"cards"' in (gzip.decompress(response.data) if encoding else response.data)


@pytest.mark.parametrize(
    ("path", "wishes", "language"),
    [
        ("", "", "en"),
        ("payout", "de,nl-BE;q=0.8,en;q=0.5", "nl"),
        ("payout?lang=en", "nl", "en"),
        ("payout?lang=en&lang=NL", "en", "nl"),
        ("payout?lang=fr", "nl", "nl"),
    ],
)
def test_the_first_html_has_the_name_and_a_sign_of_loading(client, path, wishes, language):
    response = get(client, f"/wvp/{path}", **{"Accept-Language": wishes})
    before_any_stylesheet = response.text.partition('rel="stylesheet"')[0]
    for part in (f'<html lang="{language}">', "<b>WVP</b>", {"en": "Loading…", "nl": "Bezig met laden…"}[language]):
        assert part in before_any_stylesheet
    assert response.cache_control.no_cache
    assert "Accept-Language" in response.vary
