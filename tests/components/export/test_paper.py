"""The paper, the deck and the workbook of a study and of a decision, and the footer of their pictures."""

import re
from collections import Counter
from functools import cache
from io import BytesIO
from urllib.parse import urlencode

import pytest
from lxml import html
from openpyxl import load_workbook
from PIL import Image
from pptx import Presentation
from pptx.enum.shapes import MSO_SHAPE_TYPE

from components.decision.comparison import compared
from components.decision.record import read_decision
from components.export import texts
from components.export.footer import LINE_EMS, decision_footer, picture_footer
from components.export.lettering import ems
from components.export.outline.conclusion import conclusion
from components.export.outline.once import said_once
from components.export.pictures import read_picture
from components.export.subject import Subject
from components.pages import PAGES
from components.state.link import read_link
from components.view.downloads import files_of
from components.view.scene import scene_of
from tests.components.server.test_exports_api import assert_tidy
from wvp_core import run
from wvp_core.base.language import LANGUAGES
from wvp_core.declare.fields import Number

SITE = "https://example.org/"
LONG_NAMES = urlencode({"name": "W" * 60, "b.name": "M" * 60, "fund": "W" * 60})
THREE = (
    "v=1&study=scheme&scenarios=200&fund=Ours&a.name=Calm&a.smoothing=5&b.name=Middle&c.name=Bold&c.equity_share=0.7"
)


@cache
def computed(name, plan):
    return PAGES[name].study.compute(plan)


def compute(study, plan):
    return computed(study.name, plan)


def no_names(_):
    return {}


def files_for(page, link, reasons="", names=no_names):
    return files_of(page, link, compute, names, SITE, reasons=reasons)


def rendered(files, kind, address=SITE):
    content = BytesIO()
    Image.new("RGB", (120, 49)).save(content, "PNG")
    file = files.paper(kind, dict.fromkeys(files.charts, read_picture(content.getvalue())), address).content
    return html.fromstring(file) if kind == "paper" else Presentation(BytesIO(file))


def said_in_each(files):
    """The text of the paper, the deck and the workbook, with plain spaces."""
    slides, book = rendered(files, "deck").slides, load_workbook(BytesIO(files.workbook().content))
    cells = [cell for sheet in book for row in sheet.rows for cell in row if cell.data_type == "s"]
    parts = [
        rendered(files, "paper").body.itertext(),
        (text for slide in slides for text in slide.element.xpath(".//a:t/text()")),
        (cell.value for cell in cells),
    ]
    return [" ".join(" ".join(own).split()) for own in parts]


def two_plans(study):
    """A link whose plan B has another value on the page's first slider."""
    page = PAGES[study]
    declared, plan = page.study.model.declared(), page.study.defaults()
    name = next(name for name in page.main_fields if isinstance(declared[name], Number))
    return f"scenarios=200&b.{name}={getattr(plan, name) - declared[name].step}"


def subject_for(study, link, language):
    scene = scene_of(PAGES[study], read_link(PAGES[study], link, language)[0], compute)
    return Subject(scene.page, scene.state, scene.charted, no_names, SITE)


@pytest.mark.parametrize("study", PAGES)
def test_a_comparison_has_a_chart_on_slide_three_and_two_lines_under_a_picture(study):
    link = f"{two_plans(study)}&{LONG_NAMES}"
    deck = rendered(files_for(study, f"{link}&lang=nl"), "deck")
    assert MSO_SHAPE_TYPE.PICTURE in [shape.shape_type for shape in deck.slides[2].shapes]
    assert_tidy(deck)
    for language in LANGUAGES:
        for subject in (subject_for(study, each, language) for each in ("scenarios=200", link)):
            inputs, source = picture_footer(subject)
            assert 0 < ems(inputs) <= LINE_EMS
            assert ems(source) <= LINE_EMS
            assert (texts.NOT_DNBS_SET.say(language) in source) == study.startswith("scheme")
            assert not re.search(r"[{}]|\bnan\b|None", conclusion(subject)[0])


def test_a_decision_has_two_lines_under_a_picture():
    link = urlencode({"fund": "W" * 60} | {f"{letter}.name": "W" * 59 + letter for letter in "abcdef"})
    for language in LANGUAGES:
        written = read_decision(f"{THREE}&{link}&choice=f")[0]
        inputs, source = decision_footer(compared(written, language, compute, no_names), no_names)
        assert 0 < ems(inputs) <= LINE_EMS
        assert ems(source) <= LINE_EMS
        assert texts.NOT_DNBS_SET.say(language) in source


def test_the_conclusion_is_the_same_in_each_file_and_obeys_the_switch():
    result = run("payout", real=True)
    opening = f"Het pensioen begint op € {result.first_payout:.0f} per maand"
    for said in said_in_each(files_for("payout", "real=true&lang=nl")):
        for part in [opening, f"bij slecht weer € {result.p5[-1]:.0f} ", texts.REAL.say("nl"), "plicht uit: spreiding"]:
            assert part in said


def test_nothing_is_said_twice_for_two_plans():
    paper = rendered(files_for("scheme", two_plans("scheme")), "paper")
    passages = [each.text_content() for each in paper.xpath("//li | //section/p | //td")]
    sentences = [part for text in passages for part in re.split(r"(?<=\.) (?:[AB]: )?", text) if len(part) > 40]
    assert len(sentences) > 20
    assert [sentence for sentence, count in Counter(sentences).items() if count > 1] == []


@pytest.mark.parametrize(
    ("by_plan", "said"),
    [
        ({"A": "It is 1,5% of € 200.", "B": "It is 2% of € 200."}, "It is 1,5% (B: 2%) of € 200."),
        ({"A": "Too high. The law says 3.", "B": "Fine. The law says 3."}, "The law says 3. A: Too high. B: Fine."),
        ({"A": "Warn. Soon.", "B": ""}, "A: Warn. Soon."),
        ({"A": "It is 1.", "B": "It is 2.", "C": "It is 1."}, "A, C: It is 1. B: It is 2."),
        ({"A": "a month", "B": "a year"}, "A: a month; B: a year"),
    ],
)
def test_what_plans_share_is_said_once(by_plan, said):
    assert said_once(by_plan) == said


def test_a_decisions_paper_is_in_order_and_needs_nothing_else():
    files = files_for("decision", f"{THREE}&choice=b&lang=en", "Members want calm.")
    paper = rendered(files, "paper")
    starts = ["Conclusion", "The plans side", "Charts", "Risk against", "Legal checks", "Duties", "What to know"]
    starts += ["Basis", "How this is computed", "Date, version and inputs", "Link"]
    assert [title[: len(start)] for title, start in zip(paper.xpath("//h2/text()"), starts, strict=True)] == starts
    assert paper.get("lang") == "en"
    assert not paper.xpath("//script | //link | //iframe | //img[not(starts-with(@src, 'data:')) or @alt = '']")
    assert not re.search(r"url\(|@import", paper.findtext(".//style"))
    (link,) = paper.xpath("//@href")
    assert read_decision(link.partition("?")[2])[0] == read_decision(f"{THREE}&choice=b")[0]
    assert MSO_SHAPE_TYPE.PICTURE in [shape.shape_type for shape in rendered(files, "deck").slides[2].shapes]

    comparison = compared(read_decision(f"{THREE}&choice=b")[0], "en", compute, no_names)
    trade_offs = [str(each.trade_off) for each in comparison.candidates if each.trade_off]
    for said in said_in_each(files):
        for part in [*trade_offs, "Members want calm.", "B: Middle (chosen)", "Fund: Ours", "are not DNB's set"]:
            assert part in said
    sheet = load_workbook(BytesIO(files.workbook().content))["Decision"]
    row = next(row for row in sheet.values if row[0] == "First pension")
    assert row[1:4] == pytest.approx([each.result.first_payout for each in comparison.candidates])


def test_a_decision_without_a_choice_says_what_each_plan_brings():
    said = rendered(files_for("decision", THREE), "paper").text_content()
    assert "Long-term risk (C: not met)" in said
    assert "(chosen)" not in said
    assert files_for("decision", "") is None


@pytest.mark.parametrize(
    ("address", "is_linked"),
    [
        *((f"http://{host}/payout", False) for host in ["127.0.0.1:8050", "LOCALHOST.", "a.localhost", "127.8.0.1"]),
        *((f"http://{host}/payout", False) for host in ["[::1]:80", "[::ffff:127.0.0.1]", "0.0.0.0", "[broken"]),
        *((f"https://{host}/payout", True) for host in ["localhost.example.org", "192.0.2.7"]),
    ],
)
def test_a_link_to_this_machine_is_left_out(address, is_linked):
    paper = rendered(files_for("funding", ""), "paper", address)
    assert (address in paper.text_content(), bool(paper.xpath("//a"))) == (is_linked, is_linked)


@pytest.mark.parametrize("typed", ["=1+1", "</style><script>alert(1)</script>", '"><img src=x> {a} &amp;', "<r>x</r>"])
def test_what_users_type_stays_text_in_each_file(typed, tmp_path):
    (tmp_path / "curve.csv").write_text("maturity,rate\n1,0.02\n30,0.03\n")
    curve = run("payout", curve=tmp_path / "curve.csv").inputs.curve
    link = {
        "study": "payout",
        "curve": curve,
        "fund": f"{typed} F",
        "a.name": f"{typed} N",
        "b.name": "B",
        "choice": "a",
    }
    reasons = f"{typed} R\x00\x1b\u202e\ud800\r\n\r\n{'W' * 3000}\nend"
    files = files_for("decision", urlencode(link), reasons, lambda _: {curve: f"{typed} \x07\ufffeC"})
    for said in said_in_each(files)[:2]:
        assert all(f"{typed} {letter}" in said for letter in "FNRC")
        assert said.isprintable()
    assert all(said.count("W") >= 3000 and f"{typed} R" in said for said in said_in_each(files))
    paper = rendered(files, "paper")
    assert (len(paper.xpath("//img")), paper.xpath("//script | //r")) == (len(files.charts), [])
    assert_tidy(rendered(files, "deck"))
    book = load_workbook(BytesIO(files.workbook().content))
    assert not [cell for sheet in book for row in sheet.rows for cell in row if cell.data_type == "f"]
