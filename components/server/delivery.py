"""Sends few bytes: text is compressed, and a browser keeps each file whose address holds its version."""

from urllib.parse import urlsplit

from flask import Flask, Response, g, request
from flask_compress import Compress

from wvp_core.base import memory

from .document import is_file, version_of
from .hosts import is_loopback

_FOR_GOOD = f"max-age={365 * 24 * 3600}, immutable"
_compressed = memory.Cache(1024, impersonal=True)


def deliver(server: Flask) -> None:
    """Call this before anything else changes a response's body or type, so that it runs after that."""
    # A file is compressed once. For an answer, the files' effort would take four times as long to save a tenth.
    answers, files = _compressor(brotli=3, gzip=3), _compressor(brotli=5, gzip=6)
    # By content, so that there is one entry for a file however its address is spelled.
    files.cache, files.cache_key = _compressed, lambda _: g.file_version

    @server.after_request
    def shrink(response: Response) -> Response:
        if response.status_code != 200:
            return response
        if not is_file():
            return response if request.method == "POST" and _is_local() else answers.after_request(response)
        response.direct_passthrough = False
        g.file_version = version_of(response.get_data())
        if response.cache_control.max_age or request.args.get("v") == g.file_version:
            response.headers["Cache-Control"] = _FOR_GOOD
            del response.headers["Expires"]
        # A range would count in the plain file's bytes.
        del response.headers["Accept-Ranges"]
        return files.after_request(response)


def _compressor(brotli: int, gzip: int) -> Compress:
    """Flask-Compress reads its levels from an app, so each gets one that only holds them."""
    holder = Flask(__name__)
    holder.config.update(COMPRESS_REGISTER=False, COMPRESS_STREAMS=False, COMPRESS_ALGORITHM=["br", "gzip"])
    holder.config.update(COMPRESS_BR_LEVEL=brotli, COMPRESS_LEVEL=gzip)
    return Compress(holder)


def _is_local() -> bool:
    """There, compressing a reply only delays it. The peer's address cannot tell: a proxy is often on loopback too."""
    return is_loopback(urlsplit(request.host_url).hostname or "")
