"""One browser for a module's tests. No test may raise an error in it, or cause a request."""

import pytest
from browser import PAGE, Browser


@pytest.fixture(scope="module")
def chromium():
    browser = Browser()
    yield browser
    browser.driver.quit()


@pytest.fixture
def page(chromium):
    chromium.resize(1366, 900)
    chromium.errors()
    chromium.requests()
    yield chromium
    chromium.run("try { localStorage.clear() } catch {}")
    chromium.tell("Emulation.setEmulatedMedia", features=[])
    assert chromium.errors() == []
    own = (PAGE.as_uri(), "about:", "blob:", "data:")
    assert [url for url in chromium.requests() if not url.startswith(own)] == []
