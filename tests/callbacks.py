"""Calls a callback as Dash's renderer does."""

from components.callbacks import page

ROUTE = "/_dash-update-component"


def call(line, slots, **request):
    outputs = [{"id": line, "property": name} for name in ("reply", *slots)]
    named = "...".join(f"{line}.{each['property']}" for each in outputs)
    return {
        "output": f"..{named}.." if slots else named,
        "outputs": outputs if slots else outputs[0],
        "inputs": [{"id": line, "property": "request", "value": {"ticket": 1, **request}}],
        "changedPropIds": [f"{line}.request"],
    }


def page_call(path, link="", **request):
    return call("page", page.SLOTS, **{"page": path, "link": link, "language": "en", **request})


def outputs_of(client, posted):
    """By name, the outputs that were updated."""
    response = client.post(ROUTE, json=posted)
    assert response.status_code == 200, response.text
    (outputs,) = response.json["response"].values()
    return outputs
