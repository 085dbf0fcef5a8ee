"""Puts each section of an outline on its slides."""

from collections.abc import Sequence
from io import BytesIO
from itertools import groupby
from typing import Any

from .. import texts
from ..lettering import printable, shortened
from ..outline.blocks import Cell, Figure, Outline, Prose, Section, Table, Tiles
from . import style
from .flow import Flow
from .style import BODY, Box
from .template import Deck
from .tiles import add_tiles
from .writing import Paragraph, add_text

_SMALL = 12
# Of plain text: the largest that fits is taken.
_SIZES = (18, 16, 14, 13, 12)
_FOOTER_EMS = 80


def deck_of(outline: Outline) -> bytes:
    deck = Deck(outline.language, footer=shortened(outline.full_title, _FOOTER_EMS))
    for position, section in enumerate(outline.sections):
        for block in section.blocks:
            if isinstance(block, Figure):
                _add_figure(deck, block)
        if all(isinstance(block, Figure) for block in section.blocks):
            continue
        continued = texts.CONTINUED(title=section.title).say(outline.language)
        if position:
            is_list = all(isinstance(block, Table) and block.kind == "list" for block in section.blocks)
            _fill(Flow(deck, section.title, continued, columns=2 if is_list else 1), section)
        else:
            cover = Flow(deck, outline.title, continued, subtitle=f"{outline.subtitle} · {outline.date}")
            _fill(cover, Section(section.title, [Prose(section.title, "heading"), *section.blocks]))
    return deck.saved(outline.full_title)


def _fill(flow: Flow, section: Section) -> None:
    sizes = _SIZES[2:] if any(isinstance(block, Table) for block in section.blocks) else _SIZES
    for _, run in groupby(section.blocks, key=type):
        blocks = list(run)
        if prose := [block for block in blocks if isinstance(block, Prose)]:
            fitting = next((size for size in sizes if flow.fits(_paragraphs(prose, size))), 14)
            flow.add_text(_paragraphs(prose, fitting))
        for block in blocks:
            if isinstance(block, Table):
                _add_table(flow, block)
            elif isinstance(block, Tiles):
                add_tiles(flow, block.tiles)


def _paragraphs(prose: Sequence[Prose], size: int) -> list[Paragraph]:
    def paragraph(text: str, kind: str) -> Paragraph:
        return {
            "lead": Paragraph(text, size + 4, style.NAVY),
            "heading": Paragraph(text, max(size, 14), style.NAVY, bold=True),
            "point": Paragraph(text, size, bullet=True),
            "small": Paragraph(text, _SMALL, style.MUTED),
            "link": Paragraph(text, _SMALL, link=text),
        }.get(kind, Paragraph(text, size))

    return [paragraph(each.text, each.kind) for each in prose]


def _add_table(flow: Flow, table: Table) -> None:
    def paragraphs(cell: Cell, column: int, *, heads: bool) -> list[Paragraph]:
        right = table.kind == "figures" and column > 0
        bold = heads or cell.strong or bool(cell.state) or (table.kind == "list" and column > 0)
        colour = style.STATES.get(cell.state, style.NAVY if heads else style.INK)
        detail = [Paragraph(cell.detail, colour=style.MUTED, right=right)] if cell.detail else []
        return [Paragraph(cell.text, colour=colour, bold=bold, right=right), *detail]

    header = [Paragraph(name, right=table.kind == "figures" and at > 0) for at, name in enumerate(table.header)]
    rows = [
        [
            paragraphs(cell, at, heads=len(row) == 1)
            for at, cell in enumerate([*row, *[Cell("")] * (len(header) - len(row))])
        ]
        for row in table.rows
    ]
    flow.add_table(header, rows, table.marked)


def _add_figure(deck: Deck, figure: Figure) -> None:
    slide, picture = deck.add_slide(figure.title), figure.picture
    measure = Paragraph(figure.measure, 16, style.MUTED)
    above = BODY._replace(height=measure.height(BODY.width))
    add_text(slide, above, [measure])
    bottom = BODY.bottom
    if figure.note:
        note = Paragraph(figure.note, _SMALL)
        bottom -= note.height(BODY.width)
        add_text(slide, BODY._replace(top=bottom, height=BODY.bottom - bottom), [note])
    scale = min(BODY.width / picture.width, (bottom - above.bottom - 8) / picture.height)
    width, height = picture.width * scale, picture.height * scale
    box = Box((style.WIDTH - width) / 2, (above.bottom + bottom - height) / 2, width, height)
    shape: Any = slide.shapes.add_picture(BytesIO(picture.png), *box.lengths)
    shape.element.nvPicPr.cNvPr.set("descr", printable(figure.described))
