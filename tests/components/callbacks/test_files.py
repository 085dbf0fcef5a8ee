"""The callback of "My fund", without a browser."""

import json

import pytest

from components.callbacks.files import SLOTS
from components.library import intake
from components.library.shelf import Shelf
from components.server import create_app
from tests.callbacks import ROUTE, call, outputs_of

HELD = {"key": "1", "kind": "curve", "name": "rates.csv", "size": 10}


@pytest.fixture(scope="module")
def server():
    return create_app().server


@pytest.fixture
def client(server, tmp_path, monkeypatch):
    monkeypatch.setenv("WVP_DATA_DIR", str(tmp_path))
    yield server.test_client()
    for upload in intake.sweep():
        upload.cancel()


def ask(client, after=None, **request):
    showing = after and after["reply"]["showing"]
    return outputs_of(client, call("files", SLOTS, **{"language": "en", "showing": showing, **request}))


def test_an_upload_waits_for_the_cookie_and_is_found_again_after_a_reload(client):
    first = ask(client, held=[HELD])
    assert first["reply"]["wanted"] == {"1": ""}
    assert client.get_cookie("wvp_owner").http_only
    second = ask(client, first, held=[HELD])
    assert "files" not in second
    [row] = ask(client)["reply"]["showing"]["rows"]
    assert (row["id"], row["stage"]) == (second["reply"]["wanted"]["1"], "sending")

    assert ask(client, second, action={"kind": "dismiss", "value": "1"})["uploads"] == []
    assert ask(client)["uploads"] == []


def test_without_cookies_the_row_says_so_in_either_language(client, server):
    refused = ask(server.test_client(), ask(client), held=[HELD])
    assert "Allow cookies" in json.dumps(refused["uploads"])
    assert not refused["reply"]["under_way"]
    assert "Sta cookies toe" in json.dumps(ask(client, refused, language="nl")["uploads"])


@pytest.mark.parametrize("kind", ["save", "confirm"])
def test_a_file_that_is_gone_gives_a_message(client, kind):
    assert "deleted" in json.dumps(ask(client, action={"kind": kind, "value": f"curve/{'0' * 32}"})["messages"])


def test_a_fault_of_the_disk_is_named(client, monkeypatch):
    def refuse(*_):
        raise PermissionError(13, "Permission denied")

    monkeypatch.setattr(Shelf, "delete", refuse)
    assert "Permission denied" in json.dumps(ask(client, action={"kind": "confirm"})["messages"])


def test_an_unknown_kind_is_refused(client):
    response = client.post(ROUTE, json=call("files", SLOTS, language="en", held=[HELD | {"kind": "poem"}]))
    assert response.status_code == 400
    assert "life_table" in response.text
