from base64 import b64encode
from io import BytesIO
from itertools import combinations
from urllib.parse import urlencode
from zipfile import ZipFile

import pytest
from flask import Flask
from PIL import Image
from pptx import Presentation
from pptx.enum.shapes import MSO_SHAPE_TYPE

from components.pages import PAGES
from components.server import create_app
from components.server.api import api
from components.server.exports_api import exports_api
from components.server.limits import BUFFERED_BODY_BYTES, PICTURES_BYTES

ADDRESS = "https://example.org/wvp/payout"


def picture(size=(120, 49), kind="PNG"):
    content = BytesIO()
    Image.new("RGB", size, "white").save(content, kind)
    return content.getvalue()


def encoded(content):
    return b64encode(content).decode()


def pictures_for(study="payout"):
    return dict.fromkeys(PAGES[study].cards, encoded(picture()))


@pytest.fixture(scope="module")
def client():
    return create_app().server.test_client()


@pytest.fixture(scope="module")
def export():
    """The view of a link and its deck, from a server that also does long work at once."""
    results = {}

    def compute(study, plan):
        if (study.name, plan) not in results:
            results[study.name, plan] = study.compute(plan)
        return results[study.name, plan]

    server = Flask(__name__)
    server.register_blueprint(api(compute))
    server.register_blueprint(exports_api(compute))
    client = server.test_client()

    def export(study, link):
        view = client.post(f"/api/{study}/view", json={"link": link}).json
        pictures = {chart["name"]: encoded(picture()) for chart in view["charts"]}
        saved = client.post(f"/api/{study}/deck", json={"link": link, "address": ADDRESS, "pictures": pictures})
        return view, Presentation(BytesIO(saved.data))

    return export


def rows_of(deck):
    tables = [shape.table for slide in deck.slides for shape in slide.shapes if shape.has_table]
    return [
        [cell.text.replace("\N{NO-BREAK SPACE}", " ") for cell in row.cells] for each in tables for row in each.rows
    ]


def text_of(deck):
    return "\n".join(text for slide in deck.slides for text in slide.shapes.element.xpath(".//a:t/text()"))


def assert_tidy(deck):
    """Each shape is on its slide and covers no other."""
    for slide in deck.slides:
        boxes = [(shape.left, shape.top, shape.left + shape.width, shape.top + shape.height) for shape in slide.shapes]
        for left, top, right, bottom in boxes:
            assert 0 <= left < right <= deck.slide_width
            assert 0 <= top < bottom <= deck.slide_height
        for a, b in combinations(boxes, 2):
            assert min(a[2], b[2]) <= max(a[0], b[0]) or min(a[3], b[3]) <= max(a[1], b[1]), slide.shapes.title.text


@pytest.mark.parametrize(
    ("study", "link"),
    [*((study, "lang=nl&scenarios=200") for study in PAGES), ("payout", "lang=en&real=true")],
)
def test_a_deck_says_what_its_page_says(export, study, link):
    view, deck = export(study, link)
    assert deck.slide_width * 9 == deck.slide_height * 16
    assert_tidy(deck)

    charts = [(slide, s) for slide in deck.slides for s in slide.shapes if s.shape_type == MSO_SHAPE_TYPE.PICTURE]
    assert charts[0][0] == deck.slides[2]
    assert [slide.shapes.title.text for slide, _ in charts] == [chart["title"] for chart in view["charts"]]
    for (_, shape), chart in zip(charts, view["charts"], strict=True):
        assert chart["measure"] in shape.element.nvPicPr.cNvPr.get("descr")
        assert shape.width / shape.height == pytest.approx(120 / 49, rel=1e-3)

    said = [
        *(part for headline in view["headlines"] for part in [headline["label"], *headline["values"]]),
        *(plan["why"] for group in view["verdicts"] for check in group["checks"] for plan in check["plans"]),
        *(cell for panel in view["panels"] for row in panel["table"] for cell in row),
        *(chart["note"] for chart in view["charts"]),
        *view["notes"],
    ]
    text = text_of(deck)
    assert [part for part in said if part not in text] == []
    links = [each.target_ref for each in deck.slides[-1].part.rels.values() if each.is_external]
    assert links == [f"{ADDRESS}?{view['link']}"]


def test_the_inputs_of_two_plans_are_those_that_were_used(export):
    rows = rows_of(export("payout", "capital=123456&b.smoothing=1")[1])
    assert ["Spreading period (N)", "10 yr", "1 yr"] in rows
    assert ["Capital", "€123,456"] in rows
    # It follows from the other inputs, so it is not in the link.
    assert ["Share in equities (w)", "25.59%", "35%"] in rows


def test_each_of_two_plans_has_its_own_table(export):
    corners = [row[0] for row in rows_of(export("fund", "scenarios=200&b.smoothing=3")[1])]
    assert {"A: age", "B: age"} <= set(corners)


def test_an_overview_has_the_inputs_of_its_panels_and_no_headlines(export):
    _, deck = export("payout", "view=figure-1")
    assert [len(rows_of(deck)[0]), rows_of(deck)[0][0]] == [5, "Inputs that differ"]
    assert "Key figures" not in text_of(deck)


@pytest.mark.parametrize(
    ("typed", "shown"),
    [("=1+1", "=1+1"), ("<b>x</b> & {y}", "<b>x</b> & {y}"), ("../a\x00\r\n\x0b\\b", "../a \\b"), ("W" * 60, "W" * 60)],
)
def test_a_name_stays_text_and_is_safe_in_file_names(client, export, typed, shown):
    link = urlencode({"name": typed, "b.name": typed, "b.smoothing": 1})
    _, deck = export("payout", link)
    assert rows_of(deck)[0] == ["Key figure", f"A: {shown}", f"B: {shown}"]
    assert_tidy(deck)

    saved = client.post("/api/payout/pictures", json={"link": link, "pictures": pictures_for()})
    offered = saved.headers["Content-Disposition"].partition("filename=")[2].strip('"')
    for name in [offered, *ZipFile(BytesIO(saved.data)).namelist()]:
        assert name.isprintable()
        assert not set(name) & set('<>:"/\\|?*')
        assert ".." not in name


def test_a_zip_has_each_picture_under_a_telling_name(client):
    drawn = {name: picture((10 + position, 10)) for position, name in enumerate(PAGES["payout"].cards)}
    pictures = {name: encoded(content) for name, content in drawn.items()}
    saved = client.post("/api/payout/pictures", json={"link": "lang=nl&real=true", "pictures": pictures})
    archive = ZipFile(BytesIO(saved.data))
    assert len(archive.namelist()) == len(drawn)
    assert archive.read(next(n for n in archive.namelist() if "inkomen-basis-n10-reeel.png" in n)) == drawn["income"]


@pytest.mark.parametrize(
    ("change", "status", "cause"),
    [
        ({"pictures": {}}, 400, "one for each of income"),
        ({"pictures": pictures_for() | {"income": "é?"}}, 400, "income is not in base64"),
        ({"pictures": pictures_for() | {"income": encoded(picture(kind="GIF"))}}, 400, "not a whole PNG"),
        ({"pictures": pictures_for() | {"income": encoded(picture()[:-20])}}, 400, "not a whole PNG"),
        ({"pictures": pictures_for() | {"income": encoded(picture((4097, 1)))}}, 400, "at most 4096"),
        ({"address": "javascript:alert(1)"}, 400, "address"),
        ({"address": "https://example.org/\x00"}, 400, "address"),
        ({"link": "x" * 4001}, 414, "too long"),
    ],
)
def test_a_bad_request_is_told_its_cause(client, change, status, cause):
    asked = {"link": "", "address": ADDRESS, "pictures": pictures_for()} | change
    response = client.post("/api/payout/deck", json=asked)
    assert response.status_code == status
    assert cause in response.json["error"]


def test_the_limit_is_stated_and_within_what_the_server_takes_in(client):
    response = client.post("/api/payout/pictures", json={"link": "", "pictures": {"income": "A" * PICTURES_BYTES}})
    assert response.status_code == 413
    assert str(PICTURES_BYTES) in response.json["error"]
    assert PICTURES_BYTES < BUFFERED_BODY_BYTES


def test_a_deck_never_starts_long_work(client):
    asked = {"link": "scenarios=9876", "address": ADDRESS, "pictures": pictures_for("solidarity-variants")}
    assert client.post("/api/solidarity-variants/deck", json=asked).status_code == 409
