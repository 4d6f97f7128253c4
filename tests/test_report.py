"""The committed report in real Chromium."""

import pandas as pd
import pytest
from support.workflow import ROOT

from tachogram.report import consistency
from tachogram.report.claims import read_paper

REPORT = ROOT / "results/report.html"


@pytest.mark.parametrize("width", [1280, 390])
def test_the_page_is_whole_and_fits(open_page, width):
    page = open_page(REPORT, width)
    page.evaluate("document.querySelectorAll('details').forEach(block => block.open = true)")
    links = (
        "[...document.links].filter(a => !document.getElementById(a.hash.slice(1))).map(a => "
        "a.href)"
    )
    assert page.evaluate(links) == []
    assert page.evaluate("[...document.images].every(image => image.naturalWidth && image.alt)")
    assert page.evaluate("document.documentElement.scrollWidth") <= width
    assert " nan" not in " ".join(page.locator("header, section > p").all_inner_texts())


def test_the_first_screen_has_every_paper(open_page):
    rows = open_page(REPORT).locator(".overview tbody tr")
    box = rows.last.bounding_box()
    assert rows.count() == 5
    assert box["y"] + box["height"] < 720


def test_claims_can_be_filtered_and_followed(open_page):
    page, claims = open_page(REPORT), pd.read_csv(ROOT / "results/claims.csv")
    page.select_option("[name=verdict]", "differs")
    assert page.locator("#all-claims tbody tr:visible").count() == sum(
        claims["verdict"] == "differs"
    )
    page.click("#aci >> text=those that differ")
    shown = page.locator("#all-claims tbody tr:visible")
    assert shown.count() == len(claims.query("study == 'aci' and verdict == 'differs'"))
    for link, content in (("table", "control"), ("records", "cu01"), ("settings", "tie_rule")):
        shown.last.get_by_role("link", name=link).click()
        assert content in page.inner_text(":target")
    shown.last.get_by_role("link", name="code").click()
    page.click(":target >> text=indices.aci")
    assert "def aci(" in page.inner_text(":target")


def test_a_consistency_check_follows_the_printed_numbers():
    printed = read_paper(ROOT / "workflow/claims/aci.yaml").published_values()
    assert [agrees for *_, agrees in consistency.aci(printed)] == [True, False, False]
    mended = printed | {"table_5.b.sensitivity_pct": 86.7}
    assert [agrees for *_, agrees in consistency.aci(mended)] == [True, True, False]
