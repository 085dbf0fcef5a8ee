"""Pages in Chromium at 1280×600: the payout page's exposure slider beside the floor and plain Dash, and the scheme."""

import time
from collections.abc import Iterator
from contextlib import ExitStack
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from statistics import median
from typing import Any

from playwright.sync_api import Browser, Locator, Page

from tests.browser.chromium import SHARED_SCREEN, chromium

from . import servers
from .report import Figure

_PROBE = Path(__file__).with_name("probe.js")
_ROUNDS = 5
_PRESSES = 8
_DRAG_SECONDS = 2
_ADDED_LATENCY_MS = 60

# Steps the real page through every value, and keeps the figures that it drew.
_COLLECT = """async (box) => {
  const figures = {};
  for (let step = 0; step <= 150; step++) {
    box.value = step;
    for (const name of ["input", "change"]) box.dispatchEvent(new Event(name, {bubbles: true}));
    while (document.querySelector("[aria-busy=true]")) await new Promise((resolve) => setTimeout(resolve, 5));
    figures[step / 100] = probe.plots().map(({data, layout}) => structuredClone({data, layout}));
  }
  return JSON.stringify(figures);
}"""
# The real page holds its axes during a drag, so the floor may too.
_HOLD_AXES = """() => Object.values(figures).forEach((charts) =>
  charts.forEach(({layout}, index) => (layout.yaxis = structuredClone(figures["1.5"][index].layout.yaxis))))"""


@dataclass(frozen=True)
class Subject:
    page: Page
    slider: Locator
    track: Locator

    def press_times(self) -> list[float]:
        self.page.bring_to_front()
        self.slider.focus()
        times = []
        for _ in range(_PRESSES):
            self.page.evaluate("probe.arm()")
            self.page.keyboard.press("ArrowRight")
            times.append(self.page.evaluate("probe.time"))
            time.sleep(0.35)
        # Lets a page draw what is out of view, before the next one is timed.
        time.sleep(1)
        return times

    def requests_per_press(self) -> float:
        requests: list[object] = []
        self.page.on("request", lambda request: requests.append(request))
        self.slider.press("Home")
        self.page.wait_for_timeout(1000)
        requests.clear()
        self.press_times()
        return len(requests) / _PRESSES

    def drag_repaints(self) -> int:
        self.page.bring_to_front()
        box: Any = self.track.bounding_box()

        def move(part: float) -> None:
            self.page.mouse.move(box["x"] + box["width"] * (0.05 + 0.9 * part), box["y"] + box["height"] / 2)

        move(0)
        self.page.mouse.down()
        time.sleep(0.5)
        self.page.evaluate("probe.repaints = 0")
        start = time.perf_counter()
        while (elapsed := time.perf_counter() - start) < _DRAG_SECONDS:
            move(elapsed / _DRAG_SECONDS)
        repaints: int = self.page.evaluate("probe.repaints")
        self.page.mouse.up()
        time.sleep(1.5)
        return repaints

    def add_latency(self) -> None:
        network = self.page.context.new_cdp_session(self.page)
        network.send("Network.enable")
        unlimited = {"offline": False, "downloadThroughput": -1, "uploadThroughput": -1}
        network.send("Network.emulateNetworkConditions", {"latency": _ADDED_LATENCY_MS, **unlimited})


def figures() -> Iterator[Figure]:
    yield from _measured()[0]
    yield scheme_drag()


def scheme_drag() -> Figure:
    """Each drag has another hedge, so that none finds its plans in the cache."""
    with chromium() as browser, servers.dashboard() as address:
        drags = []
        for hedge in (1, 0.9, 0.8):
            subject = _dashboard(browser, f"{address}scheme?hedge={hedge}", "equity_share")
            drags.append(subject.drag_repaints())
            subject.page.context.close()
    return Figure("repaints of the scheme's fan in a 2 s drag, 2,000 scenarios", median(drags), "", at_least=10)


def drawing_floor() -> float:
    """Milliseconds from a key press to the paint of the two charts in view, with the numbers ready."""
    return _measured()[1]


@cache
def _measured() -> tuple[list[Figure], float]:
    with ExitStack() as stack:
        browser = stack.enter_context(chromium())
        address = stack.enter_context(servers.dashboard()) + "payout"
        floor_at, plain_at = (stack.enter_context(servers.baseline(name)) for name in ("floor", "plain-dash"))
        subjects = [_dashboard(browser, address), _floor(browser, floor_at), _plain_dash(browser, plain_at)]

        # Taking turns spreads a busy machine's noise over all three.
        rounds = [[subject.press_times() for subject in subjects] for _ in range(_ROUNDS)]
        ours, floor, plain = (median(t for times in own for t in times) for own in zip(*rounds, strict=True))
        subjects[1].page.evaluate(_HOLD_AXES)
        drags = [[subject.drag_repaints() for subject in subjects] for _ in range(3)]
        our_drag, floor_drag, plain_drag = map(median, zip(*drags, strict=True))
        requests = subjects[0].requests_per_press()
        subjects[0].add_latency()
        slow_drag = subjects[0].drag_repaints()
    return [
        Figure("slider to paint, against the floor", ours, "ms", floor, at_most=1.1),
        Figure("slider to paint, against plain Dash", ours, "ms", plain, at_most=0.6),
        Figure("repaints in a 2 s drag, against the floor", our_drag, "", floor_drag, at_least=0.8),
        Figure(f"the same with {_ADDED_LATENCY_MS} ms added to each request", slow_drag, "", at_least=10),
        Figure("the same in plain Dash, with nothing added", plain_drag, ""),
        Figure("requests for one key press", requests, "", at_most=1),
    ], floor


def _open(browser: Browser, address: str) -> Page:
    page = browser.new_page(viewport=SHARED_SCREEN)
    page.add_init_script(path=_PROBE)
    page.goto(address, wait_until="commit")
    return page


def _watched(page: Page, slider: Locator, track: Locator) -> Subject:
    page.wait_for_function("probe.plots().length === 2")
    time.sleep(1)
    page.evaluate("probe.watch()")
    return Subject(page, slider, track)


def _dashboard(browser: Browser, address: str, field: str = "exposure") -> Subject:
    page = _open(browser, address)
    slider = page.locator(f'[data-field="{field}"] [role="slider"]')
    return _watched(page, slider, slider)


def _floor(browser: Browser, address: str) -> Subject:
    # From a server of its own, so that the one that is timed has none of these plans in its cache.
    with servers.dashboard() as source:
        dashboard = _dashboard(browser, source + "payout")
        drawn = dashboard.page.locator('[data-field="exposure"] [type="text"]').evaluate(_COLLECT)
        dashboard.page.context.close()
    page = _open(browser, address)
    page.wait_for_load_state()
    page.evaluate("(drawn) => { window.figures = JSON.parse(drawn); slider.oninput(); }", drawn)
    return _watched(page, page.get_by_role("slider"), page.get_by_role("slider"))


def _plain_dash(browser: Browser, address: str) -> Subject:
    page = _open(browser, address)
    return _watched(page, page.get_by_role("slider"), page.locator(".dash-slider-track"))
