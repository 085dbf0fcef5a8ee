"""The headlines, as large numbers in tiles."""

from collections.abc import Sequence
from typing import Any

from pptx.enum.text import MSO_ANCHOR, MSO_AUTO_SIZE
from pptx.util import Pt

from ..outline.blocks import Tile
from . import style
from .flow import Flow
from .style import GAP
from .writing import Paragraph, height_of, write

_PADDING = 16
# Two rows of this height fill a slide.
_FULL_HEIGHT = 185
_LONGEST_LARGE = 14


def add_tiles(flow: Flow, headlines: Sequence[Tile]) -> None:
    across = 3 if len(headlines) % 3 == 0 else 2
    width = (flow.width - (across - 1) * GAP) / across
    for start in range(0, len(headlines), across):
        tiles = [_tile(headline) for headline in headlines[start : start + across]]
        needed = max(height_of(tile, width - 2 * _PADDING) for tile in tiles) + 2 * _PADDING
        row = flow.take(max(needed, _FULL_HEIGHT if len(headlines) <= 2 * across else 0))
        for position, tile in enumerate(tiles):
            box = row._replace(left=row.left + position * (width + GAP), width=width)
            _fill_in(flow.slide.shapes.add_textbox(*box.lengths), tile)


def _tile(tile: Tile) -> list[Paragraph]:
    size = 40 if len(tile.value) <= _LONGEST_LARGE else 24
    value = Paragraph(tile.value, size, style.STATES.get(tile.state, style.NAVY), bold=True)
    return [Paragraph(tile.label, 16), value, Paragraph(tile.detail, 14, style.MUTED)]


def _fill_in(shape: Any, tile: Sequence[Paragraph]) -> None:
    shape.fill.solid()
    shape.fill.fore_color.theme_color = style.GROUND
    frame = shape.text_frame
    frame.word_wrap, frame.auto_size, frame.vertical_anchor = True, MSO_AUTO_SIZE.NONE, MSO_ANCHOR.MIDDLE
    frame.margin_left = frame.margin_right = Pt(_PADDING)
    write(frame, tile, spacing=3)
