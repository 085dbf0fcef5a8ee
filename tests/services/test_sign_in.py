"""docs/nginx-sign-in.conf, with a stand-in for oauth2-proxy that takes the session's cookie for the name."""

import threading
from http.cookies import SimpleCookie
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

import pytest

from components.server.limits import PICTURES_BYTES
from tests.services.proxied import Browser, dashboard, nginx, raw_answer

pytestmark = pytest.mark.services


class StandIn(BaseHTTPRequestHandler):
    def do_GET(self):
        session = SimpleCookie(self.headers["Cookie"]).get("session")
        if self.path == "/oauth2/start":
            self.send_response(302)
            self.send_header("Location", f"/provider#{self.headers['X-Auth-Request-Redirect']}")
        elif session:
            self.send_response(202)
            self.send_header("X-Auth-Request-User", session.value)
        else:
            self.send_response(401)
        self.end_headers()

    def log_message(self, *_):
        pass


@pytest.fixture
def stand_in():
    with ThreadingHTTPServer(("127.0.0.1", 0), StandIn) as server:
        threading.Thread(target=server.serve_forever, args=[0.01], daemon=True).start()
        yield server.server_port
        server.shutdown()


def test_files_follow_the_person_who_signed_in(tmp_path, authority, stand_in):
    def browser(user=None):
        opened = Browser(port, authority)
        opened.headers["X-Forwarded-User"] = "anna"
        if user:
            opened.cookies["session"] = user
        return opened

    with (
        dashboard("waitress", tmp_path, WVP_USER_HEADER="X-Forwarded-User") as inner,
        nginx("nginx-sign-in.conf", tmp_path, authority.certify("IP:127.0.0.1"), {8050: inner, 4180: stand_in}) as port,
    ):
        browser("anna").load(b"maturity,rate (%)\n1,2.0\n5,2.25\n30,2.75\n", "rates.csv")
        assert browser("anna").files() == ["rates.csv"]
        assert browser("bert").files() == []
        large = browser("anna").announce("large.csv", PICTURES_BYTES)
        assert browser("anna").put_chunk(large, bytes(PICTURES_BYTES)).status_code == 413
        stranger = browser().get("payout?v=1&age=70", allow_redirects=False)
        assert stranger.headers["Location"] == "/provider#/wvp/payout?v=1&age=70"
        assert b" 403 " in raw_answer(inner, b"GET /wvp/api/files HTTP/1.0\r\n\r\n")
