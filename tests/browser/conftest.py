import pytest

from components.server import create_app
from tests.browser.axe import fetch_axe
from tests.browser.chromium import chromium
from tests.browser.dashboard import Dashboard
from tests.browser.tabs import new_tab, wipe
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


@pytest.fixture(scope="session")
def warm_tab(browser):
    return new_tab(browser)


@pytest.fixture
def visit(browser, address, warm_tab):
    """Opens a link in a browser that has no history, cookies or storage. An error in a script fails the test."""
    visits = []

    def visit(link="payout", *, at=address, wait=True, **settings):
        is_usual = wait and at == address and not settings and not visits
        visits.append(Dashboard(warm_tab if is_usual else new_tab(browser, **settings)))
        visits[-1].page.goto(link if link.startswith("http") else at + link)
        return visits[-1].settle() if wait else visits[-1]

    yield visit
    for dashboard in visits:
        dashboard.stop_listening()
        if dashboard.page is warm_tab:
            wipe(warm_tab, address)
        else:
            dashboard.page.context.close()
    assert not [error for dashboard in visits for error in dashboard.errors]
