"""The manual's nginx files before a real server, all on loopback."""

import os
import re
import shutil
import socket
import subprocess
import sys
from contextlib import contextmanager
from pathlib import Path

import requests

from tests.services.redis_server import eventually, free_port, listens

ROOT = Path(__file__).parents[2]
HOST = "intranet.example.org"
SERVERS = {
    "waitress": "app.py --no-browser --port {port}",
    "gunicorn": "-m gunicorn --threads 4 --bind 127.0.0.1:{port} app:server",
}


@contextmanager
def running(command, port, log, variables=None):
    environment = os.environ | (variables or {})
    with log.open("w") as lines, subprocess.Popen(command, cwd=ROOT, env=environment, stderr=lines) as process:
        try:
            eventually(lambda: process.poll() is not None or listens(port))
            assert process.poll() is None, log.read_text()
            yield port
        finally:
            process.terminate()


def dashboard(server, folder, **variables):
    """Gives its port, and logs to wvp.log."""
    port = free_port()
    variables |= {"WVP_PREFIX": "/wvp", "WVP_ALLOWED_HOSTS": HOST, "WVP_DATA_DIR": str(folder / "data")}
    return running([sys.executable, *SERVERS[server].format(port=port).split()], port, folder / "wvp.log", variables)


def nginx(example, folder, certificate, ports):
    """Gives its port. Only the example's paths and `ports` are changed."""
    port = free_port()
    changes = {f"127.0.0.1:{written}": f"127.0.0.1:{used}" for written, used in ports.items()} | {
        "listen 443": f"listen 127.0.0.1:{port}",
        "/etc/ssl/wvp/server.crt": str(certificate.file),
        "/etc/ssl/wvp/server.key": str(certificate.key),
        "/var/log/nginx/wvp.log": str(folder / "access.log"),
    }
    site = re.sub("|".join(map(re.escape, changes)), lambda old: changes[old[0]], (ROOT / "docs" / example).read_text())
    kinds = ("client_body", "proxy", "fastcgi", "uwsgi", "scgi")
    temporary = "".join(f"{kind}_temp_path {folder / kind};" for kind in kinds)
    whole = f"daemon off; master_process off; pid {folder}/nginx.pid; events {{}} http {{ {temporary}\n{site} }}"
    (folder / "nginx.conf").write_text(whole)
    program = shutil.which("nginx") or "/usr/sbin/nginx"
    return running([program, "-e", "stderr", "-c", folder / "nginx.conf"], port, folder / "nginx.log")


class Browser(requests.Session):
    """Takes paths under the prefix."""

    def __init__(self, port, authority, password=None):
        super().__init__()
        self.trust_env, self.verify, self.auth = False, str(authority.file), password and ("anyone", password)
        self.site = f"https://127.0.0.1:{port}/wvp/"

    def request(self, method, url, **options):
        return super().request(method, self.site + url, timeout=60, **options)

    def load(self, content, name):
        assert self.put_chunk(self.announce(name, len(content)), content).status_code == 200
        eventually(lambda: name in self.files())

    def announce(self, name, size):
        self.get("api/files")
        return self.post("api/files/uploads", json={"kind": "curve", "name": name, "size": size}).json()["id"]

    def put_chunk(self, upload, content):
        kind = {"Content-Type": "application/octet-stream"}
        return self.put(f"api/files/uploads/{upload}?offset=0", data=content, headers=kind)

    def files(self):
        return [file["name"] for file in self.get("api/files").json()["files"]]


def raw_answer(port, request):
    with socket.create_connection(("127.0.0.1", port), timeout=60) as connection:
        connection.sendall(request)
        return connection.recv(100)
