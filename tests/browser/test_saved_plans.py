from components.server import create_app
from components.server.settings import Settings
from tests.browser.dashboard import Dashboard
from tests.browser.saved import Saved, file_with
from tests.browser.test_exports import RECORD_TEXT
from tests.serving import serving

FILL_STORAGE = """() => {
  for (let size = 2 ** 22, count = 0; size >= 1; ) {
    try { localStorage.setItem(count++, "x".repeat(size)); } catch { size /= 2; }
  }
}"""
BLOCK_STORAGE = (
    "Object.defineProperty(window, 'localStorage', {get() { throw new DOMException('', 'SecurityError'); }})"
)
# Notes the words of each chart that Plotly turns into a picture.
RECORD_PICTURE = """() => {
  const toImage = Plotly.toImage;
  Plotly.toImage = async (figure, options) => {
    const svg = await (await fetch(await toImage(figure, {...options, format: "svg"}))).text();
    window.pictured = new DOMParser().parseFromString(svg, "image/svg+xml").documentElement.textContent;
    return toImage(figure, options);
  };
}"""


def test_a_plan_is_saved_renamed_deleted_brought_back_and_reopened_by_keyboard(visit):
    page = visit("payout?b.smoothing=1&edit=b")
    saved, keys = Saved(page), page.page.keyboard

    def press(*names):
        for name in names:
            keys.press(name)
            page.settle()

    page.page.focus('[data-action="saved-plans"]')
    press("Enter")
    keys.type("Bold")
    press("Enter", "Tab", "Tab", "Tab", "Tab", "Tab", "Enter")
    assert page.link["b.name"] == "Bold"
    keys.type("Never mind")
    press("Escape", "Enter")
    keys.type("Quick")
    press("Enter", "Tab", "Enter")
    assert (page.link["b.name"], saved.storage) == ("Quick", {})
    press("Enter", "Escape")
    assert page.page.locator(":focus").get_attribute("data-action") == "saved-plans"
    press("Enter", "Tab", "Tab", "Enter")
    assert page.link == {"v": "1", "smoothing": "1", "name": "Quick", "lang": "en"}
    assert saved.dialog.count() == 0

    saved.open().load(file_with(("File gone", f"payout?v=1&life_table={'0' * 32}"))).press("File gone", "open")
    assert "that file is not here" in page.settle().alerts[0]


def test_saved_plans_of_another_study_are_compared_under_a_prefix_in_dutch(visit):
    with serving(create_app(Settings(prefix="/fund/wvp")).server) as address:
        page = visit("fund/wvp/funding?lang=nl", at=address)
        plans = [("Rustig", "payout?v=1&smoothing=5"), ("Snel", "payout?v=1&smoothing=1&exposure=0.5")]
        saved = Saved(page).open().load(file_with(*plans, ("Alleen", "fund?v=1")))
        assert "Uitkering · 2 mrt 2026" in saved.dialog.inner_text()
        assert "hetzelfde onderdeel" in saved.press("Alleen", "compare").alert
        with page.page.expect_navigation():
            saved.press("Rustig", "compare").press("Rustig", "confirm")
        page.settle()
        query = "v=1&smoothing=5&b.smoothing=1&b.exposure=0.5&edit=b&name=Rustig&b.name=Snel&lang=nl"
        assert page.page.url == f"{address}fund/wvp/payout?{query}"
        assert page.page.inner_text('[data-detail="first_payout"]').endswith("(Snel t.o.v. Rustig)")


def test_names_stay_text_on_the_page_in_charts_and_in_files(visit):
    first, second = "<b>x</b> %{y}&lt;", "=1+1"
    page = visit("payout?smoothing=1")
    saved = Saved(page).open().save(second).save(first)
    assert saved.names == [first, second]
    saved.press(second, "compare").press(second, "confirm")
    page.settle()
    assert page.page.inner_text("#story b") == f"{first} (A) versus {second} (B)."

    def holds_both(text):
        """At a line's end, or in the key above the plot."""
        forms = [(f"A ({first})", f"B ({second})"), (f"A: {first}", f"B: {second}")]
        return any(all(name.replace(" ", "") in text.replace(" ", "") for name in names) for names in forms)

    plot = page.card("income").locator(".plot")
    assert holds_both(plot.text_content())
    plot.locator(".nsewdrag").hover(force=True)
    plot.locator(".hovertext").nth(1).wait_for()
    assert holds_both(plot.locator(".hoverlayer").text_content())
    page.page.evaluate(RECORD_TEXT)
    page.page.evaluate(RECORD_PICTURE)
    assert "-b-x-b-{y}&lt;-=1+1-" in page.save("income", "export-png").suggested_filename
    assert holds_both(page.page.evaluate("pictured"))
    assert f"{first} (A) versus {second} (B)" in page.page.evaluate("written.join('')")
    csv = page.save("income", "export-csv")
    assert "-b-x-b-{y}&lt;-=1+1-" in csv.suggested_filename
    assert holds_both(csv.path().read_text("utf-8-sig"))


def test_two_tabs_keep_each_others_plans(visit):
    page = visit("funding")
    other = Dashboard(page.page.context.new_page())
    other.page.goto(page.page.url + "&adjustment=0.3")
    first, second = Saved(page).open(), Saved(other.settle()).open()
    first.save("One").press("One", "rename").page.keyboard.type("Half typed")
    second.dialog.get_by_text("One", exact=True).wait_for()
    assert "already called “One”" in second.save("One").alert
    second.save("Two")
    first.dialog.get_by_text("Two", exact=True).wait_for()
    first.page.keyboard.press("Enter")
    second.dialog.get_by_text("Half typed", exact=True).wait_for()
    page.settle()
    assert first.names == second.names == ["Two", "Half typed"]


def test_damaged_full_or_blocked_storage_gets_a_message_and_loses_nothing(visit):
    page = visit("funding")
    unreadable = {"wvp:plan:a": '{"version":1,"na', "wvp:plan:b": '{"version":2}', "wvp:plan:c": "null"}
    page.page.evaluate("entries => { Object.assign(localStorage, entries); }", unreadable)
    saved = Saved(page).open().save("Kept")
    assert saved.names == ["Kept", *["Unreadable plan"] * 3]
    assert "damaged" in saved.alert
    assert unreadable.items() <= saved.storage.items()

    page.page.evaluate("localStorage.room = 'x'.repeat(150)")
    page.page.evaluate(FILL_STORAGE)
    keys = page.page.evaluate("Object.keys(localStorage).sort()")
    assert "storage is full" in saved.save("No room").alert
    page.page.evaluate("localStorage.room = ''")
    assert "storage is full" in saved.load(file_with(("Fits", "fund?v=1"), ("Does not", "fund?v=1"))).alert
    assert page.page.evaluate("Object.keys(localStorage).sort()") == keys
    assert page.link["name"] == "Kept"

    page.page.evaluate(f"() => {{ {BLOCK_STORAGE}; }}")
    assert saved.save("Blocked").alert.count("does not let WVP store plans") == 1
    assert page.page.input_value("#saved-name") == "Blocked"


def test_a_server_that_is_away_or_refuses_gets_a_message_in_the_dialog(visit):
    page = visit("funding")
    saved = Saved(page).open().save("Kept")
    before = saved.storage
    for answer, message in [
        (lambda route: route.abort(), "does not answer"),
        (lambda route: route.fulfill(status=401), "sign-in has expired"),
        (lambda route: route.fulfill(status=413), "larger than this server takes"),
    ]:
        page.page.route("**/_dash-update-component*", answer)
        assert message in saved.load(file_with(("Lost", "fund?v=1"))).alert
        page.page.unroute_all()
    assert (saved.storage, saved.names) == (before, ["Kept"])
    assert (saved.save("Later").names, saved.alert) == (["Later", "Kept"], "")
