"""`wvp serve`: the dashboard on a production server."""

import errno
import gc
import logging
import socket
import threading
import webbrowser
from dataclasses import replace

import click
from waitress.server import create_server

from .console import BadInputError, CommandError, show

_THREADS = 8
# A browser keeps up to six connections open. Waitress's default of 100 would make the 17th visitor wait.
_CONNECTIONS = 500
_EVERY_ADDRESS = {"0.0.0.0": "127.0.0.1", "": "127.0.0.1", "::": "::1"}


@click.command()
@click.option("--host", default="127.0.0.1", show_default=True, help="The address to listen on; 0.0.0.0 is all.")
@click.option("--port", default=8050, show_default=True, type=click.IntRange(0, 65535), help="0 takes any free port.")
@click.option("--no-browser", is_flag=True, help="Do not open the page.")
def serve(host: str, port: int, no_browser: bool) -> None:
    """Serve the dashboard and open it in the browser. WVP_* variables set a password, the allowed hosts and more."""
    with _listen(host, port) as listener:
        # Imported here so that the other commands do not wait for Dash.
        from ..server import Settings, SettingsError, create_app, failures, hosts, limits
        from ..server.admission.threads import WAITING_THREADS

        try:
            settings = Settings.from_environment()
            app = create_app(replace(settings, allowed_hosts=settings.allowed_hosts + hosts.names_for(host)))
        except SettingsError as error:
            raise BadInputError(str(error)) from None
        # A short queue is normal while a page loads its scripts.
        logging.getLogger("waitress.queue").setLevel(logging.ERROR)
        server = create_server(
            app.server,
            sockets=[listener],
            threads=_THREADS + WAITING_THREADS,
            connection_limit=_CONNECTIONS,
            asyncore_use_poll=True,
            max_request_body_size=limits.BUFFERED_BODY_BYTES,
            max_request_header_size=limits.HEADER_BYTES,
            # The application decides which proxy to believe, as it does under other servers.
            clear_untrusted_proxy_headers=False,
        )
        server.channel_class = failures.LoggingChannel  # type: ignore[union-attr]
        address = page_address(host, listener.getsockname()[1]) + settings.prefix.lstrip("/")
        show(f"The dashboard is at {address} (Ctrl+C stops it).")
        if not no_browser:
            # Some browsers do not return until they are closed.
            threading.Thread(target=webbrowser.open, args=[address], daemon=True).start()
        # A full collection would walk through all that was imported, and stall a drag for a tenth of a second.
        gc.freeze()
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
