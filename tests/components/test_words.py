"""Every sentence uses the sector's words."""

import ast
import re
from collections.abc import Iterator
from functools import cache
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[2]

# What is not said, with what is said in its place.
DUTCH = {
    r"(?i)beweeglijk": "volatiliteit",
    r"(?i)\beerste (\w+ )?pensioen\b": "aanvangsuitkering",
    r"(?i)\b(gegarandeerde?|vaste?) pensioen\b": "vaste uitkering",
    r"(?i)rentecurve": "rentetermijnstructuur",
    r"(?i)\boude regels": "het FTK",
    r"(?i)\bcrash": "beurscrash",
    r"[\d}] punt(en)?\b|\bin punten\b": "procentpunt",
    r"^Herstel$": "Beginwaarden",
    r"(?i)\bduurza": "gelijkblijvend risico",
    r"(?i)zet dit plan vast": "Vergelijk",
    r"(?i)\bgrootste (vaste |toegestane )?daling": "hoogste vaste daling",
    r"(?i)\b(het|dit) paper\b": "its name, such as Netspar 86",
}
ENGLISH = {r"(?i)\b(the|this) paper\b": "its name, such as Netspar 86"}


@cache
def _texts() -> list[tuple[str, str, str]]:
    """The place, the English and the Dutch of each call that starts with two written strings."""
    return [
        each for package in ("components", "wvp_core") for path in (ROOT / package).rglob("*.py") for each in _in(path)
    ]


def _in(path: Path) -> Iterator[tuple[str, str, str]]:
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        if isinstance(node, ast.Call) and len(node.args) >= 2:
            english, dutch = map(_written, node.args[:2])
            if english and dutch:
                yield f"{path.relative_to(ROOT)}:{node.lineno}", english, dutch


def _written(node: ast.expr) -> str:
    if isinstance(node, ast.JoinedStr):
        return "".join(_written(part) or "{}" for part in node.values)
    return node.value if isinstance(node, ast.Constant) and isinstance(node.value, str) else ""


@pytest.mark.parametrize(("column", "avoided"), [(1, ENGLISH), (2, DUTCH)], ids=["en", "nl"])
def test_no_sentence_uses_a_word_that_the_sector_does_not(column, avoided):
    assert len(_texts()) > 1000
    slips = [
        f"{text[0]}: '{found[0]}' should be {better}"
        for text in _texts()
        for pattern, better in avoided.items()
        if (found := re.search(pattern, re.sub(r"\{\w+\}", "{}", text[column])))
    ]
    assert not slips, "\n".join(slips)
