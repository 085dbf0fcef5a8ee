def test_reload_and_a_second_browser_show_the_same_plans(visit):
    page = visit().type("sharpe", "0").click("pin").choose("policy", "glide").toggle("real").click("language", "nl")
    page.page.wait_for_selector('.screen[lang="nl"][aria-busy="false"]')
    link, fan = page.page.url, page.lines("income")
    page.page.reload()
    for other in [page.settle(), visit(link, locale="en-US")]:
        assert other.page.url == link
        assert other.lines("income") == fan
        assert other.box("sharpe").input_value() == "0"
        assert other.control("policy").locator("select").input_value() == "glide"
        assert "Spreidingsperiode" in other.control("smoothing").inner_text()


def test_back_undoes_and_forward_redoes(visit):
    page = visit().type("smoothing", "1").click("language", "nl")
    page.page.wait_for_selector('.screen[lang="nl"]')
    page.page.go_back()
    page.page.wait_for_selector('.screen[lang="en"][aria-busy="false"]')
    page.page.go_back()
    assert page.settle().result("first_payout") == "€493"
    assert page.box("smoothing").input_value() == "10"
    page.page.go_forward()
    assert page.settle().result("first_payout") == "€518"


def test_a_bad_value_in_a_link_spoils_no_other(visit):
    page = visit("payout?v=1&smoothing=99&exposure=0&utm_source=mail")
    assert page.alerts == ["The link's smoothing=99 is not used: use a whole number from 1 to 20."]
    assert page.link == {"v": "1", "exposure": "0", "lang": "en"}


def test_the_language_follows_the_browser(visit):
    page = visit(locale="nl-NL")
    assert page.result("gain_over_guaranteed") == "+7,9%"
    assert page.page.get_attribute("html", "lang") == "nl"


def test_an_unknown_page_leads_back(visit):
    page = visit("nothing/here", wait=False)
    page.page.get_by_text("Go to the dashboard").click()
    assert page.settle().result("first_payout") == "€493"


def test_tabs_and_the_top_bar_throw_no_work_away(visit):
    page = visit("best-plan?max_yearly_fall=0.01")

    def go(selector):
        page.page.click(selector)
        return page.settle()

    go('[data-tab="payout"]').type("equity_share", "35").click("pin").type("smoothing", "1")
    assert page.box("equity_share").input_value() == "35"
    assert page.control("equity_share").get_by_text("held", exact=True).is_visible()
    page.unfold()
    assert "€100,000 / €50,000" in page.type("capital", "50000").alerts[0]
    plans = page.link

    left = go('[data-tab="what-if"]').type("crash_size", "25").link
    go('.masthead a[href^="/data?"]').click("language", "nl").page.reload()
    page.settle()
    assert go('.masthead a[href^="/payout?"]').link == left | {"lang": "nl"}
    assert go('[data-tab="best-plan"]').link == plans | {"max_yearly_fall": "0.01", "lang": "nl"}
    page.page.go_back()
    assert page.settle().link == left | {"lang": "nl"}
