"""Runs the examples of docs/scripting.md."""

import doctest
import re
import shlex
from pathlib import Path

import pytest
from click.testing import CliRunner

from components.cli import main

PAGE = (Path(__file__).resolve().parents[2] / "docs" / "scripting.md").read_text(encoding="utf-8")


def blocks(language):
    found = re.findall(rf"^```{language}\n(.*?)^```", PAGE, re.MULTILINE | re.DOTALL)
    assert found, f"The page has no {language} examples."
    return "\n".join(found)


def test_python_examples():
    examples = doctest.DocTestParser().get_doctest(blocks("pycon"), {}, "scripting.md", None, 0)
    assert doctest.DocTestRunner(optionflags=doctest.NORMALIZE_WHITESPACE).run(examples).failed == 0


@pytest.mark.parametrize("example", blocks("console").split("$ wvp ")[1:])
def test_command_line_example(example, tmp_path, monkeypatch):
    """The page shows what a command prints only where it is refused."""
    monkeypatch.chdir(tmp_path)
    command, _, refusal = example.strip().partition("\n")
    done = CliRunner().invoke(main, shlex.split(command), catch_exceptions=False)
    assert (done.exit_code, done.stderr.strip()) == (2 if refusal else 0, refusal)
