import re

import pytest

import wvp_core

VIEW = "**/_dash-update-component*"
# Holds each reply back for less time than the one before, so that replies would overtake each other if they could.
REVERSE_REPLIES = """() => {
  const plain = fetch;
  let delay = 600;
  window.fetch = async (...request) => {
    const wait = (delay /= 2);
    const reply = await plain(...request);
    await new Promise(resolve => setTimeout(resolve, wait));
    return reply;
  };
}"""
# The lines, band and labels at the first change, which is a sketch, and as they are when asked.
WATCH_GEOMETRY = """plot => {
  window.geometry = () => [
    ...[...plot.querySelectorAll('.js-line, .js-fill')].map(path => {
      const {x, y, width, height} = path.getBBox();
      return [x, y, width, height];
    }),
    ...[...plot.querySelectorAll('.textpoint text')].map(text => [text.getBoundingClientRect().top]),
  ].flat();
  window.fullDraws = 0;
  plot.on('plotly_afterplot', () => fullDraws++);
  new MutationObserver(() => (window.sketched ??= {fullDraws, geometry: geometry()}))
    .observe(plot, {subtree: true, attributeFilter: ['d']});
}"""


def view_requests(page):
    return [request for request in page.requests if request.method == "POST"]


def test_a_drag_ends_on_its_last_value_and_is_one_step_back(visit):
    page = visit()
    page.page.evaluate(REVERSE_REPLIES)
    entries = page.page.evaluate("history.length")
    page.grab("exposure", 0.24)
    page.move("exposure", 0.1, steps=10)
    page.move("exposure", 1, steps=30)
    page.release()
    assert (page.link["exposure"], page.box("exposure").input_value()) == ("1.5", "150")
    assert page.lines("income")["p5"][19] == pytest.approx(wvp_core.run("payout", exposure=1.5).p5[19])
    assert page.page.evaluate("history.length") == entries + 1
    page.page.go_back()
    assert page.settle().box("exposure").input_value() == "35"


def test_one_change_makes_one_request(visit):
    page = visit()
    for change in [
        lambda: page.press("sharpe", "ArrowRight"),
        lambda: (page.type("smoothing", "4"), page.box("smoothing").blur()),
        lambda: page.choose("policy", "glide"),
        lambda: page.toggle("real"),
        lambda: page.click("example", "figure-3"),
    ]:
        page.requests.clear()
        change()
        page.settle()
        assert len(view_requests(page)) == 1


def test_a_held_key_is_one_step_back(visit):
    page = visit()
    entries = page.page.evaluate("history.length")
    page.slider("smoothing").focus()
    for _ in range(4):
        page.page.keyboard.down("ArrowLeft")
    page.page.keyboard.up("ArrowLeft")
    assert page.settle().link["smoothing"] == "6"
    assert page.page.evaluate("history.length") == entries + 1


def test_back_wins_from_a_reply_that_is_under_way(visit):
    page = visit().type("smoothing", "5")
    page.page.evaluate(REVERSE_REPLIES)
    page.slider("markup").press("End")
    page.page.go_back()
    page.page.wait_for_timeout(500)
    assert page.settle().link == {"v": "1", "lang": "en"}
    assert page.result("first_payout") == "€493"


def test_a_sketch_is_what_plotly_would_have_drawn(visit):
    page = visit("payout?lang=nl&b.smoothing=1")
    page.card("income").locator(".plot").evaluate(WATCH_GEOMETRY)
    before = page.page.evaluate("geometry()")
    page.grab("exposure", 0.12)
    page.settle()
    sketched = page.page.evaluate("sketched")
    assert (sketched["fullDraws"], page.page.evaluate("fullDraws")) == (0, 1)
    assert sketched["geometry"] == pytest.approx(page.page.evaluate("geometry()"), abs=0.5)
    assert sketched["geometry"] != pytest.approx(before, abs=0.5)


def test_a_server_error_does_not_freeze_the_sliders(visit):
    page = visit()
    page.page.route(VIEW, lambda route: route.fulfill(status=500), times=1)
    page.press("smoothing", "Home")
    assert re.match("That could not be done", page.alerts[0])
    assert page.slider("smoothing").input_value() == "10"
    page.press("smoothing", "ArrowLeft")
    assert (page.link["smoothing"], page.alerts) == ("9", [])


def test_a_lost_request_is_sent_again(visit):
    page = visit()
    page.page.route(VIEW, lambda route: route.abort(), times=2)
    assert page.press("smoothing", "Home").result("first_payout") == "€518"
    assert page.alerts == []


def test_a_step_waits_for_no_timer_and_ends_on_the_page_that_its_link_gives(visit):
    page = visit(wait=False)
    page.page.clock.install(time=0)
    page.settle().page.clock.pause_at(3600)
    page.requests.clear()
    with page.page.expect_request(VIEW):
        page.slider("markup").press("End")
    page.page.clock.resume()
    page.settle()
    assert len(view_requests(page)) == 1

    page.press("smoothing", "ArrowLeft").press("exposure", "Home")
    words = page.page.locator("#settings, #headlines, #verdict-strip, #verdicts")
    dragged = words.all_text_contents()
    page.page.reload()
    page.settle()
    assert words.all_text_contents() == dragged
