from io import BytesIO

import pytest
from pptx import Presentation
from pptx.util import Pt

from components.export.deck.flow import Flow
from components.export.deck.style import BODY
from components.export.deck.template import Deck
from components.export.deck.writing import Paragraph


def flowed(fill, columns=1):
    """The shapes under the titles, in their order."""
    deck = Deck("en", "footer")
    flow = Flow(deck, "First", "Later")
    flow.divide(columns)
    fill(flow)
    slides = list(Presentation(BytesIO(deck.saved("title"))).slides)
    assert len(slides) > 2
    assert [slide.shapes.title.text for slide in slides] == ["First", *["Later"] * (len(slides) - 1)]
    shapes = [shape for slide in slides for shape in slide.shapes if not shape.is_placeholder]
    assert all(shape.top + shape.height <= Pt(BODY.bottom) for shape in shapes)
    return shapes


@pytest.mark.parametrize("columns", [1, 2])
def test_a_long_table_goes_on_under_its_header_and_loses_no_row(columns):
    rows = [[[Paragraph(str(number))], [Paragraph("word " * (number % 40))]] for number in range(90)]
    shapes = flowed(lambda flow: flow.add_table([Paragraph("Number"), Paragraph("Words")], rows), columns)
    firsts = [[row.cells[0].text for row in shape.table.rows] for shape in shapes]
    assert {header for header, *_ in firsts} == {"Number"}
    assert [number for _, *numbers in firsts for number in numbers] == [str(number) for number in range(90)]


def test_a_paragraph_longer_than_a_slide_loses_no_letter():
    text = "W" * 4000 + " word" * 500
    shapes = flowed(lambda flow: flow.add_text([Paragraph(text)]))
    assert "".join("".join(shape.text for shape in shapes).split()) == text.replace(" ", "")
