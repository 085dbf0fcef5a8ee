"""Calls every route of the first release, and describes the answers by their shape."""

import re
import time
from base64 import b64encode
from io import BytesIO
from zipfile import ZipFile

from PIL import Image

STUDIES = [
    *("payout", "plan-map", "best-plan", "what-if", "fund", "redistribution", "funding", "inflation-shock"),
    *("indexation", "solidarity", "solidarity-variants", "lifecycle", "one-life"),
]
RATES = b"maturity,rate (%)\n1,2.0\n5,2.25\n10,2.5\n30,2.75\n"
JSON = {"content_type": "application/json"}


def upload(client, kind, name, content):
    """Gives the last status."""
    begun = client.post("/api/files/uploads", json={"kind": kind, "name": name, "size": len(content)})
    path = f"/api/files/uploads/{begun.json['id']}"
    client.put(f"{path}?offset=0", data=content, content_type="application/octet-stream")
    status = _ended(client, path)
    client.delete(path, **JSON)
    return status


def answers(client):
    """By method, path and case: the status, the type of content and the shape."""
    found = {}

    def call(method, route, case="", *, deep=True, parts=None, **request):
        response = client.open(route.format(**parts or {}), method=method, **request)
        shape = sorted(path for path in _shape(response) if deep or not re.search(r"[.\[]", path))
        found[f"{method} {route} {case}".strip()] = {
            "status": response.status_code,
            "type": response.mimetype,
            "shape": shape,
        }
        response.close()
        return response

    _pages(call)
    _views(call)
    _exports(call)
    _files(call, client)
    return found


def _pages(call):
    document = call("GET", "/").text
    for path in ("health", "data", "nowhere", "assets/icon.svg", "_dash-layout", "_dash-dependencies", *STUDIES):
        call("GET", f"/{path}")
    for kind, pattern in {
        "plotly": r"/vendor/plotly-[\d.]+min\.js",
        "style": r"/assets/[\w/-]+\.css",
        "dash": r"/_dash-component-suites/[^\"]+\.js",
    }.items():
        call("GET", "{named}", kind, parts={"named": re.search(pattern, document)[0]})
    call("POST", "/_dash-update-component", "without a callback", json={})


def _views(call):
    for study in STUDIES:
        call("POST", f"/api/{study}/view", json={"link": "v=1"}, deep=False)
    view = "/api/payout/view"
    call("POST", view, "with a table", json={"link": "v=1&scenario_set=built-in&scenarios=500", "tables": ["income"]})
    call("POST", view, "of a long plan", json={"link": "v=1&scenario_set=built-in&scenarios=100000&years=80"})
    action = {"kind": "type", "field": "years", "value": "999"}
    call("POST", view, "with a refused action", json={"link": "v=1", "language": "nl", "action": action})
    call("POST", view, "without a link", json={})
    call("POST", "/api/nowhere/view", json={"link": ""})


def _exports(call):
    picture = BytesIO()
    Image.new("RGB", (120, 49), "white").save(picture, "PNG")
    charts = call("POST", "/api/payout/view", "before an export", json={"link": "v=1"}).json["charts"]
    drawn = {"link": "v=1", "pictures": {chart["name"]: b64encode(picture.getvalue()).decode() for chart in charts}}
    call("POST", "/api/payout/csv/income", json={"link": "v=1"})
    call("POST", "/api/payout/csv/nothing", json={"link": "v=1"})
    call("POST", "/api/payout/workbook", json={"link": "v=1"})
    call("POST", "/api/payout/deck", json=drawn | {"address": "https://example.org/payout"})
    call("POST", "/api/payout/pictures", json=drawn)
    call("POST", "/api/payout/pictures", "without pictures", json={"link": "v=1", "pictures": {}})


def _files(call, client):
    announced = {"kind": "curve", "name": "rates.csv", "size": len(RATES)}
    call("POST", "/api/files/uploads", "without a cookie", json=announced)
    call("GET", "/api/files", "of a new browser")
    for kind in ("life_table", "curve", "members", "inflation", "scenario_set"):
        call("GET", f"/api/files/templates/{kind}")
    call("POST", "/api/files/uploads", "of an empty file", json=announced | {"size": 0})

    route, sent = "/api/files/uploads/{id}", {"content_type": "application/octet-stream"}
    for case, content in {"refused": b"?" * len(RATES), "done": RATES}.items():
        begun = call("POST", "/api/files/uploads", json=announced).json
        call("PUT", route + "?offset=0", parts=begun, data=content[:9], **sent)
        call("PUT", route + "?offset=20", parts=begun, data=content[20:], **sent)
        call("GET", route, "under way", parts=begun)
        client.put(route.format(**begun) + "?offset=9", data=content[9:], **sent)
        _ended(client, route.format(**begun))
        call("GET", route, case, parts=begun)
        listed = call("GET", "/api/files", f"with an upload that is {case}").json
        call("DELETE", route, parts=begun, **JSON)
    call("GET", route, "forgotten", parts=begun)

    for case in ("", "that is gone"):
        call("PATCH", "/api/files/curve/{id}", case, parts=listed["files"][0], json={"name": "Other"})
        call("DELETE", "/api/files/curve/{id}", case, parts=listed["files"][0], **JSON)


def _ended(client, path):
    deadline = time.monotonic() + 120
    while (status := client.get(path).json)["stage"] not in ("done", "failed"):
        assert time.monotonic() < deadline
        time.sleep(0.02)
    return status


def _shape(response):
    if response.request.path.startswith("/_dash"):
        return []
    if response.is_json:
        return set(_paths(response.json, ""))
    attached = ["attachment"] if response.headers.get("Content-Disposition", "").startswith("attachment") else []
    if not response.data.startswith(b"PK"):
        return attached
    return {*attached, *(f"zip of {name.rpartition('.')[2]}" for name in ZipFile(BytesIO(response.data)).namelist())}


def _paths(value, path):
    """Each key, and the type of what is not null. What is inside a figure is Plotly's."""
    if path and not path.endswith("[]"):
        yield path
    if value is not None:
        yield f"{path}: {'number' if type(value) in (int, float) else type(value).__name__}"
    if isinstance(value, dict) and not path.endswith(".figure"):
        for key, inner in value.items():
            yield from _paths(inner, f"{path}.{key}" if path else key)
    elif isinstance(value, list):
        for inner in value:
            yield from _paths(inner, f"{path}[]")
