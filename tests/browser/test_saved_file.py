import json
from urllib.parse import parse_qsl

from components.pages import PAGES
from components.state.link import read_link, write_link
from tests.browser.saved import VERSION_1, Saved, file_with

WHOLE = VERSION_1.read_bytes()
PLANS = json.loads(WHOLE)["plans"]
GOOD = ("Good", "payout?v=1")
OUTSIDE = ["//example.org/payout?v=1", "https://example.org/payout?v=1", "javascript:go()?v=1", "../payout?v=1"]
REFUSED = [
    (b"", "is empty"),
    (b"\xef\xbb\xbf\r\n", "is empty"),
    *((WHOLE[:end], "cut off") for end in (9, 200, -3)),
    (WHOLE.replace(b'"link"', b"link", 1), "not valid JSON"),
    (WHOLE.replace(b"Krap", "é".encode() + b"\xff"), "damaged"),
    *((content, "not a file of WVP plans") for content in (b"age,qx\n67,0.01", b"PK\3\4\xff", b"null", b'{"a":1}')),
    (file_with(GOOD, version=3), "version 3"),
    (file_with(GOOD, version="1"), "no valid version"),
    (file_with(), "holds no plans"),
    (file_with(*[GOOD] * 1001), "at most 1000"),
    (file_with(plans=[None]), "Plan 1 in the file"),
    (file_with(GOOD, ("x" * 61, "payout?v=1")), "at most 60"),
    (file_with(GOOD, ("Later", "data?v=1")), "no study “data”"),
    (WHOLE.replace(b"2026-03-13", b"2026-13-13"), "Plan 12 in the file cannot be used. Its date"),
    *((file_with(GOOD, ("Away", link)), "Plan 2 in the file cannot be used. Its link") for link in OUTSIDE),
]


def ordered(plans):
    return sorted(plans, key=lambda plan: plan["saved"])


def test_every_link_in_a_file_of_version_1_opens_whole():
    for plan in PLANS:
        study, query = plan["link"].split("?")
        state, messages = read_link(PAGES[study], query, "en")
        assert messages == []
        assert dict(parse_qsl(write_link(PAGES[study], state))) == dict(parse_qsl(query), lang="en")


def test_a_file_of_version_1_is_imported_whole_in_any_encoding_and_merges(visit):
    saved = Saved(visit("funding")).open().load(WHOLE)
    assert ordered(json.loads(saved.export())["plans"]) == PLANS

    text = json.dumps(json.loads(WHOLE), ensure_ascii=False, indent=1).replace("\n", "\r\n")
    for encoding in ["utf-8", "utf-16-le", "utf-16-be", "utf-32-le", "utf-32-be"]:
        for mark in ["", "\N{BYTE ORDER MARK}"]:
            assert saved.load((mark + text).encode(encoding)).status == "Plans added: 0. Already here: 12."
    assert "Already here: 12. The file was read as" in saved.load(text.replace("ω", "\\u03c9").encode("cp1252")).status

    before = saved.storage
    clashing = file_with(("Rustig", "payout?v=1&smoothing=2"))
    assert "same name: 1" in saved.load(clashing).status
    assert saved.load(clashing).status == "Plans added: 0. Already here: 1."
    assert before.items() < saved.storage.items()
    assert "Rustig (2)" in saved.names


def test_a_bad_file_gets_its_cause_and_changes_nothing(visit, tmp_path):
    saved = Saved(visit("funding")).open().save("Mine")
    before = saved.storage
    (tmp_path / "large.json").write_bytes(WHOLE.ljust(10_000_001))
    for content, cause in [*REFUSED, (tmp_path / "large.json", "too large")]:
        assert cause in saved.load(content).alert
    assert saved.storage == before
