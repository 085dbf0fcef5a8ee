"""The HTML document that every page starts from, and the files that it names."""

import hashlib
import json
import re
from functools import partial
from importlib.resources import files
from pathlib import Path, PurePosixPath

import plotly
from dash import Dash
from flask import Flask, Response, request, send_file

from wvp_core.base.language import LANGUAGES

from ..layout.shell import TITLES
from ..text import words
from .loading import CHART_WORDS, asked_language, loading_sign

ASSETS = Path(__file__).resolve().parents[2] / "assets"
_LOADING_STYLE = ASSETS / "styles/loading.css"
_PLOTLY = f"vendor/plotly-{plotly.__version__}.min.js"
_A_YEAR = 365 * 24 * 3600
_FILE_ROUTES = ("/assets/", "/_dash-component-suites/", "/vendor/")
_TYPES = {".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml"}
# The layout holds only the components of elements.js.
_UNUSED_SCRIPT = re.compile(r'<script src="[^"]*/dash/(?:dcc/|html/|dash_table/)[^"]*"></script>\n?')

# The stylesheets stand after the sign of loading, so that it does not wait for them.
# main.js starts the renderer of Dash, once the components in elements.js exist.
_DOCUMENT = """<!DOCTYPE html>
<html lang="{language}">
<head>
{metas}
<title>WVP</title>
<link rel="icon" type="image/svg+xml" href="{icon}">
<style>{loading_style}</style>
<noscript><style>#loading {{ display: none; }}</style></noscript>
<script type="importmap">{imports}</script>
<script type="application/json" id="wvp-config">{config}</script>
<link rel="preload" as="script" fetchpriority="low" href="{plotly}">
</head>
<body>
{loading_sign}
<noscript>WVP needs JavaScript. WVP heeft JavaScript nodig.</noscript>
{styles}
{app_entry}
{dash_config}
{dash_scripts}
{modules}
<script id="_dash-renderer" type="module" src="{main}"></script>
</body>
</html>"""


def version_of(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()[:10]


def is_file() -> bool:
    """Whether this request is for a script, a stylesheet or a picture."""
    return request.path.startswith(_FILE_ROUTES) and request.endpoint != "/<path:path>"


def _document(prefix: str, *, metas: str, app_entry: str, config: str, scripts: str, **_: str) -> str:
    """Written for each visit, so that a reload shows a file that was edited. The named parts are Dash's."""

    def address(path: Path) -> str:
        return f"{prefix}assets/{path.relative_to(ASSETS).as_posix()}"

    def versioned(path: Path) -> str:
        """So that a browser can keep it, and never mixes the files of two releases."""
        return f"{address(path)}?v={version_of(path.read_bytes())}"

    language = asked_language()
    modules = {address(path): versioned(path) for path in sorted(ASSETS.glob("scripts/*.js"))}
    styles = [versioned(path) for path in sorted(ASSETS.glob("*/*.css")) if path != _LOADING_STYLE]
    troubles = {code: {kind: text.say(code) for kind, text in words.TROUBLES.items()} for code in LANGUAGES}
    return _DOCUMENT.format(
        language=language,
        metas=metas,
        icon=address(ASSETS / "icon.svg"),
        loading_style=_LOADING_STYLE.read_text(encoding="utf-8") + CHART_WORDS,
        imports=json.dumps({"imports": modules}),
        config=json.dumps({"prefix": prefix, "plotly": prefix + _PLOTLY, "pages": list(TITLES), "troubles": troubles}),
        plotly=prefix + _PLOTLY,
        loading_sign=loading_sign(language),
        styles="\n".join(f'<link rel="stylesheet" href="{style}">' for style in styles),
        app_entry=app_entry,
        dash_config=config,
        dash_scripts=_UNUSED_SCRIPT.sub("", scripts),
        modules="\n".join(f'<link rel="modulepreload" href="{module}">' for module in modules.values()),
        main=versioned(ASSETS / "scripts/main.js"),
    )


def dress(app: Dash) -> None:
    server: Flask = app.server
    app.interpolate_index = partial(_document, app.config.requests_pathname_prefix)  # type: ignore[method-assign]

    @server.get(f"/{_PLOTLY}")
    def plotly_script() -> Response:
        return send_file(str(files("plotly") / "package_data/plotly.min.js"), "text/javascript", max_age=_A_YEAR)

    @server.after_request
    def mark_document(response: Response) -> Response:
        """Dash answers every path with the document."""
        if response.status_code == 200 and request.url_rule and request.url_rule.rule in ("/", "/<path:path>"):
            response.cache_control.no_cache = True
            response.vary.add("Accept-Language")
            if request.path != "/" and request.path.strip("/") not in TITLES:
                response.status_code = 404
        return response

    @server.after_request
    def set_type(response: Response) -> Response:
        """On Windows the types come from the registry. If one is wrong there, a browser refuses the file."""
        kind = _TYPES.get(PurePosixPath(request.path).suffix)
        if kind and is_file() and response.status_code in (200, 206):
            response.mimetype = kind
        return response
