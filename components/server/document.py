"""The HTML document that every page starts from, and the files that it names."""

import hashlib
import json
from importlib.resources import files
from pathlib import Path, PurePosixPath

import plotly
from dash import Dash
from flask import Flask, Response, request, send_file

from wvp_core.base.language import LANGUAGES

from ..layout.shell import TITLES
from ..text import words

ASSETS = Path(__file__).resolve().parents[2] / "assets"
_PLOTLY = f"vendor/plotly-{plotly.__version__}.min.js"
_A_YEAR = 365 * 24 * 3600
_FILE_ROUTES = ("/assets/", "/_dash-component-suites/")
_TYPES = {".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml"}

# Dash's own {%renderer%} is left empty: main.js starts it, once the components in elements.js exist.
_DOCUMENT = """<!DOCTYPE html>
<html lang="en">
<head>
{{%metas%}}
<title>{{%title%}}</title>
<link rel="icon" type="image/svg+xml" href="{icon}">
<link rel="preload" as="script" href="{plotly}">
{styles}
<script type="importmap">{imports}</script>
{modules}
<script type="application/json" id="wvp-config">{config}</script>
</head>
<body>
<noscript>WVP needs JavaScript. WVP heeft JavaScript nodig.</noscript>
{{%app_entry%}}
{{%config%}}
{{%scripts%}}
{{%renderer%}}
<script type="module" src="{main}"></script>
</body>
</html>"""


def dress(app: Dash) -> None:
    server: Flask = app.server
    prefix = app.config.requests_pathname_prefix

    def address(path: Path) -> str:
        return f"{prefix}assets/{path.relative_to(ASSETS).as_posix()}"

    def versioned(path: Path) -> str:
        """So that a browser never mixes the files of two releases."""
        return f"{address(path)}?v={hashlib.sha256(path.read_bytes()).hexdigest()[:10]}"

    scripts = {address(path): versioned(path) for path in sorted(ASSETS.glob("scripts/*.js"))}
    troubles = {code: {kind: text.say(code) for kind, text in words.TROUBLES.items()} for code in LANGUAGES}
    app.renderer = "/* main.js calls new DashRenderer() */"
    app.index_string = _DOCUMENT.format(
        icon=address(ASSETS / "icon.svg"),
        plotly=prefix + _PLOTLY,
        styles="\n".join(
            f'<link rel="stylesheet" href="{versioned(path)}">' for path in sorted(ASSETS.glob("*/*.css"))
        ),
        imports=json.dumps({"imports": scripts}),
        modules="\n".join(f'<link rel="modulepreload" href="{script}">' for script in scripts.values()),
        config=json.dumps({"prefix": prefix, "plotly": prefix + _PLOTLY, "pages": list(TITLES), "troubles": troubles}),
        main=versioned(ASSETS / "scripts/main.js"),
    )

    @server.get(f"/{_PLOTLY}")
    def plotly_script() -> Response:
        return send_file(str(files("plotly") / "package_data/plotly.min.js"), "text/javascript", max_age=_A_YEAR)

    @server.after_request
    def mark_unknown_pages(response: Response) -> Response:
        """Dash answers every path with the document."""
        is_document = response.status_code == 200 and request.url_rule and request.url_rule.rule == "/<path:path>"
        if is_document and request.path.strip("/") not in TITLES:
            response.status_code = 404
        return response

    @server.after_request
    def set_type(response: Response) -> Response:
        """On Windows the types come from the registry. If one is wrong there, a browser refuses the file."""
        kind = _TYPES.get(PurePosixPath(request.path).suffix)
        is_file = request.path.startswith(_FILE_ROUTES) and request.endpoint != "/<path:path>"
        if kind and is_file and response.status_code in (200, 206):
            response.mimetype = kind
        return response
