"""The colours and lines of every chart. Blue and orange stay apart for colour-blind readers."""

from typing import Any

from .spec import Role

INK = "#1b2733"
MUTED = "#556270"
GRID = "#e7ebf0"
AXIS = "#aab4c0"
ZONE = "rgba(0, 120, 90, 0.14)"
BARS = "#6d9dce"
HIGHLIGHT_OPACITY = 0.25
SECOND_PLAN_BARS = "#d9803f"
HALO = "1px 1px 1px white, -1px -1px 1px white, 1px -1px 1px white, -1px 1px 1px white"
BAND = "rgba(23, 94, 166, 0.14)"
FONT = '"Segoe UI", "Helvetica Neue", Arial, sans-serif'

_BLUE = "#175ea6"
_NAVY = "#0d3561"
_ORANGE = "#b84a00"
_GREEN = "#00785a"
_OCHRE = "#856a00"
_PLUM = "#8a2d6b"
_SHADES = ("#4cbf8f", "#2b83c4", "#a03a9a", "#4a0f24")

LINES: dict[Role, dict[str, Any]] = {
    "main": {"color": _NAVY, "width": 2.75},
    "second": {"color": _GREEN, "width": 2.25},
    "third": {"color": _PLUM, "width": 2.25, "dash": "dash"},
    "fourth": {"color": _OCHRE, "width": 2.25, "dash": "dashdot"},
    "highlight": {"color": _BLUE, "width": 11},
    "bars": {"color": _BLUE, "width": 0},
    "point": {"color": _NAVY, "width": 3},
    "edge": {"color": _BLUE, "width": 1.5},
    "margin": {"color": _BLUE, "width": 0},
    "dashed": {"color": _BLUE, "width": 1.5, "dash": "dash"},
    "reference": {"color": MUTED, "width": 1},
    "baseline": {"color": MUTED, "width": 1.75, "dash": "3px,3px"},
    "sample": {"color": "rgba(85, 98, 112, 0.5)", "width": 0.75},
    "limit": {"color": _PLUM, "width": 1.25},
}
# Up to six plans. Each has a dash as well as a colour, so that they stay apart in grey and for colour-blind readers.
PLAN_STYLES: list[dict[str, Any]] = [
    {"color": _NAVY, "dash": "solid"},
    {"color": _ORANGE, "dash": "3px,3px"},
    {"color": "#008060", "dash": "12px,4px"},
    {"color": "#9c2fb0", "dash": "12px,3px,3px,3px"},
    {"color": "#3a66ff", "dash": "6px,5px"},
    {"color": "#40200a", "dash": "16px,3px,3px,3px,3px,3px"},
]
# A cloud's four shades get darker as they rise, so that their order survives colour blindness and a grey print.
DOTS: list[dict[str, Any]] = [
    *({"color": colour, "size": 8, "line": {"color": "white", "width": 0.5}} for colour in _SHADES),
    {"color": "#c3cad2", "size": 5},
]
SECOND_PLAN_LINES: dict[Role, dict[str, Any]] = {
    "main": {"color": _ORANGE, "width": 3.25, "dash": "dot"},
    "second": {"color": _GREEN, "width": 2, "dash": "dot"},
    "third": {"color": _PLUM, "width": 2, "dash": "dot"},
    "fourth": {"color": _OCHRE, "width": 2, "dash": "dot"},
    "highlight": {"color": _ORANGE, "width": 11},
    "bars": {"color": _ORANGE, "width": 2.75, "dash": "dot"},
    "point": {"color": _ORANGE, "width": 3},
    "edge": {"color": _ORANGE, "width": 1.5, "dash": "dot"},
    "dashed": {"color": _ORANGE, "width": 1.5, "dash": "dash"},
    "limit": {"color": _ORANGE, "width": 1.25},
}
