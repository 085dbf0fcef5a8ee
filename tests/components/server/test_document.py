import mimetypes
import re

import pytest

from components.server import Settings, create_app

TYPES = {".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml"}


@pytest.mark.parametrize("prefix", ["/", "/pension/"])
def test_files_have_their_type_whatever_the_system_says(monkeypatch, prefix):
    client = create_app(Settings(prefix=prefix)).server.test_client()
    named = re.findall(r'(?:src|href)="(/[^"?]+)', client.get(f"{prefix}payout").text)
    mimetypes.init()
    for suffix in TYPES:
        monkeypatch.setitem(mimetypes.types_map, suffix, "text/plain")
    assert mimetypes.guess_type("a.css")[0] == "text/plain"

    served = set()
    for path in named:
        with client.get(path) as response:
            served.add((path[path.rindex(".") :], response.status_code, response.mimetype))
    assert served == {(suffix, 200, kind) for suffix, kind in TYPES.items()}
    for path in ("missing.css", "assets/missing.css"):
        response = client.get(prefix + path)
        assert response.status_code == 404
        assert response.mimetype != "text/css"
