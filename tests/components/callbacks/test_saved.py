import gzip
import json
from base64 import b64encode

import pytest

from components.callbacks import saved
from components.server import Settings, create_app
from components.server.limits import BODY_BYTES, BUFFERED_BODY_BYTES, SAVED_PLANS_BYTES
from tests.callbacks import ROUTE, call, outputs_of, page_call

# 2026-03-01T23:30:00Z
CLOCK = {"milliseconds": 1_772_407_800_000, "zone": "Europe/Amsterdam", "offset": 60}
SUMMER = {"name": "Calm", "link": "payout?v=1", "saved": "2026-07-01T22:30:00.000Z"}
STORED = [["wvp:plan:a", json.dumps({"version": 1, **SUMMER})]]


@pytest.fixture(scope="module")
def client():
    return create_app(Settings(cache_mb=0)).server.test_client()


def saved_call(action, **request):
    usual = {"page": "payout", "link": "", "language": "en", "clock": CLOCK, "stored": STORED}
    return call(saved.LINE, saved.SLOTS, action=action, **usual | request)


@pytest.mark.parametrize(("zone", "shown"), [("Europe/Amsterdam", "00:30"), ("No/Where", "23:30"), ("", "23:30")])
def test_dates_are_in_the_browsers_time_zone(client, zone, shown):
    outputs = outputs_of(client, saved_call("export", clock=CLOCK | {"zone": zone}))
    assert f"Jul 2026, {shown}" in str(outputs["saved_rows"])
    assert outputs["reply"]["file"][0] == "wvp-plans-2026-03-02.json"


def test_the_plan_that_is_being_edited_is_saved(client):
    reply = outputs_of(client, saved_call("save", link="b.smoothing=1&edit=b", box=" Quick\n"))["reply"]
    (text,) = reply["writes"].values()
    assert text == '{"version":1,"name":"Quick","link":"payout?v=1&smoothing=1","saved":"2026-03-01T23:30:00.000Z"}'
    assert reply["names"] == {"b": "Quick"}


def test_the_largest_file_fills_the_list(client):
    plans = [SUMMER | {"name": f"Plan {number}"} for number in range(999)]
    content = json.dumps({"format": "wvp-plans", "version": 1, "plans": plans}).encode().ljust(10_000_000)
    file = {"name": "plans.json", "size": len(content), "content": b64encode(content).decode()}
    assert outputs_of(client, saved_call("import", file=file))["saved_status"] == ["Plans added: 999."]


def test_only_the_saved_plans_may_send_more(client):
    assert SAVED_PLANS_BYTES <= BUFFERED_BODY_BYTES
    others = page_call("payout", memory={"x": "x" * BODY_BYTES})
    for posted, limit in [(others, BODY_BYTES), (saved_call("save", box="x" * SAVED_PLANS_BYTES), SAVED_PLANS_BYTES)]:
        response = client.post(ROUTE, json=posted)
        assert (response.status_code, str(limit) in response.text) == (413, True)
    assert client.post(ROUTE, json=others | {"output": saved_call("start")["output"]}).status_code == 400

    packed = {"data": gzip.compress(json.dumps(others).encode()), "content_type": "application/json"}
    assert client.post(ROUTE, headers={"Content-Encoding": "gzip"}, **packed).status_code == 415
    assert client.post(ROUTE, **packed).status_code == 400
