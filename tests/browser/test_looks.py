import pytest

from components.pages import PAGES

IN_VIEW = [
    *(f'[data-field="{name}"]' for name in ["volatility", "sharpe", "exposure", "smoothing", "equity_share", "markup"]),
    *(f'[data-field="{name}"]' for name in ["policy", "decline_rule", "real"]),
    *("#headlines", "#verdict-strip", ".examples", '[data-action="reset"]'),
    *('[data-position="0"]', '[data-position="1"]'),
]
SMALLEST_TYPE = """() => Math.min(...[...document.querySelectorAll('.screen *')]
  .filter(node => [...node.childNodes].some(child => child.nodeType === 3 && child.data.trim()))
  .map(node => parseFloat(getComputedStyle(node).fontSize)))"""


@pytest.mark.parametrize("language", ["en", "nl"])
def test_every_figure_fits_a_shared_screen(visit, language):
    page = visit(f"payout?lang={language}")
    for name, example in PAGES["payout"].examples.items():
        page.click("example", name)
        assert example.story.say(language) in page.page.inner_text("#story")
        assert page.misplaced_texts() == [], name
        for selector in ['[data-chart="figure-1"]'] if name == "figure-1" else IN_VIEW:
            box = page.page.locator(selector).bounding_box()
            assert box["y"] + box["height"] <= 601, (name, selector)
            assert box["x"] + box["width"] <= 1280, (name, selector)
    assert page.page.evaluate(SMALLEST_TYPE) >= 13


@pytest.mark.parametrize("key", ["Home", "End"])
def test_labels_stay_apart_with_the_sliders_at_their_ends(visit, key):
    page = visit("payout?lang=nl&compare=on")
    for name in ["smoothing", "markup", "volatility", "sharpe", "equity_share", "exposure"]:
        assert page.press(name, key).misplaced_texts() == [], name


def test_figure_1_shows_four_fans_until_the_plan_is_changed(visit):
    page = visit().click("example", "figure-1")
    starts = {name: round(line[0]) for name, line in page.lines("figure-1").items() if name.endswith("p50")}
    assert starts == {"1a p50": 457, "1b p50": 492, "1c p50": 518, "1d p50": 518}
    page.press("sharpe", "ArrowRight")
    assert page.card("figure-1").is_hidden()
    assert page.card("income").is_visible()


def test_charts_below_the_fold_are_drawn(visit):
    page = visit().press("smoothing", "Home")
    page.card("absorption").scroll_into_view_if_needed()
    page.page.wait_for_function("document.querySelector('[data-chart=absorption] .plot').data?.[0].y[0] === 100")
