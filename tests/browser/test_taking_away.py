import re
from io import BytesIO
from zipfile import ZipFile

from PIL import Image, ImageChops
from pptx import Presentation
from pptx.enum.shapes import MSO_SHAPE_TYPE

from components.pages import PAGES
from components.server import Settings, create_app
from tests.browser.axe import grave_findings
from tests.serving import serving

# What is on show once the page's own listener has made it ready for paper.
WATCH_PRINTING = """() => addEventListener('beforeprint', () => window.printed = {
  plots: [...document.querySelectorAll('.card:not([hidden]) .plot')]
    .map(plot => plot.querySelector('svg')?.width.baseVal.value),
  inputs: document.querySelector('#printed-inputs').textContent,
})"""


def test_a_deck_comes_under_a_prefix_and_has_no_link_to_this_machine(visit, monkeypatch):
    monkeypatch.setenv("WVP_PREFIX", "/wvp")
    with serving(create_app(Settings.from_environment()).server) as address:
        page = visit("wvp/what-if?lang=nl&real=true&smoothing=3&name=Privé+%3D1%2B1", at=address)
        saved = page.export("export-deck")
        assert re.fullmatch(r"wvp-.*presentatie-Privé-=1\+1.*\.pptx", saved.suggested_filename)
        slides = list(Presentation(saved.path()).slides)
        assert not [each for slide in slides for each in slide.part.rels.values() if each.is_external]

    charts = [
        (slide, shape) for slide in slides for shape in slide.shapes if shape.shape_type == MSO_SHAPE_TYPE.PICTURE
    ]
    assert [slide.shapes.title.text for slide, _ in charts] == page.page.locator(".card h2").all_text_contents()
    for _, shape in charts:
        assert ImageChops.invert(Image.open(BytesIO(shape.image.blob)).convert("RGB")).getbbox()


def test_a_failed_export_says_why_and_the_next_one_works(visit):
    page = visit("indexation")
    held = []
    page.page.route("**/pictures", lambda route: held.append(route), times=1)
    with page.page.expect_request("**/pictures"):
        page.from_menu("export-pictures")
    page.page.get_by_text("Making the file").wait_for()
    held[0].fulfill(status=413)
    page.page.get_by_role("alert").get_by_text("larger than this server takes").wait_for()

    archive = ZipFile(page.export("export-pictures").path())
    sizes = [Image.open(archive.open(name)).size for name in archive.namelist()]
    assert sizes == [(3840, 2160)] * len(PAGES["indexation"].cards)
    assert not page.alerts


def test_paper_has_every_chart_and_the_inputs_but_no_controls(visit):
    page = visit("payout?markup=0.0137")
    plot = page.card("income").locator(".plot")
    on_screen = plot.evaluate("plot => plot.layout.width")
    page.page.evaluate(WATCH_PRINTING)
    assert b"/MediaBox [0 0 594.9" in page.page.pdf(prefer_css_page_size=True)
    printed = page.page.evaluate("printed")
    assert printed["plots"] == [680] * len(PAGES["payout"].cards)
    assert "(m): 1.37%" in printed["inputs"]
    assert plot.evaluate("plot => plot.layout.width") == on_screen != 680

    page.page.evaluate("window.printed = null")
    page.from_menu("print")
    page.page.wait_for_function("window.printed")
    page.page.emulate_media(media="print")
    assert page.page.locator("button:visible, input:visible, select:visible").count() == 0


def test_the_menu_works_by_keyboard_and_closes_on_escape_or_a_click_outside(visit):
    page = visit("payout?lang=nl")
    keys, menu = page.page.keyboard, page.page.locator("#export-menu")
    assert page.page.evaluate(
        "[...document.querySelectorAll('.masthead, .masthead nav')].every(bar => bar.scrollWidth <= bar.clientWidth)"
    )
    assert menu.locator("[data-action]").count() == 5
    assert menu.is_hidden()
    page.page.focus("#export-opener")
    keys.press("Enter")
    keys.press("Tab")
    assert page.page.locator(":focus").get_attribute("data-action") == "export-paper"
    keys.press("Escape")
    assert menu.is_hidden()
    assert page.page.locator(":focus").get_attribute("id") == "export-opener"
    keys.press("Space")
    assert menu.is_visible()
    page.page.click(".brand")
    assert menu.is_hidden()


def test_the_paper_opens_offline_is_accessible_and_prints_on_a4(visit, browser, axe, tmp_path):
    typed = "<script>alert(1)</script> =1+1"
    page = visit("decision?v=1&study=payout&a.name=Kort&a.smoothing=2&b.name=Lang&choice=a&lang=nl")
    page.page.fill("#reasons", typed)
    page.export("export-paper").save_as(tmp_path / "paper.html")
    with browser.new_context(offline=True, bypass_csp=True) as context:
        paper, fetched = context.new_page(), []
        paper.on("request", lambda request: fetched.append(request.url))
        paper.goto((tmp_path / "paper.html").as_uri())
        assert [url for url in fetched if not url.startswith("data:")] == [paper.url]
        assert paper.locator("blockquote").inner_text() == typed
        drawn = paper.locator("img").evaluate_all("images => images.map(image => image.naturalWidth)")
        assert len(drawn) == page.page.locator(".plot").count()
        assert min(drawn) > 3000
        assert b"/MediaBox [0 0 594.9" in paper.pdf(prefer_css_page_size=True)
        assert grave_findings(paper, axe) == []
