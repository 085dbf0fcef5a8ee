"""A deck or a workbook as its parts, and the rules that hold for both. A rule yields whatever breaks it."""

import posixpath
import re
from collections import Counter
from copy import deepcopy
from io import BytesIO
from zipfile import ZipFile

from lxml import etree

_OPEN_XML = "http://schemas.openxmlformats.org"
NAMESPACES = {
    "a": f"{_OPEN_XML}/drawingml/2006/main",
    "p": f"{_OPEN_XML}/presentationml/2006/main",
    "x": f"{_OPEN_XML}/spreadsheetml/2006/main",
    "r": f"{_OPEN_XML}/officeDocument/2006/relationships",
    "rel": f"{_OPEN_XML}/package/2006/relationships",
    "ct": f"{_OPEN_XML}/package/2006/content-types",
}
_LONGEST_LINK = 2079
# The children of an element, in the order of ECMA-376. Those that share a place are joined by a bar.
_FILL = "noFill|solidFill|gradFill|blipFill|pattFill|grpFill"
_ORDERS = {
    "p:presentation": "sldMasterIdLst notesMasterIdLst sldIdLst sldSz notesSz defaultTextStyle extLst",
    "p:sldMaster": "cSld clrMap sldLayoutIdLst hf txStyles extLst",
    "p:cSld": "bg spTree extLst",
    "p:spTree": "nvGrpSpPr grpSpPr sp|pic|graphicFrame|cxnSp|grpSp extLst",
    "p:sp": "nvSpPr spPr style txBody extLst",
    "p:spPr": f"xfrm custGeom|prstGeom {_FILL} ln effectLst extLst",
    "p:txBody": "bodyPr lstStyle p",
    "a:txBody": "bodyPr lstStyle p",
    "a:p": "pPr r|br|fld endParaRPr",
    "a:rPr": f"ln {_FILL} effectLst latin ea cs hlinkClick extLst",
    "a:tcPr": f"lnL lnR lnT lnB {_FILL} extLst",
    "a:clrScheme": "dk1 lt1 dk2 lt2 accent1 accent2 accent3 accent4 accent5 accent6 hlink folHlink",
    "x:workbook": "fileVersion workbookPr bookViews sheets definedNames calcPr",
    "x:worksheet": "sheetPr dimension sheetViews sheetFormatPr cols sheetData sheetProtection autoFilter mergeCells "
    "conditionalFormatting dataValidations hyperlinks printOptions pageMargins pageSetup headerFooter rowBreaks "
    "colBreaks ignoredErrors drawing extLst",
}


class Package:
    """Opening one fails on XML that is not well formed, as it is with a control character in it."""

    def __init__(self, content):
        with ZipFile(BytesIO(content)) as archive:
            self.names = archive.namelist()
            self.parts = {
                name: etree.fromstring(archive.read(name)) for name in self.names if name.endswith((".xml", ".rels"))
            }

    def all(self, path):
        return [found for root in self.parts.values() for found in select(root, path)]

    def relationships(self, name):
        folder, file = posixpath.split(name)
        return list(self.parts.get(posixpath.join(folder, "_rels", f"{file}.rels"), ()))

    def faults(self, rules):
        return {rule.__name__: found[:5] for rule in rules if (found := list(rule(self)))}

    def damaged(self, path, change):
        """A copy in which the first element at `path` has these attributes or this text, or went through a function."""
        copy = deepcopy(self)
        element = copy.all(path)[0]
        if callable(change):
            change(element)
        elif isinstance(change, dict):
            element.attrib.update(change)
        else:
            element.text = change
        return copy


def select(element, path):
    return element.xpath(path, namespaces=NAMESPACES)


def repeated(values):
    return [value for value, count in Counter(values).items() if count > 1]


def remove(element):
    element.getparent().remove(element)


def double(element):
    element.addnext(deepcopy(element))


def move_last(element):
    element.getparent().append(element)


def parts_and_content_types_match(package):
    own = [name.lstrip("/") for name in package.all("/ct:Types/ct:Override/@PartName")]
    endings = package.all("/ct:Types/ct:Default/@Extension")
    yield from repeated(name.lower() for name in package.names) + repeated(own) + repeated(endings)
    yield from set(own) - set(package.names)
    # The type for any XML does not say what a part is.
    telling = set(endings) - {"xml"}
    for name in set(package.names) - {*own, "[Content_Types].xml"}:
        if name.rpartition(".")[2] not in telling:
            yield name


def relationships_lead_somewhere(package):
    for name in ["", *package.parts]:
        relationships = package.relationships(name)
        ids = [each.get("Id") for each in relationships]
        yield from repeated(ids)
        if name:
            yield from set(select(package.parts[name], "//@r:*")) - set(ids)
        for target in (each.get("Target") for each in relationships if each.get("TargetMode") != "External"):
            if posixpath.normpath(posixpath.join("/", posixpath.dirname(name), target))[1:] not in package.names:
                yield target


def links_are_short_addresses(package):
    for target in package.all("/rel:Relationships/*[@TargetMode='External']/@Target"):
        if len(target) > _LONGEST_LINK or not re.fullmatch(r"https?://([\w.~:/?#\[\]@!$&'()*+,;=-]|%\w\w)+", target):
            yield len(target), target[:80]


def children_are_in_order(package):
    for parent, order in _ORDERS.items():
        places = {name: place for place, names in enumerate(order.split()) for name in names.split("|")}
        for element in package.all(f"//{parent}"):
            children = [etree.QName(child).localname for child in element]
            if not set(children) <= set(places) or children != sorted(children, key=places.get):
                yield parent, children


RULES = [parts_and_content_types_match, relationships_lead_somewhere, links_are_short_addresses, children_are_in_order]
