"""The example trial, from its sheet to the files that go into a paper."""

import sqlite3
from contextlib import closing

import openpyxl
import pandas as pd
import pytest
from support.mirrors import closed_port
from support.workflow import ROOT, snakemake

pytestmark = [pytest.mark.slow, pytest.mark.xdist_group("trial")]
TREATED = "=<i>training</i>"


@pytest.fixture(scope="module")
def results(tmp_path_factory):
    folder, sheet = tmp_path_factory.mktemp("trial"), pd.read_csv(ROOT / "examples/trial.csv")
    sheet["path"] = [ROOT / "examples" / path for path in sheet["path"]]
    sheet["group"] = sheet["group"].replace("training", TREATED)
    sheet.loc[len(sheet)] = ["lost", "lost.txt", "control", "t99", "pre", 40]
    sheet.assign(epoch_s=[120] + [None] * 39).to_csv(folder / "trial.csv", index=False)
    snakemake(folder, "--config", "samples=trial.csv", mirror=closed_port())
    return folder / "results/cohorts"


def test_the_models_find_the_effect_that_was_put_in(results):
    models = pd.read_csv(results / "models.csv")
    rmssd = models.query("term == 'group:visit' and index == 'rmssd_ms'").iloc[0]
    assert rmssd["low"] < 1.3 < rmssd["high"]
    assert (rmssd["n_subjects"], rmssd["n_records"]) == (20, 39)
    rate = models.query("term == 'group:visit' and index == 'mean_hr_bpm'").iloc[0]
    assert rate["low"] < 70.6 * (1 / 1.08 - 1) < rate["high"]
    assert rate["p_corrected"] < 0.01
    assert models.loc[models["role"] == "exploratory", "p_corrected"].isna().all()
    flow = pd.read_csv(results / "flow.csv")
    assert (flow["records"].tolist()[:2], flow.at[1, "lost"]) == ([40, 39], "1 unreadable: lost")


def test_the_workbook_the_database_and_the_methods(results):
    book = openpyxl.load_workbook(results / "results.xlsx")
    assert (book["characteristics"]["C1"].value, book["characteristics"]["C1"].data_type) == (
        TREATED,
        "s",
    )
    with closing(sqlite3.connect(results / "indices.sqlite")) as database:
        rows = database.execute("SELECT start_s FROM epochs WHERE name = 'sdnn_ms'").fetchall()
    assert rows == [(0,), (120,)]
    assert "mixed model" in (results / "methods.txt").read_text()
    assert (results / "figures/primary.png").is_file()


def test_the_page_opens_with_the_answer_and_prints_whole(results, open_page):
    page = open_page(results / "report.html", 1200)
    assert page.locator("#answer p").count() == 4
    assert TREATED in page.inner_text("#answer")
    assert page.locator("#main-table").bounding_box()["y"] < 500
    # No primary result is folded away, or clipped at the side.
    assert page.locator("details", has_text="Group by visit").count() == 0
    clipped = "[...document.querySelectorAll('.scroll')].filter(e => e.scrollWidth > e.clientWidth)"
    assert page.evaluate(f"{clipped}.length") == 0
    assert page.evaluate("document.documentElement.scrollHeight") < 6500
    page.evaluate("dispatchEvent(new Event('beforeprint'))")
    page.emulate_media(media="print")
    page.set_viewport_size({"width": 700, "height": 900})
    assert page.evaluate("document.documentElement.scrollWidth") <= 700
    assert page.locator("details:not([open])").count() == 0
