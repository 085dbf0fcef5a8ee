"""The manual's links lead somewhere, and it names the public surface as it is."""

import re
from importlib import import_module
from pathlib import Path

import pytest

from components.pages import PAGES

ROOT = Path(__file__).resolve().parents[2]
DOCS = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]


def anchors(page):
    headings = re.findall(r"^#+ (.*)", page.read_text(encoding="utf-8"), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading).lower().replace(" ", "-") for heading in headings}


@pytest.mark.parametrize("page", DOCS, ids=lambda page: page.stem)
def test_links_between_pages(page):
    for path, anchor in re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", page.read_text(encoding="utf-8")):
        target = page.parent / path if path else page
        assert target.is_file(), path
        assert not anchor or anchor in anchors(target), (path, anchor)


def test_the_listed_studies_and_names_are_the_public_ones():
    text = (ROOT / "docs" / "scripting.md").read_text(encoding="utf-8")
    rows = [re.findall(r"`([^`]+)`", line) for line in text.splitlines() if line.startswith("| [`")]
    assert [study for study, *_ in rows] == list(PAGES)
    for module in {row[1] for row in rows}:
        assert {name for row in rows if row[1] == module for name in row[2:]} == set(import_module(module).__all__)
