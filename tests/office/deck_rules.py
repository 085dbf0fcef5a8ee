"""What makes PowerPoint repair or refuse a file, by ECMA-376 and by reports of users. LibreOffice lets it pass."""

import re

from tests.office import package
from tests.office.package import repeated, select

_SIGNED = 2**31


def _outside(values, low, high):
    return [value for value in values if not (re.fullmatch(r"-?\d+", value) and low <= int(value) <= high)]


def shape_ids_are_small_and_unique(deck):
    for root in deck.parts.values():
        ids = select(root, "//p:cNvPr/@id")
        yield from repeated(ids) + _outside(ids, 1, _SIGNED - 1)


def slide_ids_are_in_range_and_unique(deck):
    ids = deck.all("//p:sldId/@id")
    yield from repeated(ids) + _outside(ids, 256, _SIGNED - 1)


def masters_and_layouts_share_the_high_ids(deck):
    ids = deck.all("//p:sldMasterId/@id | //p:sldLayoutId/@id")
    yield from repeated(ids) + _outside(ids, _SIGNED, 2 * _SIGNED - 1)


def slides_and_layouts_are_listed_and_linked(deck):
    for kind, above in (("sld", "/slideLayout"), ("sldLayout", "/slideMaster")):
        names = [name for name, root in deck.parts.items() if select(root, f"/p:{kind}")]
        if len(names) != len(deck.all(f"//p:{kind}Id")):
            yield kind
        for name in names:
            if sum(each.get("Type").endswith(above) for each in deck.relationships(name)) != 1:
                yield name


def text_bodies_have_a_paragraph(deck):
    yield from deck.all("//p:txBody[not(a:p and a:bodyPr)] | //a:tc[not(a:txBody/a:p)] | //a:r[not(a:t)]")


def lengths_are_whole_and_sizes_not_negative(deck):
    yield from _outside(deck.all("//a:off/@* | //a:tcPr/@*[starts-with(name(), 'mar')]"), -_SIGNED, _SIGNED - 1)
    sizes = "//a:ext/@cx | //a:ext/@cy | //a:gridCol/@w | //a:tr/@h | //a:bodyPr/@*[contains(name(), 'Ins')]"
    yield from _outside(deck.all(sizes), 0, _SIGNED - 1)
    yield from _outside(deck.all("//p:sldSz/@cx | //p:sldSz/@cy"), 914_400, 51_206_400)


def type_sizes_are_in_range(deck):
    yield from _outside(deck.all("//a:rPr/@sz | //a:defRPr/@sz"), 100, 400_000)
    yield from _outside(deck.all("//a:spcPts/@val"), 0, 158_400)


def table_rows_fill_their_grid(deck):
    yield from deck.all("//a:tbl[not(a:tr)] | //a:tr[count(a:tc) != count(../a:tblGrid/a:gridCol)]")


RULES = [
    *package.RULES,
    shape_ids_are_small_and_unique,
    slide_ids_are_in_range_and_unique,
    masters_and_layouts_share_the_high_ids,
    slides_and_layouts_are_listed_and_linked,
    text_bodies_have_a_paragraph,
    lengths_are_whole_and_sizes_not_negative,
    type_sizes_are_in_range,
    table_rows_fill_their_grid,
]
