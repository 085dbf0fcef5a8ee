"""Browser tabs for tests."""

from tests.browser.chromium import SHARED_SCREEN


def new_tab(browser, **settings):
    """In a browser of its own: it shares no cookies or storage."""
    tab = browser.new_context(**{"viewport": SHARED_SCREEN, "locale": "en-GB", **settings}).new_page()
    tab.set_default_timeout(20_000)
    return tab


def wipe(tab, address):
    """Makes a tab as new, but for its compiled scripts. Those take most of the time that a page needs to open."""
    for other in tab.context.pages:
        if other is not tab:
            other.close()
    tab.unroute_all(behavior="ignoreErrors")
    tab.mouse.up()
    tab.mouse.move(0, 0)
    tab.goto(address + "health")
    tab.evaluate("localStorage.clear(); sessionStorage.clear()")
    tab.context.clear_cookies()
    tab.set_viewport_size(SHARED_SCREEN)
    tab.emulate_media(media="null")
    devtools = tab.context.new_cdp_session(tab)
    devtools.send("Page.resetNavigationHistory")
    devtools.detach()
