import json
import re

import pytest

from components.callbacks.parts import FIGURE_SLOTS
from components.server import Settings, create_app
from components.server.limits import LINK_CHARACTERS
from tests.callbacks import ROUTE, call, outputs_of, page_call

SHOWING = {"page": "payout", "language": "en"}


@pytest.fixture(scope="module")
def client():
    return create_app(Settings(cache_mb=0)).server.test_client()


def test_a_change_gives_the_new_figures_and_leaves_the_frame(client):
    action = {"kind": "slide", "field": "smoothing", "value": "1"}
    outputs = outputs_of(client, page_call("payout", action=action, showing=SHOWING))
    assert outputs["reply"]["link"] == "v=1&smoothing=1&lang=en"
    assert "€518" in json.dumps(outputs["headlines"], ensure_ascii=False)
    assert "frame" not in outputs


def test_long_work_leaves_the_last_figures_unless_the_frame_changes(client):
    long = "compounding=annual&scenarios=100000&age=67"
    same = outputs_of(client, page_call("payout", long, showing=SHOWING))
    assert (same["reply"]["order"]["study"], same.keys() & {*FIGURE_SLOTS}) == ("payout", set())
    other = outputs_of(client, page_call("payout", long + "&lang=nl", showing=SHOWING))
    assert {other[name] for name in FIGURE_SLOTS} == {""}


@pytest.mark.parametrize(
    ("posted", "status"),
    [
        (page_call("payout", "x" * (LINK_CHARACTERS + 1)), 414),
        (page_call("payout", action={"kind": "other"}), 400),
        (page_call("payout", language="de"), 400),
        (page_call("payout", "name=\ud800"), 400),
        (call("download", (), page="other", link="", file="csv"), 404),
        (call("download", (), page="payout", link="", file="csv", chart="other"), 404),
    ],
)
def test_a_bad_request_is_refused(client, posted, status):
    assert client.post(ROUTE, json=posted).status_code == status


def test_a_tree_that_the_browser_holds_is_not_sent_again(client):
    def settings(smoothing, **request):
        action = {"kind": "slide", "field": "smoothing", "value": smoothing}
        return json.dumps(
            outputs_of(client, page_call("payout", action=action, showing=SHOWING, **request))["settings"]
        )

    known = re.findall(r'"digest": "(\w+)"', settings("2"))
    whole, rest = settings("3"), settings("3", known=known)
    assert re.findall(r'"digest": "\w+"', rest) == re.findall(r'"digest": "\w+"', whole)
    assert ("input-smoothing" in rest, "input-sharpe" in rest, "input-sharpe" in whole) == (True, False, True)
