"""Makes the checkout the package `wvp` in an editable install, so that `wvp` serves the files being edited."""

from pathlib import Path

__path__ = [str(Path(__file__).resolve().parents[1])]
