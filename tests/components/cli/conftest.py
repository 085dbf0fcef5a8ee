import pytest
from click.testing import CliRunner

from components.cli import main


@pytest.fixture
def wvp(tmp_path, monkeypatch):
    """Runs the command in an empty folder."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("COLUMNS", "100")
    return lambda *arguments, charset="utf-8": CliRunner(charset=charset).invoke(
        main, arguments, catch_exceptions=False
    )
