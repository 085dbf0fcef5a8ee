"""What the page is measured against. `python -m benchmarks.baselines NAME` serves one and prints its address."""

import sys
from collections.abc import Callable
from importlib.resources import files
from typing import Any

import plotly.graph_objects as go
from dash import Dash, Input, Output, dcc, html
from flask import Flask, Response
from waitress.server import create_server

import wvp_core
from components.charts.figure import figure_of
from components.pages import PAGES

_IN_VIEW = {"income": 545, "decline": 370}
_HEIGHT = 270

# The benchmark puts the figures that the real page drew in `figures`, by the slider's value.
_FLOOR = """<!DOCTYPE html><script src="plotly.js"></script>
<input type="range" role="slider" min="0" max="1.5" step="0.01" value="0.35" style="width: 272px">
<div style="display: flex"><div class="plot"></div><div class="plot"></div></div>
<script>
  const slider = document.querySelector("input");
  slider.oninput = () => document.querySelectorAll(".plot").forEach((plot, index) =>
    Plotly.react(plot, {...figures[slider.value][index], config: {displayModeBar: false}}));
</script>"""


def floor() -> Flask:
    """`Plotly.react` alone, with the numbers ready."""
    server = Flask(__name__)
    script = (files("plotly") / "package_data/plotly.min.js").read_bytes()
    server.add_url_rule("/", "page", lambda: _FLOOR)
    server.add_url_rule("/plotly.js", "plotly", lambda: Response(script, mimetype="text/javascript"))
    return server


def plain_dash() -> Any:
    """A callback that returns `go.Figure`s."""
    app = Dash(__name__, include_assets_files=False)
    slider = dcc.Slider(0, 1.5, 0.01, value=0.35, marks=None, updatemode="drag", id="exposure")
    graphs = [dcc.Graph(id=name, config={"displayModeBar": False}) for name in _IN_VIEW]
    app.layout = html.Div([html.Div(slider, style={"width": 360}), html.Div(graphs, style={"display": "flex"})])

    @app.callback([Output(name, "figure") for name in _IN_VIEW], Input("exposure", "value"))
    def draw(exposure: float) -> list[Any]:
        result = wvp_core.run("payout", exposure=exposure)
        return [_go_figure(name, result) for name in _IN_VIEW]

    return app.server


def one_chart() -> Any:
    app = Dash(__name__, include_assets_files=False)
    app.layout = dcc.Graph(figure=_go_figure("income", wvp_core.run("payout")))
    return app.server


def _go_figure(name: str, result: Any) -> Any:
    figure = figure_of(PAGES["payout"].cards[name].chart(result), "en")
    labels = {key: [label[key] for label in figure["labels"]] for key in ("x", "y", "text")}
    ends = go.Scatter(**labels, mode="text", textposition="middle right", cliponaxis=False)
    frame = {"width": _IN_VIEW[name], "height": _HEIGHT, "margin": {"l": 45, "r": 120, "t": 8, "b": 44}}
    return go.Figure([*figure["data"], ends], figure["layout"] | frame)


BASELINES: dict[str, Callable[[], Any]] = {"floor": floor, "plain-dash": plain_dash, "one-chart": one_chart}

if __name__ == "__main__":
    listening: Any = create_server(BASELINES[sys.argv[1]](), host="127.0.0.1", port=0, threads=8)
    print(f"http://127.0.0.1:{listening.effective_port}/", flush=True)
    listening.run()
