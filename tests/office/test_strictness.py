"""Exported files keep to what Microsoft Office is strict about, and each rule notices a file that does not."""

import math
from base64 import b64encode
from functools import cache
from io import BytesIO
from urllib.parse import urlencode

import pytest
from flask import Flask
from PIL import Image

from components.export.workbook.sheet import Book, Formula
from components.pages import PAGES
from components.server.exports_api import exports_api
from tests.office import deck_rules, workbook_rules
from tests.office.package import NAMESPACES, Package, double, move_last, remove
from wvp_core.base.language import Text
from wvp_core.payout import PayoutInputs

RULES = {"deck": deck_rules.RULES, "workbook": workbook_rules.RULES}
NAMES = ["='[a]:*?/\\\"&A", "<r>]]>&amp;_x0000_</r>", "a\x00\x0b\x1b\ufffe\r\nb", "\N{OLDER MAN}" * 60]
CASES = [
    *((study, f"lang={'en' if odd % 2 else 'nl'}&scenarios=200") for odd, study in enumerate(PAGES)),
    ("payout", "view=figure-1"),
    (
        "decision",
        urlencode(
            {"study": "payout", "choice": "a"}
            | {f"{each}.name": name for each, name in zip("abcd", NAMES, strict=True)}
        ),
    ),
    *(("payout", urlencode({"lang": "nl", "name": name, "b.name": name, "b.smoothing": 1})) for name in NAMES),
]
# With the longest names, a link to this address is more than Office takes.
ADDRESS = "https://example.org/".ljust(500, "w")
FAR_LINK = "https://example.org/".ljust(2080, "w")


@pytest.fixture(scope="module")
def export():
    computed = cache(lambda name, plan: PAGES[name].study.compute(plan))
    server = Flask(__name__)
    server.register_blueprint(exports_api(lambda study, plan: computed(study.name, plan)))
    picture = BytesIO()
    Image.new("RGB", (121, 49)).save(picture, "PNG")

    @cache
    def export(kind, study="payout", link=""):
        asked = {"link": link}
        if kind == "deck":
            if study == "decision":
                charts, asked["reasons"] = ["plans", *list(PAGES["payout"].cards)[:3]], " ".join(NAMES)
            else:
                charts = ["figure-1"] if "view=" in link else PAGES[study].cards
            asked |= {"address": ADDRESS, "pictures": dict.fromkeys(charts, b64encode(picture.getvalue()).decode())}
        response = server.test_client().post(f"/api/{study}/{kind}", json=asked)
        assert response.status_code == 200, response.text
        return Package(response.data)

    return export


@pytest.mark.parametrize(("study", "link"), CASES, ids=lambda value: value[:30])
def test_exports_break_no_rule(export, study, link):
    for kind, rules in RULES.items():
        assert export(kind, study, link).faults(rules) == {}


def test_a_link_that_is_too_long_for_powerpoint_stays_text(export):
    link = f"{CASES[-1][1]}&real=true&capital=123456.5&volatility=0.1234&b.volatility=0.1432&sharpe=0.25&rate=0.0123"
    link += "&compounding=annual&scenarios=200&age=66&b.age=68&b.capital=234567.5&b.rate=0.0132"
    deck = export("deck", "payout", link)
    assert deck.faults(deck_rules.RULES) == {}
    assert not deck.all("//a:hlinkClick")
    assert "".join(deck.all("//a:t[contains(., '%F0')]/text()")).count("%F0%9F%91%B4") == 120


def test_whatever_a_sheet_is_given_breaks_no_rule():
    book, unit = Book("en", "Title"), PayoutInputs.declared()["rate"].unit
    sheet = book.sheet(Text("Sheet", "Blad"), [10, 10, 10])
    sheet.link(FAR_LINK)
    sheet.paragraph("a\x00\x1b\ud800\uffff")
    for row, value in enumerate((math.nan, math.inf, -math.inf), sheet.row):
        sheet.number(row, 0, value, unit)
        sheet.number(row, 1, Formula("=1/0", value), unit)
        sheet.change(row, 2, value, unit)
    assert Package(book.finish()).faults(workbook_rules.RULES) == {}


DAMAGE = {
    "deck": [
        ("parts_and_content_types_match", "//ct:Override", remove),
        ("parts_and_content_types_match", "//ct:Override", {"PartName": "/gone.xml"}),
        ("parts_and_content_types_match", "//ct:Default[@Extension='png']", remove),
        ("relationships_lead_somewhere", "//rel:Relationship", {"Target": "gone.xml"}),
        ("relationships_lead_somewhere", "//rel:Relationship", double),
        ("relationships_lead_somewhere", "//a:blip", {f"{{{NAMESPACES['r']}}}embed": "rId99"}),
        ("links_are_short_addresses", "//*[@TargetMode]", {"Target": FAR_LINK}),
        ("links_are_short_addresses", "//*[@TargetMode]", {"Target": "https://example.org/a b"}),
        ("children_are_in_order", "//a:lnB", move_last),
        ("shape_ids_are_small_and_unique", "//p:cNvPr", {"id": "2147483648"}),
        ("shape_ids_are_small_and_unique", "//p:pic", double),
        ("slide_ids_are_in_range_and_unique", "//p:sldId", {"id": "255"}),
        ("slide_ids_are_in_range_and_unique", "//p:sldId", double),
        ("masters_and_layouts_share_the_high_ids", "//p:sldLayoutId", {"id": "2147483648"}),
        ("masters_and_layouts_share_the_high_ids", "//p:sldMasterId", {"id": "1"}),
        ("slides_and_layouts_are_listed_and_linked", "//p:sldLayoutId", remove),
        ("slides_and_layouts_are_listed_and_linked", "//*[starts-with(@Target, '../slideMasters')]", remove),
        ("text_bodies_have_a_paragraph", "//a:tc//a:p", remove),
        ("lengths_are_whole_and_sizes_not_negative", "//a:off", {"x": "0.5"}),
        ("lengths_are_whole_and_sizes_not_negative", "//a:gridCol", {"w": "-1"}),
        ("type_sizes_are_in_range", "//a:rPr", {"sz": "12"}),
        ("table_rows_fill_their_grid", "//a:tc", remove),
    ],
    "workbook": [
        ("children_are_in_order", "//x:mergeCells", move_last),
        ("sheet_names_are_allowed", "//x:sheet", {"name": "w" * 32}),
        ("sheet_names_are_allowed", "//x:sheet", {"name": "A/B"}),
        ("sheet_names_are_allowed", "//x:sheet", double),
        ("defined_names_are_allowed", "//x:definedName", {"name": "r"}),
        ("defined_names_are_allowed", "//x:definedName", {"name": "b rate"}),
        ("defined_names_are_allowed", "//x:definedName", double),
        ("formulas_keep_within_limits", "//x:f", "1+" * 4096 + "1"),
        ("formulas_keep_within_limits", "//x:f", "ABS(" * 65 + "1" + ")" * 65),
        ("formulas_keep_within_limits", "//x:f", f'"{"w" * 256}"'),
        ("functions_after_2007_have_their_prefix", "//x:f", "NORM.S.INV(0.95)"),
        ("formulas_name_what_exists", "//x:f", "2*unknown"),
        ("formulas_name_what_exists", "//x:f", "'No sheet'!A1"),
        ("numbers_are_finite", "//x:c[not(@t)]/x:v", "nan"),
        ("texts_fit_a_cell", "//x:t", "w" * 32_768),
        ("merges_do_not_overlap", "//x:mergeCell", double),
        ("validations_are_short_and_apart", "//x:dataValidation", double),
        ("validations_are_short_and_apart", "//x:dataValidation", {"error": "w" * 225}),
        ("rows_and_columns_are_not_too_large", "//x:row", {"ht": "410"}),
        ("formats_exist_and_are_few", "//x:c", {"s": "9999"}),
        ("formats_exist_and_are_few", "//x:numFmt", {"formatCode": '0" yr'}),
    ],
}


@pytest.mark.parametrize("kind", RULES)
def test_each_rule_notices_its_fault(export, kind):
    rules = {rule.__name__: rule for rule in RULES[kind]}
    assert set(rules) <= {name for damage in DAMAGE.values() for name, _, _ in damage}
    for name, path, change in DAMAGE[kind]:
        assert export(kind).damaged(path, change).faults([rules[name]]), (name, path)
