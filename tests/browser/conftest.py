import pytest

from components.server import create_app
from tests.browser.axe import fetch_axe
from tests.browser.chromium import SHARED_SCREEN, chromium
from tests.browser.dashboard import Dashboard
from tests.serving import serving


@pytest.fixture(scope="session")
def browser():
    with chromium() as browser:
        yield browser


@pytest.fixture(scope="session")
def address():
    with serving(create_app().server) as address:
        yield address


@pytest.fixture(scope="session")
def axe(tmp_path_factory):
    return fetch_axe(tmp_path_factory.mktemp("axe"))


@pytest.fixture
def visit(browser, address):
    """Opens a link in a browser of its own. An error in a script fails the test."""
    contexts, errors = [], []

    def visit(link="payout", *, at=address, wait=True, **settings):
        contexts.append(browser.new_context(**{"viewport": SHARED_SCREEN, "locale": "en-GB", **settings}))
        page = contexts[-1].new_page()
        page.set_default_timeout(20_000)
        page.on("pageerror", lambda error: errors.append(error))
        dashboard = Dashboard(page)
        page.goto(link if link.startswith("http") else at + link)
        return dashboard.settle() if wait else dashboard

    yield visit
    for context in contexts:
        context.close()
    assert not errors
