"""`wvp serve`: the dashboard on a production server."""

import errno
import logging
import socket
import threading
import webbrowser

import click
from waitress.server import create_server

from .console import CommandError, show

_THREADS = 8
_EVERY_ADDRESS = {"0.0.0.0": "127.0.0.1", "": "127.0.0.1", "::": "::1"}


@click.command()
@click.option("--host", default="127.0.0.1", show_default=True, help="The address to listen on; 0.0.0.0 is all.")
@click.option("--port", default=8050, show_default=True, type=click.IntRange(0, 65535), help="0 takes any free port.")
@click.option("--no-browser", is_flag=True, help="Do not open the page.")
def serve(host: str, port: int, no_browser: bool) -> None:
    """Serve the dashboard and open it in the browser."""
    with _listen(host, port) as listener:
        # Imported here so that the other commands do not wait for Dash.
        from ..server import create_app

        # A short queue is normal while a page loads its scripts.
        logging.getLogger("waitress.queue").setLevel(logging.ERROR)
        server = create_server(create_app().server, sockets=[listener], threads=_THREADS)
        address = page_address(host, listener.getsockname()[1])
        show(f"The dashboard is at {address} (Ctrl+C stops it).")
        if not no_browser:
            # Some browsers do not return until they are closed.
            threading.Thread(target=webbrowser.open, args=[address], daemon=True).start()
        server.run()


def page_address(host: str, port: int) -> str:
    host = _EVERY_ADDRESS.get(host, host)
    return f"http://[{host}]:{port}/" if ":" in host else f"http://{host}:{port}/"


def _listen(host: str, port: int) -> socket.socket:
    """Waitress would bind with SO_REUSEADDR, which on Windows shares a port that is in use without a word."""
    try:
        return socket.create_server((host, port), family=socket.AF_INET6 if ":" in host else socket.AF_INET)
    except OSError as error:
        if error.errno == errno.EADDRINUSE:
            raise CommandError(
                f"Port {port} is already in use. If the dashboard is running, it is at {page_address(host, port)}; "
                "otherwise choose another port with --port."
            ) from None
        raise CommandError(
            f"Cannot listen on {host}, port {port}: {error.strerror or error}. Choose another --host or --port."
        ) from None
