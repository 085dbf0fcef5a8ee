"""Users who call the page's callback as the page does."""

import gzip
import json
import random
import re
import secrets
import time
from contextlib import closing
from http.client import HTTPConnection, HTTPException

from tests.callbacks import ROUTE, page_call

HOST = "wvp.test"
# With the name of a hosted server, so that replies are compressed as they are for its visitors.
_HEADERS = {"Content-Type": "application/json", "Accept-Encoding": "gzip", "Host": HOST}
# As in page.js and turn.js.
_TIMEOUT_SECONDS, _RETRY_SECONDS = 10, 0.5
_LONGEST_WAIT_SECONDS = 60
_SECONDS_BETWEEN_PLAIN_CHANGES = 0.1
_DRAGGED = (("scheme", "equity_share"), ("solidarity", "retired_exposure"))
_DIGEST = re.compile(r'"digest":"(\w+)"')

Outcomes = list[tuple[float, bool]]


class Visitor:
    """An open page. A `script` sends the same calls, but does not know that it could ask again."""

    def __init__(self, port: int, script: bool = False) -> None:
        timeout = _LONGEST_WAIT_SECONDS if script else _TIMEOUT_SECONDS
        self._connection = HTTPConnection("127.0.0.1", port, timeout=timeout)
        self._headers = _HEADERS if script else _HEADERS | {"WVP-Page": secrets.token_hex(8)}
        # As in known.js.
        self._known: list[str] = []

    def close(self) -> None:
        self._connection.close()

    def ask(self, page: str, link: str, action: dict[str, str] | None = None) -> bool:
        """Whether the charts came back."""
        showing = {"page": page, "language": "en"}
        call = page_call(page, link, action=action, showing=showing, known=self._known)  # type: ignore[no-untyped-call]
        try:
            reply = self._in_turn(json.dumps(call).encode())
            outputs = json.loads(reply)["response"]["page"]
        except (OSError, HTTPException, ValueError, KeyError):
            self.close()
            return False
        self._known = _DIGEST.findall(reply)
        return bool(outputs.get("cards")) and not (outputs["reply"]["refused"] or outputs["messages"])

    def _in_turn(self, body: bytes) -> str:
        began, waited = time.perf_counter(), 0.0
        while waited < _LONGEST_WAIT_SECONDS:
            self._connection.request("POST", ROUTE, body, self._headers | {"WVP-Waited": f"{1000 * waited:.0f}"})
            response = self._connection.getresponse()
            content = response.read()
            if response.status != 202:
                return gzip.decompress(content).decode()
            time.sleep(max(0, began + waited + _RETRY_SECONDS - time.perf_counter()))
            waited = time.perf_counter() - began
        raise TimeoutError


def change_payout(visitor: Visitor, chance: random.Random) -> bool:
    """Moves a slider on a plan that nobody had before."""
    link = f"v=1&capital={chance.randrange(50_000, 1_000_000)}&smoothing={chance.randint(1, 10)}"
    return visitor.ask("payout", link, _slide("exposure", chance))


def plain(port: int, until: float) -> Outcomes:
    """Changes the payout page now and then. `until` is on the clock of `time.perf_counter`."""
    chance, outcomes = random.Random(), []
    with closing(Visitor(port)) as visitor:
        while (began := time.perf_counter()) < until:
            answered = change_payout(visitor, chance)
            outcomes.append((time.perf_counter() - began, answered))
            time.sleep(chance.uniform(0, 2 * _SECONDS_BETWEEN_PLAIN_CHANGES))
    return outcomes


def drag(port: int, number: int, until: float, script: bool = False) -> Outcomes:
    """Drags on Scheme or Solidarity without a rest, with a new seed at every step."""
    (page, field), chance, outcomes = _DRAGGED[number % len(_DRAGGED)], random.Random(), []
    with closing(Visitor(port, script)) as visitor:
        while (began := time.perf_counter()) < until:
            answered = visitor.ask(page, f"v=1&seed={chance.randrange(2, 1_000_000)}", _slide(field, chance))
            outcomes.append((time.perf_counter() - began, answered))
    return outcomes


def _slide(field: str, chance: random.Random) -> dict[str, str]:
    return {"kind": "slide", "field": field, "value": str(chance.randint(5, 60) / 100)}
