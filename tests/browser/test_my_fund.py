import json
from pathlib import Path

from playwright.sync_api import expect
from pptx import Presentation

import wvp_core
from components.pages import PAGES, siblings
from wvp_core.base import store
from wvp_core.my_fund.uses import USES
from wvp_core.readers.kinds import KINDS

_FILES = {
    "life_table": ("own-table.csv", (Path(__file__).parents[1] / "made-up-table.csv").read_bytes()),
    "curve": ("own-curve.csv", b"maturity,rate (%)\n1,2.25\n10,2.875\n50,2.5\n"),
    "members": ("own-members.csv", b"age,count,payout\n68,300,900\n75,200,800\n85,50,700\n"),
}
_KEPT = "wvp:lasting:fund"


def load(own, kind, name, content):
    own.page.locator(f'[data-zone="{kind}"] input').set_input_files({"name": name, "mimeType": "", "buffer": content})
    card = own.page.locator(f'.file[data-kind="{kind}"]', has_text=name)
    expect(card).to_be_visible(timeout=30_000)
    own.settle()
    return card.get_attribute("data-file")


def go(own, study):
    own.page.click(f'.masthead nav a[href^="/{study}?"]')
    return own.settle()


def strip(own):
    return own.page.locator("#fund-strip")


def test_files_that_are_loaded_once_are_in_use_throughout(visit):
    own = visit("data")
    files = {kind: load(own, kind, *file) for kind, file in _FILES.items()}
    own.type("name", "Fonds Één").type("costs", "0.4")

    def is_on_the_fund(study):
        taken = {kind: file for kind, file in files.items() if kind in USES[study].parts}
        assert own.link.items() >= (taken | {"fund": "Fonds Één"}).items(), study
        expect(strip(own)).to_contain_text("Basis: Fonds Één")
        assert ("members" in strip(own).inner_text()) == ("members" not in taken and bool(taken)), study
        assert not own.alerts

    for study, page in PAGES.items():
        if page is siblings(page)[0]:
            go(own, study)
        else:
            own.page.click(f'[data-tab="{study}"]')
            own.settle()
        is_on_the_fund(study)
        if study == "scheme":
            # The map takes this over, and simulates 110 designs.
            own.unfold()
            own.type("scenarios", "100")

    assert go(own, "payout").page.locator('[data-tab="what-if"]').get_attribute("aria-current") == "page"
    own.page.click('[data-tab="payout"]')
    assert own.settle().link["decline_rule"] == "legal_max"
    assert own.card("income").bounding_box()["y"] + own.card("income").bounding_box()["height"] <= 600
    assert "life_table" not in own.click("example", "figure-3").link
    expect(strip(own)).to_contain_text("published numbers")
    for action in [("example", "netherlands-today"), ("reset",), ("example", "base")]:
        own.click(*action)
        is_on_the_fund("payout")

    with own.page.expect_download(timeout=60_000) as deck:
        own.page.locator('[data-action="export-deck"]').dispatch_event("click")
    said = " ".join(text for slide in Presentation(deck.value.path()).slides for text in slide.element.itertext())
    assert all(name in said for name in ["Fonds Één", "own-table.csv", "own-curve.csv"])

    first_payout = own.settle().result("first_payout")
    with own.page.expect_download() as file:
        go(own, "data").page.get_by_role("button", name="Export", exact=True).click()
    assert first_payout == f"€{wvp_core.run('payout', fund=file.value.path()).first_payout:.0f}"

    # As on another machine.
    for kind, name in files.items():
        store.remove(KINDS[kind], name)
    colleague = visit("data")
    colleague.page.locator(".import input").set_input_files(file.value.path())
    expect(colleague.page.get_by_role("alert")).to_contain_text("“own-members.csv” is not here")
    assert go(colleague.settle(), "payout").result("first_payout") == first_payout
    assert "“own-curve.csv” is gone" in " ".join(go(own, "payout").alerts)
    assert own.link["costs"] == "0.004"


def test_a_link_opens_as_it_was_made_and_damage_loses_nothing_else(visit, address):
    own = visit("data").type("capital", "50000").click("today")
    assert own.click("undo").box("costs").input_value() == "0"
    own.click("today").page.goto(address + "payout?v=1&smoothing=5")
    assert own.settle().link == {"v": "1", "smoothing": "5", "lang": "en"}
    # Two lines of the strip leave the charts in view.
    strip(own).locator("p").evaluate("line => line.append(document.createElement('br'), 'more')")
    assert own.card("income").bounding_box()["y"] + own.card("income").bounding_box()["height"] <= 600
    own.page.reload()
    own.settle()
    expected = {"smoothing": "5", "scenario_set": "cp2022", "curve": "dnb-2026-10", "capital": "50000"}
    assert own.click("fund").link.items() >= expected.items()

    kept = json.loads(own.page.evaluate("key => localStorage[key]", _KEPT))
    kept["basis"]["costs"] = "much"
    own.page.evaluate("([key, text]) => localStorage.setItem(key, text)", [_KEPT, json.dumps(kept)])
    assert "costs=much" in go(own, "payout").alerts[0]
    assert own.link["capital"] == "50000"
    own.page.evaluate("key => localStorage.setItem(key, '{')", _KEPT)
    assert "damaged" in go(own, "payout").alerts[0]
    assert own.link == {"v": "1", "smoothing": "5", "lang": "en"}
