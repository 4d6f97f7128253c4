"""Make every picture in the manual: python docs/pictures/make.py [FOLDER]

It needs Chromium on the PATH and the extra `test`, but no records and no network. The claims are
taken from the committed results/report.html, so renew the results first.
"""

import io
import os
import shutil
import sys
import tempfile
from pathlib import Path
from typing import NamedTuple

from PIL import Image
from playwright.sync_api import Browser, sync_playwright
from tutorials import ROOT, Step, read_steps, run_steps

BROWSERS = ("google-chrome", "chromium", "chromium-browser")
RECORD_REPORT = Step("tachogram report examples/synthetic/ecg.csv --fs 125 --resp RESP\n", "")
LAST_CLAIM = "[id='long_term_hrv.table_2.vlf.p_value']"
WIDTH_PX, MARGIN_PX, COLOURS = 1000, 8, 128


class Picture(NamedTuple):
    """The part of a page from the top of one element to the bottom of another."""

    page: str | Path  # Relative to the folder in which the commands ran.
    top: str
    bottom: str
    claim_filter: str = ""


PICTURES = {
    "record.png": Picture("ecg.report.html", "body", "body"),
    "claim.png": Picture(
        ROOT / "results/report.html", "#claims form", LAST_CLAIM, "LF (ms2): p-value"
    ),
    "phases.png": Picture("my_study/p01.report.html", "h1", "#phases"),
    "main_table.png": Picture("my_study/results/cohorts/report.html", "#main-table", "#main-table"),
}


def photograph(browser: Browser, picture: Picture, folder: Path) -> Image.Image:
    """A screenshot with few colours, which keeps the file small."""
    page = browser.new_page(viewport={"width": WIDTH_PX, "height": 900})
    page.goto((folder / picture.page).as_uri())
    if picture.claim_filter:
        page.fill("#claims input[name=text]", picture.claim_filter)
    page.evaluate("scrollTo(0, 0)")
    top, bottom = (page.locator(part).bounding_box() for part in (picture.top, picture.bottom))
    start_px = max(top["y"] - MARGIN_PX, 0)
    height_px = bottom["y"] + bottom["height"] + MARGIN_PX - start_px
    clip = {"x": 0, "y": start_px, "width": WIDTH_PX, "height": height_px}
    image = Image.open(io.BytesIO(page.screenshot(clip=clip, full_page=True)))
    return image.convert("RGB").quantize(COLOURS, Image.Quantize.FASTOCTREE)


def make_pictures(destination: Path) -> None:
    """Run the commands that write the pages, and photograph each page."""
    chromium = next(filter(None, map(shutil.which, BROWSERS)), None)
    if not chromium:
        sys.exit("No picture was made. Install Chromium, and put it on the PATH.")
    with tempfile.TemporaryDirectory() as scratch, sync_playwright() as playwright:
        run_steps([RECORD_REPORT, *read_steps("tutorial-phases.md")], Path(scratch))
        is_root = os.geteuid() == 0  # Chromium's sandbox refuses to run as root.
        browser = playwright.chromium.launch(executable_path=chromium, chromium_sandbox=not is_root)
        for name, picture in PICTURES.items():
            photograph(browser, picture, Path(scratch)).save(destination / name, optimize=True)
        browser.close()


if __name__ == "__main__":
    make_pictures(Path(sys.argv[1]) if len(sys.argv) > 1 else Path(__file__).parent)
