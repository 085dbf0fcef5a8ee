"""The scheme's page on a shared screen."""

from pptx import Presentation

from components.pages import PAGES
from tests.browser.saved import Saved

PAGE = PAGES["scheme"]
SLIDERS = ["smoothing", "equity_share", "hedge", "reserve_start"]
IN_VIEW = [
    *(f'[data-field="{name}"]' for name in [*SLIDERS, "method", "real"]),
    *("#headlines", "#verdict-strip", ".examples", '[data-position="0"]', '[data-position="1"]'),
]
OVERFLOWS = "node => node.scrollWidth > node.clientWidth"


def out_of_view(page):
    boxes = {selector: page.page.locator(selector).bounding_box() for selector in IN_VIEW}
    beyond = [name for name, box in boxes.items() if box["y"] + box["height"] > 601 or box["x"] + box["width"] > 1280]
    too_wide = [
        name for name in (".masthead", ".masthead nav", "#verdict-strip") if page.page.locator(name).evaluate(OVERFLOWS)
    ]
    return beyond + too_wide + page.misplaced_texts()


def test_all_is_in_view_on_a_funds_basis_for_every_preset_and_at_the_sliders_ends(visit):
    page = visit("data?lang=nl").click("today")
    page.page.click('.masthead nav a[href^="/scheme?"]')
    assert page.settle().page.locator("#fund-strip").is_visible()
    # There is room for one more entry.
    page.page.locator(".masthead nav").evaluate("nav => nav.append(nav.children[2].cloneNode(true))")
    for name in reversed(PAGE.examples):
        assert out_of_view(page.click("example", name)) == [], name
    for key in ("End", "Home"):
        for name in SLIDERS:
            page.slider(name).press(key)
        assert out_of_view(page.settle()) == [], key
    assert page.link["reserve_cap"] == "0.3"


def test_a_board_member_drags_changes_contract_saves_and_presents(visit):
    page = visit("scheme?scenarios=200")
    before = page.lines("income")
    page.grab("equity_share", 0.35)
    page.move("equity_share", 0.6, steps=3)
    after = page.release().lines("income")
    assert after["p5"][77] < before["p5"][77] < before["p95"][77] < after["p95"][77]

    page.choose("method", "roof_tile")
    assert "as the law demands" in page.control("method").inner_text()
    assert (page.control("markup").is_visible(), page.control("fixed_decline").is_visible()) == (False, True)
    assert page.result("allowed").startswith("Yes")
    page.unfold()
    assert page.type("reserve_fill", "5").result("allowed") == "No"

    link = page.link
    Saved(page).open().save("Tiles").page.keyboard.press("Escape")
    Saved(page.click("reset")).open().press("Tiles", "open")
    assert page.link == link | {"name": "Tiles"}

    with page.page.expect_download(timeout=60_000) as deck:
        page.page.locator('[data-action="export-deck"]').dispatch_event("click")
    said = [text for slide in Presentation(deck.value.path()).slides for text in slide.element.itertext()]
    assert {"Is it allowed?", "No", *page.page.locator(".card h2").all_text_contents()} <= set(said)

    page.click("reset").click("present").click("tour", "start").click("tour", "1")
    assert "fewer cuts" in page.page.locator("[data-step]:visible").inner_text()
    assert page.misplaced_texts() == []
    assert page.card("income").bounding_box()["height"] > 340
