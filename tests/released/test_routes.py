"""`routes-version-1.json` is what commit e9c6e18 answered to `calls.answers`. It is never edited."""

import json
from pathlib import Path

from tests.released.calls import answers

RELEASED = json.loads(Path(__file__).with_name("routes-version-1.json").read_text(encoding="utf-8"))


def test_every_released_route_answers_as_it_did_or_with_more(server):
    today = answers(server.test_client())
    for call, released in RELEASED.items():
        assert (call, today[call]["status"], today[call]["type"]) == (call, released["status"], released["type"])
    lost = {call: set(released["shape"]) - set(today[call]["shape"]) for call, released in RELEASED.items()}
    assert {call: paths for call, paths in lost.items() if paths} == {}
