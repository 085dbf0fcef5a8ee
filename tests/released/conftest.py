import pytest

from components.server import create_app


@pytest.fixture
def server(tmp_path, monkeypatch):
    monkeypatch.setenv("WVP_DATA_DIR", str(tmp_path / "data"))
    monkeypatch.setenv("WVP_CACHE_DIR", str(tmp_path / "cache"))
    return create_app().server
