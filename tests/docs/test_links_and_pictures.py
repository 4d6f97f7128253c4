"""The manual's links resolve, and its pictures can be made again."""

import re
import runpy
import shutil
import subprocess
import sys

import pytest
from PIL import Image
from support.workflow import ROOT

PAGES = [ROOT / "README.md", ROOT / "config/README.md", *sorted(ROOT.glob("docs/*.md"))]
PAGES += sorted(ROOT.glob("examples/*.md"))
FOLDER = ROOT / "docs/pictures"


def without_code_blocks(page):
    return re.sub(r"(?ms)^```.*?^```", "", page.read_text(encoding="utf-8"))


def targets(page, opening=r"\]"):
    """The relative addresses that a page links to."""
    text = re.sub(r"`[^`\n]*`", "", without_code_blocks(page))
    return [target for target in re.findall(opening + r"\(([^)\s]+)\)", text) if ":" not in target]


def anchors(page):
    """The headings, as GitHub names them."""
    headings = re.findall(r"(?m)^#+ (.+)", without_code_blocks(page))
    return {re.sub(r"[^\w\- ]", "", heading.lower()).replace(" ", "-") for heading in headings}


def resolves(page, target):
    path, _, anchor = target.partition("#")
    file = page.parent / path if path else page
    return file.exists() and (not anchor or anchor in anchors(file))


@pytest.fixture
def maker(monkeypatch):
    monkeypatch.syspath_prepend(FOLDER)
    return runpy.run_path(str(FOLDER / "make.py"))


@pytest.mark.parametrize("page", PAGES, ids=lambda page: str(page.relative_to(ROOT)))
def test_every_relative_link_and_anchor_resolves(page):
    assert [target for target in targets(page) if not resolves(page, target)] == []


def test_a_missing_page_or_heading_is_noticed():
    assert resolves(PAGES[0], "docs/methods.md#verdicts")
    assert not resolves(PAGES[0], "docs/methods.md#no-such-heading")
    assert not resolves(PAGES[0], "docs/no-such-page.md")


def test_the_readme_lists_every_page():
    linked = {ROOT / target for target in targets(PAGES[0])}
    assert set(ROOT.glob("docs/*.md")) <= linked


def test_every_picture_is_made_by_the_command_or_is_a_result(maker):
    shown = {(page.parent / t).resolve() for page in PAGES for t in targets(page, r"!\[[^\]]*\]")}
    made = {FOLDER / name for name in maker["PICTURES"]}
    assert {path for path in shown if not path.is_relative_to(ROOT / "results")} == made
    assert set(ROOT.glob("docs/**/*.png")) == made
    assert all(path.stat().st_size < 150_000 for path in made)


@pytest.mark.slow
def test_the_command_makes_every_picture(maker, tmp_path):
    if not any(map(shutil.which, maker["BROWSERS"])):
        pytest.skip("needs Chromium on the PATH")
    subprocess.run([sys.executable, FOLDER / "make.py", tmp_path], check=True)
    for name in maker["PICTURES"]:
        with Image.open(tmp_path / name) as image:
            assert 100 < image.height < 2500, name
