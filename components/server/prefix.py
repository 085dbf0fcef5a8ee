"""Serves under a path prefix, whether or not the proxy strips it."""

from collections.abc import Iterable
from urllib.parse import quote
from wsgiref.types import StartResponse, WSGIApplication, WSGIEnvironment

from werkzeug.utils import redirect


def under_prefix(application: WSGIApplication, prefix: str) -> WSGIApplication:
    root = prefix.rstrip("/")
    if not root:
        return application

    def prefixed(environ: WSGIEnvironment, start_response: StartResponse) -> Iterable[bytes]:
        path = environ.get("PATH_INFO", "")
        if path == root:
            query = quote(environ.get("QUERY_STRING", ""), safe="%&=+,", encoding="latin-1")
            return redirect(f"{prefix}?{query}" if query else prefix, 307)(environ, start_response)
        environ["SCRIPT_NAME"] = root
        if path.startswith(prefix):
            environ["PATH_INFO"] = path.removeprefix(root)
        return application(environ, start_response)

    return prefixed
