import io
import signal
from dataclasses import replace

import pytest
from click.testing import CliRunner

from components.cli import main
from components.cli.progress import import_bar, with_bar
from wvp_core.payout.payout.study import PAYOUT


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


@pytest.mark.parametrize("is_long", [True, False])
def test_only_long_work_gets_a_bar(monkeypatch, is_long):
    monkeypatch.setattr("sys.stderr", terminal := Terminal())
    with_bar(replace(PAYOUT, is_long=lambda _: is_long)).run({"compounding": "annual"})
    assert ("70%" in terminal.getvalue()) == is_long


def test_ctrl_c_ends_a_run_with_one_line_and_no_file(tmp_path, monkeypatch):
    # What Python does on the signal; the signal itself is ignored when the tests run in the background.
    monkeypatch.setattr("wvp_core.base.work.report", lambda _: signal.default_int_handler(signal.SIGINT, None))
    ended = CliRunner().invoke(main, ["run", "fund", "--output", str(tmp_path / "fund.csv")])
    assert (ended.exit_code, ended.output, list(tmp_path.iterdir())) == (130, "Stopped before the end.\n", [])
