"""An outline as one HTML file that needs nothing else. It is built as a tree, so no text can become markup."""

from base64 import b64encode
from collections.abc import Sequence
from itertools import groupby
from pathlib import Path
from xml.etree.ElementTree import Element, SubElement, tostring

from ..lettering import printable
from ..outline.blocks import Block, Cell, Figure, Outline, Prose, Table, Tiles

_STYLE = Path(__file__).with_name("paper.css")
_NOTHING_ELSE = "default-src 'none'; img-src data:; style-src 'unsafe-inline'"
_TAGS = {"heading": "h3", "quote": "blockquote"}
# With more columns a table takes smaller type.
_MOST_COLUMNS = 5
# A longer table may break over two pages.
_MOST_ROWS_TOGETHER = 26


def paper_of(outline: Outline) -> bytes:
    root = Element("html", lang=outline.language)
    head = _add(root, "head")
    _add(head, "meta", charset="utf-8")
    SubElement(head, "meta", {"http-equiv": "Content-Security-Policy", "content": _NOTHING_ELSE})
    _add(head, "meta", name="viewport", content="width=device-width, initial-scale=1")
    _add(head, "title", outline.full_title)
    _add(head, "style").text = _STYLE.read_text(encoding="utf-8")
    main = _add(_add(root, "body"), "main")
    header = _add(main, "header")
    _add(header, "h1", outline.title)
    _add(header, "p", outline.subtitle)
    _add(header, "p", outline.date, "date")
    for section in outline.sections:
        parent = _add(main, "section")
        _add(parent, "h2", section.title)
        _add_blocks(parent, section.blocks)
    return f"<!DOCTYPE html>\n{tostring(root, encoding='unicode', method='html')}\n".encode()


def _add(parent: Element, tag: str, text: str = "", kind: str = "", **attributes: str) -> Element:
    named = {name: printable(value) for name, value in attributes.items()} | ({"class": kind} if kind else {})
    element = SubElement(parent, tag, named)
    element.text = printable(text)
    return element


def _add_blocks(section: Element, blocks: Sequence[Block]) -> None:
    for is_list, run in groupby(blocks, key=lambda block: isinstance(block, Prose) and block.kind == "point"):
        parent = _add(section, "ul") if is_list else section
        for block in run:
            match block:
                case Prose(text, "point"):
                    _add(parent, "li", text)
                case Prose(text, "link"):
                    _add(_add(parent, "p", kind="small"), "a", text, href=text)
                case Prose(text, kind):
                    _add(parent, _TAGS.get(kind, "p"), text, kind)
                case Table():
                    _add_table(parent, block)
                case Tiles():
                    _add_tiles(parent, block)
                case Figure():
                    _add_figure(parent, block)


def _add_table(parent: Element, table: Table) -> None:
    kinds = [
        table.kind,
        "wide" * (len(table.header) > _MOST_COLUMNS),
        "whole" * (len(table.rows) <= _MOST_ROWS_TOGETHER),
    ]
    element = _add(_add(parent, "div", kind=" ".join(filter(None, kinds))), "table")
    head = _add(_add(element, "thead"), "tr")
    for column, name in enumerate(table.header):
        _add(
            head,
            "th" if name else "td",
            name,
            "marked" * (column == table.marked),
            **({"scope": "col"} if name else {}),
        )
    body = _add(element, "tbody")
    for first, *rest in table.rows:
        row = _add(body, "tr", kind="" if rest else "group")
        _add_cell(row, "th", first, scope="row", **({} if rest else {"colspan": str(len(table.header))}))
        for column, cell in enumerate(rest, 1):
            _add_cell(row, "td", cell, "marked" * (column == table.marked))


def _add_cell(row: Element, tag: str, cell: Cell, kind: str = "", **attributes: str) -> None:
    element = _add(
        row, tag, cell.text, " ".join(filter(None, [kind, cell.state, "strong" * cell.strong])), **attributes
    )
    if cell.detail:
        _add(element, "small", cell.detail)


def _add_tiles(parent: Element, block: Tiles) -> None:
    tiles = _add(parent, "dl")
    for tile in block.tiles:
        element = _add(tiles, "div")
        _add(element, "dt", tile.label)
        _add(element, "dd", tile.value, f"value {tile.state}".strip())
        _add(element, "dd", tile.detail, "small")


def _add_figure(parent: Element, figure: Figure) -> None:
    element, picture = _add(parent, "figure"), figure.picture
    caption = _add(element, "figcaption")
    _add(caption, "h3", figure.title)
    _add(caption, "p", figure.measure, "small")
    image = _add(element, "img", alt=figure.described, width=str(picture.width), height=str(picture.height))
    image.set("src", f"data:image/png;base64,{b64encode(picture.png).decode()}")
    if figure.note:
        _add(element, "p", figure.note, "small")
