"""From a fund's basis to the board's paper."""

from pathlib import Path

from tests.browser.axe import grave_findings
from tests.browser.saved import Saved

# Counts each click, and each box that was typed in.
_COUNTER = """for (const type of ["click", "change"]) addEventListener(type, ({isTrusted}) => {
  if (isTrusted) sessionStorage.actions = Number(sessionStorage.actions ?? 0) + 1; }, true)"""
VERSION_2 = Path(__file__).parents[1] / "released" / "plans-version-2.json"
REASONS = "Fewest cuts <b>&</b> a fair start."


def names(page):
    return page.page.locator("[data-plan] input").evaluate_all("boxes => boxes.map(box => box.value)")


def table(page):
    return page.page.locator(".side-by-side").inner_text()


def test_three_schemes_become_one_paper_in_at_most_15_actions(visit, axe):
    own = visit("payout")
    own.page.evaluate(_COUNTER)
    own.page.click('nav a[href*="data"]')
    own.settle().click("today").page.click('nav a[href*="scheme"]')
    own.settle().click("add-to-decision")
    for example in ("flexible", "more-risk"):
        own.click("example", example).click("add-to-decision")
    own.page.get_by_text("Go to the decision").click()
    own.settle().click("choose-plan", "C").page.click("#reasons")
    own.page.keyboard.insert_text(REASONS)
    paper = own.export("export-paper").path().read_text(encoding="utf-8")
    assert 10 <= own.page.evaluate("Number(sessionStorage.actions)") <= 15

    assert names(own) == ["Solidarity", "Flexible", "More risk"]
    against = own.page.locator("[data-plan] p").all_inner_texts()[:2]
    for said in ["The choice is “More risk”", "Fewest cuts &lt;b&gt;&amp;&lt;/b&gt;", "Dutch fund", *against]:
        assert said in paper
    assert (own.misplaced_texts(), grave_findings(own.page, axe)) == ([], [])

    colleague = visit(own.page.url, viewport={"width": 390, "height": 800})
    assert (table(colleague).split(), colleague.page.input_value("#reasons")) == (table(own).split(), "")
    assert colleague.page.evaluate("document.documentElement.scrollWidth") == 390
    assert colleague.page.locator(".side-by-side > div").evaluate("all => all.scrollWidth <= all.clientWidth")
    assert grave_findings(colleague.page, axe) == []
    own.page.reload()
    assert own.settle().page.input_value("#reasons") == REASONS


def test_a_decision_travels_in_the_file_and_takes_saved_plans(visit, axe):
    own = visit("decision")
    assert ("“+\xa0Decision”" in own.page.inner_text("main"), grave_findings(own.page, axe)) == (True, [])
    saved = Saved(own).open().load(VERSION_2)
    assert saved.export() == VERSION_2.read_bytes()
    saved.press("Calm", "decide").press("Calm", "open")
    own.page.click('nav a[href*="decision"]')
    own.settle().type("name-C", "Third")
    assert names(own) == ["Calm", "Beëindigd & snel", "Third"]

    saved.open().load(VERSION_2)
    assert (len(names(own.settle())), own.page.input_value("#reasons")[:13]) == (2, "Minder daling")
    assert len(names(own.click("own-decision"))) == 3
    assert names(own.click("remove-plan", "A").click("undo-decision"))[0] == "Calm"
    own.page.get_by_label("Open: Third").click()
    assert (own.settle().link["smoothing"], own.link["name"]) == ("5", "Third")


def test_long_plans_are_computed_in_the_background_and_six_answer_on_the_first_screen(visit):
    short = "&".join(f"{letter}.smoothing={years}" for years, letter in enumerate("bcdef", 1))
    own = visit(
        f"decision?study=payout&age=67&a.compounding=annual&a.scenarios=100000&a.seed=85&{short}&choice=a&lang=nl"
    )
    assert any("cacheKey" in request.url for request in own.requests)
    assert own.page.locator('[data-row="first_payout"] td').count() == 6
    assert own.page.locator(".answer").evaluate("answer => answer.getBoundingClientRect().bottom") < 600
    assert own.misplaced_texts() == []
