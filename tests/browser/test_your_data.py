from playwright.sync_api import expect

from wvp_core.base import store

_DROP = """(zone, [name, text]) => {
  const dataTransfer = new DataTransfer();
  dataTransfer.items.add(new File([text], name));
  zone.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
}"""
_RATES = ["rates.csv", "maturity,rate (%)\n1,1.5\n10,2.25\n50,2.5\n"]
_CHUNKS = "**/api/files/uploads/*"


def test_a_life_table_from_the_drop_to_its_deletion(visit, address):
    own = visit("data")
    page, zone = own.page, own.page.locator('[data-zone="life_table"]')
    with page.expect_download() as template:
        zone.get_by_role("link").click()
    zone.evaluate(_DROP, ["fund.csv", template.value.path().read_text(encoding="utf-8-sig")])
    assert 15 < float(own.settle().result("life_expectancy").removesuffix(" years")) < 25
    assert own.lines("life_table")["unisex"][67] == 100
    assert not own.misplaced_texts()
    page.get_by_role("link", name="Payout").click()
    link = own.settle().page.url
    page.go_back()
    own.settle()

    own.click("rename")
    page.locator(".file input").fill("<b>x</b>")
    page.locator(".file input").press("Enter")
    expect(page.locator(".file .name")).to_have_text("<b>x</b>")

    other = visit("data")
    expect(other.page.locator("#no-files")).to_be_visible()
    view = other.page.request.post(address + "api/payout/view", data={"link": link.partition("?")[2]}).json()
    assert page.locator(".file").get_attribute("data-file") in view["link"]

    page.locator('[data-zone="curve"] input').set_input_files({"name": "a", "mimeType": "text/csv", "buffer": b""})
    expect(page.get_by_role("alert")).to_have_text("The file is empty.")
    own.click("dismiss").click("language", "nl")
    page.get_by_role("button", name="Verwijder").click()
    expect(page.locator(".file .name")).to_have_text("<b>x</b>")
    own.click("confirm")
    expect(page.locator(".file")).to_have_count(0)
    other.page.goto(link)
    assert "it was deleted" in other.settle().alerts[0]


def test_a_file_of_an_earlier_reader_asks_to_be_loaded_again_until_it_is(visit):
    own = visit("data")
    zone, card = own.page.locator('[data-zone="curve"]'), own.page.locator(".file")
    dropped = ["rates.csv", "maturity,rate (%)\n1,1.75\n10,2.125\n50,2.5\n"]
    zone.evaluate(_DROP, dropped)
    own.settle()
    [reading] = (store.data_folder() / "files/curve" / card.get_attribute("data-file")).iterdir()
    reading.rename(reading.with_name("reader-1"))
    own.page.reload()
    expect(card).to_contain_text("Load the same file again")
    zone.evaluate(_DROP, dropped)
    own.settle()
    expect(card).to_contain_text("Ten-year rate")
    expect(card).not_to_contain_text("Load the same file again")


def test_an_upload_goes_on_in_another_language_and_on_another_page(visit):
    own = visit("data")
    page, chunks = own.page, []
    page.route(_CHUNKS, lambda route: chunks.append(route))
    page.locator('[data-zone="curve"]').evaluate(_DROP, _RATES)
    page.locator('[data-zone="curve"]').evaluate(_DROP, ["second.csv", "x"])
    expect(page.locator(".upload .state")).to_have_text(["Sending…", "Next in line…"])
    page.locator(".upload").last.get_by_role("button", name="Cancel").click()
    page.click('[data-action="language"][data-value="nl"]')
    expect(page.locator(".upload .state")).to_have_text(["Versturen…"])
    page.locator("nav a").first.click()
    expect(page.locator(".your-data")).to_have_count(0)
    own.settle()
    page.go_back()
    expect(page.locator(".upload .state")).to_have_text(["Versturen…"])
    chunks[0].continue_()
    own.settle()
    page.unroute(_CHUNKS)
    expect(page.locator(".file.fresh .name")).to_have_text("rates.csv")
    expect(page.locator("#announcement")).to_have_text("Geladen: rates.csv")
    expect(page.locator(".upload")).to_have_count(0)


def test_trouble_is_told_and_the_next_action_works(visit):
    own = visit("data")
    page, zone = own.page, own.page.locator('[data-zone="curve"]')
    page.route(_CHUNKS, lambda route: route.fulfill(status=401))
    zone.evaluate(_DROP, _RATES)
    expect(page.locator(".upload").get_by_role("alert")).to_contain_text("sign in again")
    page.unroute(_CHUNKS)
    own.click("dismiss")
    zone.evaluate(_DROP, _RATES)
    own.settle()

    for answer, told in [
        (lambda route: route.abort(), "does not answer"),
        (lambda route: route.fulfill(status=500), "went wrong"),
        (lambda route: route.fulfill(status=302, headers={"Location": "/sign-in"}), "sign in again"),
    ]:
        page.route("**/_dash-update-component*", answer)
        assert told in own.click("rename").alerts[0]
        page.unroute("**/_dash-update-component*")
        assert own.click("rename").alerts == []
        expect(page.locator(".file input")).to_be_focused()
        page.keyboard.press("Escape")
        expect(page.get_by_role("button", name="Rename")).to_be_focused()

    key = page.locator(".file").get_attribute("data-key")
    assert own.click("table", key).table("curve")
    assert not own.click("table", key).table("curve")
    own.click("delete")
    expect(page.get_by_role("button", name="Cancel")).to_be_focused()
