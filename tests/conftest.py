import os
import shutil
from pathlib import Path

import pytest
from hypothesis import settings
from support.exports import unpack

settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=60, database=None)
settings.load_profile("seeded")

os.environ["MPLBACKEND"] = "agg"

# Taken out of the environment, so that no test reaches records that it did not ask for.
MIRROR = os.environ.get("TACHOGRAM_MIRROR", "")
BROWSERS = ("google-chrome", "chromium", "chromium-browser")


def pytest_addoption(parser):
    parser.addoption("--quick", action="store_true", help="only the tests of about a minute")


def pytest_collection_modifyitems(config, items):
    def is_slow(item):
        needs = set(getattr(item, "fixturenames", ()))
        return item.get_closest_marker("slow") or needs & {"records", "browser"}

    if config.getoption("quick"):
        config.hook.pytest_deselected(items=[item for item in items if is_slow(item)])
        items[:] = [item for item in items if not is_slow(item)]


@pytest.fixture(autouse=True)
def no_inherited_settings(monkeypatch):
    monkeypatch.delenv("TACHOGRAM_MIRROR", raising=False)
    monkeypatch.delenv("SNAKEMAKE_PROFILE", raising=False)
    for name in [name for name in os.environ if name.lower().endswith("_proxy")]:
        monkeypatch.delenv(name)


@pytest.fixture(scope="session")
def records():
    """A function from a dataset's folder to its place in the mirror, which skips if it has none."""

    def find(folder):
        if not MIRROR or not (Path(MIRROR) / folder).exists():
            pytest.skip(f"needs the real records of {folder or 'a mirror'}: set TACHOGRAM_MIRROR")
        return Path(MIRROR) / folder

    return find


@pytest.fixture
def browser():
    """Real Chromium."""
    chromium = next(filter(None, map(shutil.which, BROWSERS)), None)
    if not chromium:
        pytest.skip("needs Chromium on the PATH")
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright:
        yield (launched := playwright.chromium.launch(executable_path=chromium))
        launched.close()


@pytest.fixture
def open_page(browser):
    """Open a file. The test fails on a console error or a network request."""
    problems = []

    def open_file(path, width=1280):
        page = browser.new_page(viewport={"width": width, "height": 900})
        page.on("console", lambda m: m.type in ("error", "warning") and problems.append(m.text))
        page.on("pageerror", lambda error: problems.append(str(error)))
        page.on("request", lambda r: r.url.startswith("http") and problems.append(r.url))
        page.route("http*://**", lambda route: route.abort())
        page.goto(path.as_uri())
        return page

    yield open_file
    assert not problems


@pytest.fixture(scope="session")
def exports(tmp_path_factory):
    """A folder of synthetic files in devices' layouts."""
    return unpack(tmp_path_factory.mktemp("exports"))
