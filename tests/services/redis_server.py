"""A real Redis on loopback."""

import socket
import subprocess
import time
from contextlib import suppress


def eventually(condition):
    deadline = time.monotonic() + 60
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.05)


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as free:
        return free.getsockname()[1]


def listens(port):
    with suppress(OSError), socket.create_connection(("127.0.0.1", port)):
        return True


class RedisServer:
    """With a `certificate` it also speaks TLS, on a port of its own."""

    def __init__(self, folder, certificate=None):
        # Imported here, as the other tests run without the hosting extra.
        from redis import Redis

        self.port, self.tls_port = free_port(), free_port()
        self.folder, self.certificate = folder, certificate
        self.tls_url = f"rediss://127.0.0.1:{self.tls_port}/0"
        self.url = f"redis://127.0.0.1:{self.port}/0"
        self.client = Redis.from_url(self.url)

    def start(self):
        command = ["redis-server", "--bind", "127.0.0.1", "--port", str(self.port), "--save", ""]
        if self.certificate:
            command += ["--tls-port", str(self.tls_port), "--tls-auth-clients", "no"]
            command += ["--tls-cert-file", self.certificate.file, "--tls-key-file", self.certificate.key]
        self.process = subprocess.Popen(command, cwd=self.folder, stdout=subprocess.DEVNULL)
        eventually(lambda: listens(self.port) and (not self.certificate or listens(self.tls_port)))

    def kill(self):
        self.process.kill()
        self.process.wait()
        self.client.close()

    def calls(self, command):
        return self.client.info("commandstats").get(f"cmdstat_{command}", {"calls": 0})["calls"]
