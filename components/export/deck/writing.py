"""Paragraphs: how much room they take, and how they get into a shape."""

from collections.abc import Sequence
from dataclasses import dataclass
from math import ceil
from typing import Any

from pptx.enum.dml import MSO_THEME_COLOR
from pptx.enum.text import MSO_AUTO_SIZE, PP_ALIGN
from pptx.oxml import parse_xml
from pptx.oxml.ns import nsdecls
from pptx.slide import Slide
from pptx.util import Pt

from ..lettering import ems, printable
from ..office import LONGEST_LINK
from .style import INK, Box

_LEADING = 1.2
_BOLDER = 1.08
_INDENT = 16


@dataclass(frozen=True)
class Paragraph:
    text: str
    size: float = 14
    colour: MSO_THEME_COLOR = INK
    bold: bool = False
    right: bool = False
    link: str | None = None
    bullet: bool = False

    @property
    def width(self) -> float:
        """On a single line."""
        return self._width_of(self.text)

    @property
    def longest_word(self) -> float:
        return max(map(self._width_of, self.text.split(" ")))

    def height(self, width: float) -> float:
        lines, used, width = 1, 0.0, width - _INDENT * self.bullet
        for word in map(self._width_of, self.text.split(" ")):
            if used and used + word > width:
                lines, used = lines + 1, 0
            broken = max(ceil(word / width) - 1, 0)
            lines += broken
            used += word - broken * width + self._width_of(" ")
        return lines * self.size * _LEADING

    def _width_of(self, text: str) -> float:
        return ems(text) * self.size * (_BOLDER if self.bold else 1)


def height_of(paragraphs: Sequence[Paragraph], width: float) -> float:
    return sum(paragraph.height(width) for paragraph in paragraphs)


def write(frame: Any, paragraphs: Sequence[Paragraph], spacing: float = 0) -> None:
    for position, paragraph in enumerate(paragraphs):
        written = frame.add_paragraph() if position else frame.paragraphs[0]
        written.alignment = PP_ALIGN.RIGHT if paragraph.right else PP_ALIGN.LEFT
        written.space_before = Pt(spacing if position else 0)
        if paragraph.bullet:
            _add_bullet(written)
        run = written.add_run()
        # An empty cell would take the height of the default type.
        run.text = printable(paragraph.text) or " "
        run.font.size, run.font.bold = Pt(paragraph.size), paragraph.bold
        run.font.color.theme_color = paragraph.colour
        if paragraph.link and len(paragraph.link) <= LONGEST_LINK:
            run.hyperlink.address = paragraph.link


def _add_bullet(paragraph: Any) -> None:
    """python-pptx has no objects for it."""
    settings = paragraph._p.get_or_add_pPr()
    settings.attrib.update({"marL": str(Pt(_INDENT)), "indent": str(-Pt(_INDENT))})
    settings.append(parse_xml(f'<a:buChar {nsdecls("a")} char="•"/>'))


def add_text(slide: Slide, box: Box, paragraphs: Sequence[Paragraph], spacing: float = 0) -> None:
    frame = slide.shapes.add_textbox(*box.lengths).text_frame
    frame.word_wrap, frame.auto_size = True, MSO_AUTO_SIZE.NONE
    frame.margin_left = frame.margin_right = frame.margin_top = frame.margin_bottom = Pt(0)
    write(frame, paragraphs, spacing)
