"""Opening the payout page in Chromium at 1280×600: the bytes, and the wait beside a Dash app with one chart."""

from collections.abc import Iterator
from pathlib import Path
from statistics import median

from playwright.sync_api import Browser, Page

from tests.browser.chromium import SHARED_SCREEN, chromium

from . import servers
from .report import Figure

_PROBE = Path(__file__).with_name("probe.js")
_ROUNDS = 7
# Chromium takes this name for loopback, and the server for that of a host, whose replies it compresses.
_HOSTED = "wvp.localhost"
_SLOW_LINE = {"offline": False, "latency": 150, "downloadThroughput": 1.6e6 / 8, "uploadThroughput": 0.75e6 / 8}
_SENT = """() => ["navigation", "resource"].flatMap((type) => performance.getEntriesByType(type))
  .reduce((sum, {transferSize}) => sum + transferSize, 0)"""
_FIRST_SIGN = "performance.getEntriesByName('first-contentful-paint')[0].startTime"


def figures() -> Iterator[Figure]:
    with (
        chromium() as browser,
        servers.dashboard(WVP_ALLOWED_HOSTS=_HOSTED) as root,
        servers.baseline("one-chart") as one_chart,
    ):
        address = root + "payout"
        # Taking turns spreads a busy machine's noise over both. The first round warms the servers up.
        rounds = [[_first_paint(browser, at) for at in (address, one_chart)] for _ in range(_ROUNDS + 1)][1:]
        ours, plain = map(median, zip(*rounds, strict=True))
        yield Figure("first paint, against a Dash app with one chart", ours, "ms", plain, at_most=1.0)

        page = _new_page(browser)
        network = page.context.new_cdp_session(page)
        network.send("Network.enable")
        network.send("Network.emulateNetworkConditions", _SLOW_LINE)
        for visit, most_kb in (("first", 2000), ("second", 100)):
            painted = _visit(page, address.replace("127.0.0.1", _HOSTED))
            page.wait_for_load_state("networkidle")
            yield Figure(f"sent on a {visit} visit", page.evaluate(_SENT) / 1000, "kB", at_most=most_kb)
            yield Figure(f"{visit} visit at 1.6 Mbit/s, to the name", page.evaluate(_FIRST_SIGN) / 1000, "s")
            yield Figure(f"{visit} visit at 1.6 Mbit/s, to the first chart", painted / 1000, "s")
            page.goto("about:blank")


def _new_page(browser: Browser) -> Page:
    """With nothing in the browser's cache."""
    page = browser.new_page(viewport=SHARED_SCREEN)
    page.add_init_script(path=_PROBE)
    return page


def _visit(page: Page, address: str) -> float:
    page.goto(address, wait_until="commit")
    painted: float = page.evaluate("probe.firstPaint")
    return painted


def _first_paint(browser: Browser, address: str) -> float:
    page = _new_page(browser)
    painted = _visit(page, address)
    page.context.close()
    return painted
