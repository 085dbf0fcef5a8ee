import io

import pytest

from components.cli.progress import import_bar


class Terminal(io.StringIO):
    def isatty(self):
        return True


@pytest.mark.parametrize(("size", "shown"), [(6_000_000, True), (1000, False)])
def test_only_a_large_file_gets_a_bar(tmp_path, monkeypatch, size, shown):
    monkeypatch.setattr("sys.stderr", terminal := Terminal())
    (tmp_path / "set.csv").write_bytes(bytes(size))
    with import_bar(tmp_path / "set.csv") as progress:
        progress(0.4)
    assert ("40%" in terminal.getvalue(), "100%" in terminal.getvalue()) == (shown, shown)
