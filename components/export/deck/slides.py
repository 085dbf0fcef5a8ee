"""Puts each section of an outline on its slides."""

from collections.abc import Sequence
from io import BytesIO
from itertools import groupby, pairwise
from typing import Any

from .. import texts
from ..lettering import printable, shortened
from ..outline.blocks import Block, Cell, Figure, Outline, Prose, Table, Tiles
from . import style
from .flow import Flow
from .style import BODY, Box
from .template import Deck
from .tiles import add_tiles
from .writing import Paragraph, add_text

_SMALL, _USUAL = 12, 14
# Of plain text: the largest that fits is taken.
_SIZES = (20, 18, 16, 14, 13, 12)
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
            _fill(Flow(deck, section.title, continued), section.blocks, _SIZES[2:])
        else:
            cover = Flow(deck, outline.title, continued, subtitle=f"{outline.subtitle} · {outline.date}")
            _fill(cover, [Prose(section.title, "heading"), *section.blocks], _SIZES)
    return deck.saved(outline.full_title)


def _fill(flow: Flow, blocks: Sequence[Block], sizes: Sequence[int]) -> None:
    if any(isinstance(block, Table) for block in blocks):
        sizes = [size for size in sizes if size <= _USUAL]
    for _, run in groupby(blocks, key=type):
        alike = list(run)
        _add_prose(flow, [block for block in alike if isinstance(block, Prose)], sizes)
        for block in alike:
            if isinstance(block, Table):
                _add_table(flow, block)
            elif isinstance(block, Tiles):
                add_tiles(flow, block.tiles)


def _add_prose(flow: Flow, prose: Sequence[Prose], sizes: Sequence[int]) -> None:
    """In the largest type that fits. If none does, a new slide starts at a heading."""
    if fitting := [size for size in sizes if flow.fits(_paragraphs(prose, size))]:
        flow.add_text(_paragraphs(prose, fitting[0]))
        return
    starts = [0, *(position for position, each in enumerate(prose) if position and each.kind == "heading"), len(prose)]
    for start, end in pairwise(starts):
        paragraphs = _paragraphs(prose[start:end], _USUAL)
        flow.keep_together(paragraphs)
        flow.add_text(paragraphs)


def _paragraphs(prose: Sequence[Prose], size: int) -> list[Paragraph]:
    def paragraph(text: str, kind: str) -> Paragraph:
        return {
            "lead": Paragraph(text, size + 4, style.NAVY),
            "heading": Paragraph(text, max(size, _USUAL), style.NAVY, bold=True),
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
    rows = [[paragraphs(cell, at, heads=len(row) == 1) for at, cell in enumerate(row)] for row in table.rows]
    if table.kind == "list":
        flow.divide(2)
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
