import re
from dataclasses import replace
from functools import cache
from io import BytesIO
from urllib.parse import urlencode

import numpy as np
import openpyxl
import pytest

from components.export.parts import parts_of
from components.pages import PAGES
from components.server import create_app
from components.server.cache import ResultCache
from components.server.settings import Settings
from components.server.stores import open_store
from components.state.link import read_link
from tests.workbooks import exported, scene_for
from wvp_core import run

# Each study's defaults, and the plans that have results which those lack.
CASES = [
    *((study, "") for study in PAGES),
    ("payout", "scenario_set=built-in&age=90"),
    ("best-plan", "preset=bold&real=true&age=80"),
    ("best-plan", "min_median_over_guaranteed=1.4"),
    ("plan-map", "age=80"),
    ("solidarity", "years=56&reserve=next_payout"),
]
HOSTILE = ["=1+1", "<b>x</b>", "{=1}", "http://x", "<r>x</r>", "<r><t>x</r>", "@SUM(1)", "-1", "{name}"]
# All are in Excel 2007, and none needs entering as an array.
FUNCTIONS = {
    "EXP",
    "IF",
    "LN",
    "MAX",
    "MIN",
    "NORMSDIST",
    "NORMSINV",
    "OR",
    "SQRT",
    "SUM",
    "SUMPRODUCT",
    "SUMSQ",
    "SUMXMY2",
}


@cache
def quick_scene(study, link):
    few = "&scenarios=100" if "scenarios" in PAGES[study].fields else ""
    return scene_for(study, f"{link}{few}&lang=nl")


def opened(content, **options):
    return openpyxl.load_workbook(BytesIO(content), **options)


def cells_of(*sheets):
    return [cell for sheet in sheets for row in sheet.iter_rows() for cell in row if cell.value is not None]


def row_of(sheet, label):
    return next(row for row in sheet.iter_rows() if row[0].value == label)


def text_of(sheet):
    return " ".join(str(cell.value) for cell in cells_of(sheet))


def numbers_in(value):
    if isinstance(value, dict | list | tuple):
        return [
            number for item in (value.values() if isinstance(value, dict) else value) for number in numbers_in(item)
        ]
    return [value] if isinstance(value, int | float) and not isinstance(value, bool) else []


@pytest.mark.parametrize(("study", "link"), CASES)
def test_every_number_of_the_result_is_a_formatted_number(study, link):
    scene = quick_scene(study, link)
    book = opened(exported(scene))
    sheets = [sheet for sheet in book.worksheets[2:] if sheet.title not in ("Rekenblad", "Stappen", "Potjes")]
    numbers = [cell for cell in cells_of(*sheets) if cell.data_type == "n"]
    written = np.array([cell.value for cell in numbers], dtype=float)
    results = set(numbers_in(scene.results[0].to_dict()["results"]))
    assert [value for value in results if np.abs(written - value).min() > 1e-14 * abs(value)] == []
    assert "General" not in {cell.number_format for cell in numbers}
    for headline in (each for each in scene.page.headlines(scene.results[0]) if each.value is not None):
        cell = row_of(book["Overzicht"], headline.label.say("nl"))[1]
        shown = cell.value * (100 if "%" in cell.number_format else 1)
        assert shown == pytest.approx(headline.value * headline.unit.scale)


@pytest.mark.parametrize(("study", "link"), CASES)
def test_every_result_has_a_name_in_plain_words(study, link):
    scene = quick_scene(study, link)
    parts, glossary = parts_of(scene.results[0]), scene.page.full_glossary
    names = {name for name, value in (parts.figures | parts.verdicts).items() if value is not None}
    names |= {key for name, table in parts.tables.items() for key in table if key not in glossary.table(name).columns}
    assert names - set(glossary.terms) == set()
    assert set(parts.tables) <= set(glossary.tables)


def test_a_comparison_has_both_plans_in_real_euros_and_in_dutch():
    book = opened(exported(scene_for("payout", "real=true&rate=0.0137&b.years=25&name=Kort&lang=nl")))
    first, second = (run("payout", real=True, rate=0.0137, years=years) for years in (20, 25))
    years = {column[0].value: column[2:] for column in book["Per jaar"].iter_cols(min_row=3)}
    assert [cell.value for cell in years["A: Maandpensioen, gemiddelde"]] == pytest.approx([*first.mean, *[None] * 5])
    assert [cell.value for cell in years["B: Maandpensioen, gemiddelde"]] == pytest.approx(second.mean)
    assert years["B: Maandpensioen, gemiddelde"][0].number_format == '"€\N{NO-BREAK SPACE}"#,##0.00'
    assert book["Per jaar"].freeze_panes == "B5"
    assert "reëel" in book["Per jaar"]["B2"].value
    rate = row_of(book["Invoer"], "Risicovrije rente (r)")[1]
    assert (rate.value, rate.number_format) == (0.0137, "0.00%")
    assert [cell.value for cell in row_of(book["Overzicht"], "Kerncijfer")[1:3]] == ["A: Kort", "Plan B"]
    headline = [cell.value for cell in row_of(book["Overzicht"], "Aanvangsuitkering")[1:3]]
    assert headline == pytest.approx([first.first_payout, second.first_payout])


def test_verdicts_are_given_for_each_plan():
    row = row_of(
        opened(exported(scene_for("payout", "smoothing=5&b.smoothing=11")))["Verdicts"], "Law: Spreading period"
    )
    assert (row[1].value, row[3].value) == ("met", "not met")
    assert row[4].value.startswith("Spreading over 11 years")


def test_an_overview_gives_each_of_its_panels():
    book = opened(exported(scene_for("payout", "view=figure-1")), read_only=True)
    assert {"Steps 1a", "Steps 1d"} <= set(book.sheetnames)


def test_a_simulation_says_why_it_has_no_formulas():
    book = opened(exported(scene_for("payout", "b.compounding=annual&b.scenarios=100")))
    assert [name for name in book.sheetnames if name.startswith("Steps")] == ["Steps A"]
    assert "B: There are no formulas for a year-by-year simulation" in text_of(book["Summary"])


def test_formulas_are_plain_and_say_what_is_held_fixed():
    book = opened(exported(scene_for("payout", "age=100&policy=glide&decline_rule=legal_max")))
    formulas = [cell.value for cell in cells_of(*book) if cell.data_type == "f"]
    assert {name for formula in formulas for name in re.findall(r"([\w.]+)\(", formula)} == FUNCTIONS
    assert {"capital", "rate", "volatility", "sharpe", "equity_share", "smoothing", "markup"} <= set(book.defined_names)
    assert "values from the life table" in text_of(book["Calculator"])
    assert "Only its first guess is a value" in text_of(book["Calculator"])


@pytest.mark.parametrize("typed", HOSTILE)
def test_what_a_user_typed_stays_text(typed, tmp_path):
    (tmp_path / "curve.csv").write_text("maturity,rate\n1,0.02\n30,0.03\n")
    curve = run("payout", curve=tmp_path / "curve.csv").inputs.curve
    alone = scene_for("payout", urlencode({"years": 2, "name": typed, "curve": curve}))
    book = opened(exported(alone, lambda _: {curve: typed}))
    own = [cell for cell in cells_of(*book) if cell.value == typed]
    assert [(cell.parent.title, cell.data_type, cell.hyperlink) for cell in own] == [
        (title, "s", None) for title in ("Summary", "Inputs", "Calculator")
    ]
    both = opened(exported(scene_for("payout", urlencode({"years": 2, "name": typed, "b.name": typed}))))
    assert [cell.value for cell in row_of(both["Inputs"], "Input")[1:3]] == [f"A: {typed}", f"B: {typed}"]


def test_a_link_too_long_to_click_is_still_there():
    scene = scene_for("funding", "")
    name = "\N{GRINNING FACE}" * 200
    sheet = opened(exported(replace(scene, state=replace(scene.state, name=name))))["Summary"]
    assert urlencode({"name": name}) in text_of(sheet)


@pytest.fixture(scope="module")
def client():
    return create_app().server.test_client()


@pytest.mark.parametrize(
    ("origin", "site"), [("https://wvp.example", "https://wvp.example/"), ("null", "http://localhost/")]
)
def test_the_route_names_the_file_and_links_back_to_the_plan(client, origin, site):
    response = client.post("/api/payout/workbook", json={"link": "smoothing=5&lang=nl"}, headers={"Origin": origin})
    assert response.headers["Content-Disposition"] == "attachment; filename=wvp-uitkering-werkmap-n5-nominaal.xlsx"
    links = [cell.hyperlink.target for cell in cells_of(opened(response.data)["Overzicht"]) if cell.hyperlink]
    assert links == [f"{site}payout?v=1&smoothing=5&lang=nl"]


@pytest.mark.parametrize(
    ("study", "body", "status"), [("nothing", {"link": ""}, 404), ("payout", {}, 400), ("payout", {"link": 1}, 400)]
)
def test_a_bad_request_is_refused(client, study, body, status):
    assert client.post(f"/api/{study}/workbook", json=body).status_code == status


def test_a_long_result_comes_from_the_cache_or_not_at_all(client):
    link, page, settings = "compounding=annual&years=80&scenarios=63000", PAGES["payout"], Settings.from_environment()
    assert client.post("/api/payout/workbook", json={"link": link}).status_code == 409
    # As the page's job does.
    result = ResultCache(open_store(settings), settings.cache_secret).compute(
        page.study, read_link(page, link, "en")[0].plan
    )
    book = opened(client.post("/api/payout/workbook", json={"link": link}).data)
    assert row_of(book["Summary"], "Bad weather in year 79")[1].value == pytest.approx(result.p5[-1])
