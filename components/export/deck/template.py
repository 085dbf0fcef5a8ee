"""An empty deck in the page's style. The style is in the master, so that a slide that the user adds has it too."""

import re
from copy import deepcopy
from datetime import UTC, datetime
from io import BytesIO
from typing import Any

from pptx import Presentation
from pptx.enum.dml import MSO_THEME_COLOR
from pptx.enum.shapes import PP_PLACEHOLDER
from pptx.enum.text import MSO_ANCHOR
from pptx.opc.constants import RELATIONSHIP_TYPE
from pptx.oxml import parse_xml
from pptx.oxml.ns import nsdecls, qn
from pptx.slide import Slide
from pptx.util import Pt

from wvp_core.base.language import Language

from ..lettering import printable
from . import style
from .style import BODY, MARGIN, TITLE, Box
from .writing import Paragraph, write

# Of python-pptx's own layouts, these stay.
_COVER, _, _TITLE_ONLY = _LAYOUTS = ("Title Slide", "Title and Content", "Title Only")
_LOCALES: dict[Language, str] = {"en": "en-GB", "nl": "nl-NL"}
_FOOT = (PP_PLACEHOLDER.FOOTER, PP_PLACEHOLDER.SLIDE_NUMBER)
_SMALLEST_TITLE = 14
_LONGEST_PROPERTY = 255
# By kind of placeholder: its place, and the size, colour and alignment of its text.
_Looks = dict[PP_PLACEHOLDER, tuple[Box, int, MSO_THEME_COLOR, str]]
_MASTER: _Looks = {
    PP_PLACEHOLDER.TITLE: (TITLE, style.TITLE_SIZE, style.NAVY, "l"),
    PP_PLACEHOLDER.BODY: (BODY, 18, style.INK, "l"),
    PP_PLACEHOLDER.FOOTER: (Box(MARGIN, 507, 820, 24), 10, style.MUTED, "l"),
    PP_PLACEHOLDER.SLIDE_NUMBER: (Box(MARGIN + 832, 507, 40, 24), 10, style.MUTED, "r"),
}
_ON_COVER: _Looks = {
    PP_PLACEHOLDER.CENTER_TITLE: (TITLE._replace(top=14, height=46), 32, style.WHITE, "l"),
    PP_PLACEHOLDER.SUBTITLE: (TITLE._replace(top=66, height=46), 16, style.WHITE, "l"),
}


class Deck:
    def __init__(self, language: Language, footer: str) -> None:
        self._locale, self._footer = _LOCALES[language], Paragraph(footer, 10, style.MUTED)
        self._file: Any = Presentation()
        _widen(self._file)
        _set_theme(self._file.slide_master)
        _arrange(self._file)

    def add_cover(self, title: str, subtitle: str) -> Slide:
        slide: Any = self._add(_COVER, title)
        size = 16 if Paragraph(subtitle, 16).width < 1.8 * TITLE.width else 11
        write(slide.placeholders[1].text_frame, [Paragraph(subtitle, size, style.WHITE)])
        return slide  # type: ignore[no-any-return]

    def add_slide(self, title: str) -> Slide:
        slide: Any = self._add(_TITLE_ONLY, title)
        sizes = range(style.TITLE_SIZE, _SMALLEST_TITLE, -2)
        fitting = (size for size in sizes if Paragraph(title, size, bold=True).height(TITLE.width) <= TITLE.height)
        if (size := next(fitting, _SMALLEST_TITLE)) != style.TITLE_SIZE:
            slide.shapes.title.text_frame.paragraphs[0].runs[0].font.size = Pt(size)
        # python-pptx leaves out the footer and the number.
        for placeholder in slide.slide_layout.placeholders:
            if placeholder.placeholder_format.type in _FOOT:
                slide.shapes.title.element.getparent().append(deepcopy(placeholder.element))
        for placeholder in slide.placeholders:
            if placeholder.placeholder_format.type == PP_PLACEHOLDER.FOOTER:
                write(placeholder.text_frame, [self._footer])
        return slide  # type: ignore[no-any-return]

    def saved(self, title: str) -> bytes:
        about = self._file.core_properties
        about.title, about.language = printable(title)[:_LONGEST_PROPERTY], self._locale
        about.author = about.last_modified_by = "WVP"
        about.comments = ""
        about.created = about.modified = datetime.now(UTC)
        for slide in self._file.slides:
            # So that PowerPoint checks the spelling in the right language.
            for run in slide.element.iter(qn("a:r")):
                run.get_or_add_rPr().set("lang", self._locale)
        content = BytesIO()
        self._file.save(content)
        return content.getvalue()

    def _add(self, layout: str, title: str) -> Slide:
        slide = self._file.slides.add_slide(self._file.slide_layouts.get_by_name(layout))
        slide.shapes.title.text = printable(title)
        return slide  # type: ignore[no-any-return]


def _widen(file: Any) -> None:
    file.slide_width, file.slide_height = Pt(style.WIDTH), Pt(style.HEIGHT)
    del file.element.sldSz.attrib["type"]
    # The thumbnail shows python-pptx's own title slide.
    package, thumbnail = file.part.package, RELATIONSHIP_TYPE.THUMBNAIL
    package.drop_rel(package.relate_to(package.part_related_by(thumbnail), thumbnail))


def _set_theme(master: Any) -> None:
    """python-pptx has no objects for a theme, only its bytes."""
    part = master.part.part_related_by(RELATIONSHIP_TYPE.THEME)
    colours = "".join(f'<a:{name}><a:srgbClr val="{value}"/></a:{name}>' for name, value in style.THEME.items())
    scheme = f'<a:clrScheme name="WVP">{colours}</a:clrScheme>'
    theme = re.sub("<a:clrScheme.*</a:clrScheme>", scheme, part.blob.decode())
    part.blob = theme.replace('"Calibri"', f'"{style.FONT}"').replace('"Office Theme"', '"WVP"').encode()


def _arrange(file: Any) -> None:
    master, layouts = file.slide_master, file.slide_layouts
    for layout in list(layouts):
        if layout.name not in _LAYOUTS:
            layouts.remove(layout)
    for owner in (master, *layouts):
        for placeholder in list(owner.placeholders):
            if placeholder.placeholder_format.type == PP_PLACEHOLDER.DATE:
                placeholder.element.getparent().remove(placeholder.element)
    _dress(master, _MASTER)
    # LibreOffice centres a footer whose layout does not repeat its place.
    _dress(layouts.get_by_name(_TITLE_ONLY), {kind: _MASTER[kind] for kind in _FOOT})
    _add_bar(master, Box(MARGIN, TITLE.bottom + 4, TITLE.width, 1.5), style.NAVY)
    cover = layouts.get_by_name(_COVER)
    cover.element.set("showMasterSp", "0")
    _dress(cover, _ON_COVER)
    _add_bar(cover, style.BAND, style.NAVY)


def _dress(owner: Any, looks: _Looks) -> None:
    for placeholder in owner.placeholders:
        kind = placeholder.placeholder_format.type
        if kind not in looks:
            continue
        box, size, colour, alignment = looks[kind]
        placeholder.left, placeholder.top, placeholder.width, placeholder.height = box.lengths
        is_title = kind in (PP_PLACEHOLDER.TITLE, PP_PLACEHOLDER.CENTER_TITLE)
        frame = placeholder.text_frame
        frame.margin_left = frame.margin_right = frame.margin_top = frame.margin_bottom = 0
        frame.vertical_anchor = MSO_ANCHOR.BOTTOM if is_title else MSO_ANCHOR.TOP
        level = _first_level(placeholder, "titleStyle" if is_title else "bodyStyle")
        level.set("algn", alignment)
        font = f'<a:defRPr {nsdecls("a")} sz="{size}00" b="{int(is_title)}">{_fill(colour)}</a:defRPr>'
        level.replace(level.find(qn("a:defRPr")), parse_xml(font))


def _first_level(placeholder: Any, master_style: str) -> Any:
    """Where the look of a placeholder's text is kept: in itself, or else in the master's list of styles."""
    for path in ("p:txBody/a:lstStyle", f"//p:{master_style}"):
        if found := placeholder.element.xpath(f"{path}/a:lvl1pPr"):
            return found[0]
    level = parse_xml(f"<a:lvl1pPr {nsdecls('a')}><a:defRPr/></a:lvl1pPr>")
    placeholder.element.txBody.find(qn("a:lstStyle")).append(level)
    return level


def _add_bar(owner: Any, box: Box, colour: MSO_THEME_COLOR) -> None:
    """python-pptx offers shapes on slides only."""
    tree = owner.shapes.element
    # Not `max_shape_id`: in a master that counts the layouts' ids too, which are more than PowerPoint allows a shape.
    bar = tree.add_autoshape(max(shape.shape_id for shape in owner.shapes) + 1, "Rule", "rect", *box.lengths)
    bar.remove(bar.find(qn("p:style")))
    bar.spPr.append(parse_xml(_fill(colour)))
    # Behind the placeholders; the tree starts with two elements about itself.
    tree.insert(2, bar)


def _fill(colour: MSO_THEME_COLOR) -> str:
    return f'<a:solidFill {nsdecls("a")}><a:schemeClr val="{colour.xml_value}"/></a:solidFill>'
