import pytest

import wvp_core

SLIDERS = ["volatility", "sharpe", "exposure", "smoothing", "equity_share", "markup"]


def test_the_page_opens_on_the_papers_example(visit):
    page = visit("")
    assert page.page.url.endswith("/payout?v=1&lang=en")
    assert "Example from Netspar 86" in page.page.inner_text("#story")
    assert page.result("first_payout") == "€493"
    assert page.result("bad_weather_change") == "−1.1%"
    assert list(page.lines("income")["p5"].values()) == pytest.approx(wvp_core.run("payout").p5)


def test_each_slider_changes_the_fan_by_keyboard(visit):
    page = visit()
    for name in SLIDERS:
        fan, text = page.lines("income"), page.box(name).input_value()
        page.press(name, "ArrowLeft")
        assert page.lines("income") != fan, name
        assert page.box(name).input_value() != text, name


def test_exposure_and_share_move_each_other(visit):
    page = visit()
    page.type("equity_share", "40")
    exposure = wvp_core.run("payout", equity_share=0.4).inputs.exposure
    assert float(page.box("exposure").input_value()) == pytest.approx(100 * exposure, abs=0.005)
    assert page.box("equity_share").input_value() == "40"
    page.press("exposure", "Home")
    assert page.slider("equity_share").input_value() == "0"
    assert "No effect without equities" in page.control("volatility").inner_text()


def test_typed_numbers_are_used_as_they_are_meant(visit):
    page = visit("payout?lang=nl")
    page.unfold()
    page.type("markup", "0,5").type("capital", "45.000").type("volatility", "1.37")
    assert page.link == {"v": "1", "capital": "45000", "volatility": "0.0137", "markup": "0.005", "lang": "nl"}
    assert page.box("volatility").input_value() == "1,37"
    expected = wvp_core.run("payout", markup=0.005, capital=45000, volatility=0.0137)
    assert page.lines("income")["p50"][0] == pytest.approx(expected.first_payout)


def test_a_bad_value_says_what_is_allowed_and_keeps_the_charts(visit):
    page = visit("payout?smoothing=5")
    fan = page.lines("income")
    for text in ["", "21", "2,5", "ten"]:
        page.type("smoothing", text)
        assert page.alerts == ["Not used: use a whole number from 1 to 20."]
        assert page.lines("income") == fan
        assert page.link["smoothing"] == "5"
    page.press("sharpe", "ArrowRight")
    assert page.alerts == []
    assert page.box("smoothing").input_value() == "5"


def test_a_control_appears_with_the_choice_that_needs_it(visit):
    page = visit()
    assert page.control("fixed_decline").is_hidden()
    page.choose("decline_rule", "fixed").type("fixed_decline", "1.4")
    assert page.result("first_payout") == "€518"


def test_either_of_two_plans_can_be_edited(visit):
    page = visit().click("pin").press("smoothing", "Home")
    assert (page.result("bad_weather_change"), page.result("b.bad_weather_change")) == ("−1.1%", "−11.1%")
    assert page.page.inner_text('[data-detail="first_payout"]') == "B against A: +€25"
    assert [name for name in page.lines("income") if name.startswith("B")] == ["B p95", "B p5", "B mean", "B p50"]
    page.click("edit", "a")
    assert page.box("smoothing").input_value() == "10"
    page.type("smoothing", "5")
    assert page.link == {"v": "1", "smoothing": "5", "b.smoothing": "1", "lang": "en"}


def test_an_axis_only_grows_during_a_drag_and_refits_on_release(visit):
    page = visit()
    page.grab("exposure", 0.24)
    start = page.settle().y_range("income")
    page.move("exposure", 0.05)
    assert page.settle().y_range("income") == start
    page.move("exposure", 0.9)
    grown = page.settle().y_range("income")
    assert grown[1] >= max(page.lines("income")["p95"].values()) > start[1]
    page.move("exposure", 0.05)
    assert page.settle().y_range("income") == grown
    assert page.release().y_range("income")[1] < start[1]


def test_the_tooltip_is_a_sentence_with_the_years_figures(visit):
    page = visit("payout?lang=nl&capital=1000000")
    plot = page.card("income").locator(".nsewdrag").bounding_box()
    page.page.mouse.move(plot["x"] + plot["width"] * 10 / 19, plot["y"] + 50)
    tooltip = page.card("income").locator(".hovertext").text_content()
    assert "In jaar 10" in tooltip
    assert "€\N{NO-BREAK SPACE}3.899" in tooltip
    assert "%{" not in tooltip
