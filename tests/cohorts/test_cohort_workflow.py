"""A user's cohort through the workflow, with no paper's data within reach."""

import contextlib
import json
import re
import shutil
import sqlite3

import numpy as np
import pandas as pd
import pytest
from support.command import tachogram
from support.mirrors import closed_port, serve, write_beats, write_checksums
from support.promises import assert_columns_kept
from support.signals import ecg_with_breathing
from support.workflow import ROOT, snakemake

from tachogram import file_indices

HOSTILE = "=<img src=x onerror=alert(1)>'); DROP TABLE records; -- {x} $y$ 心"
OUT = "results/cohorts"
pytestmark = [pytest.mark.slow, pytest.mark.xdist_group("cohort")]


def run(folder, sheet="samples.csv", *config, **options):
    options.setdefault("mirror", closed_port())
    return snakemake(folder, "--config", f"samples={sheet}", *config, **options)


def read(folder, name):
    return pd.read_csv(folder / OUT / f"{name}.csv", dtype={"record": str, "subject": str})


@pytest.fixture(scope="module")
def example(tmp_path_factory):
    folder = tmp_path_factory.mktemp("cohort") / "My {Drive} [Prüfung] (Anna's) $x"
    shutil.copytree(ROOT / "examples", folder)
    (folder / "broken.txt").write_text("60\n61\n62\n")
    sheet = (folder / "samples.csv").read_text().replace(",steady,", f",{HOSTILE},")
    (folder / "samples.csv").write_text(sheet + "bad,broken.txt,varied,,,\n", encoding="utf-8")
    return folder, run(folder)


def test_an_unreadable_record_costs_only_itself(example):
    folder, printed = example
    assert re.search(r"\(bad\).*broken\.txt.*\[unreadable\]", printed)
    assert len(read(folder, "indices")) == 24
    sdnn = read(folder, "comparison").set_index("index").loc["sdnn_ms"]
    assert (sdnn["n_first"], sdnn["n_second"], sdnn["second"]) == (8, 8, f"'{HOSTILE}")
    assert sdnn["p_corrected"] < 0.05
    assert not (folder / "resources").exists()


def test_the_released_columns_are_kept(example):
    assert_columns_kept(example[0], lambda name: "cohorts/" in name)


def test_command_api_and_workflow_agree(example, capsys):
    path = example[0] / "synthetic/007_1.txt"
    numbers = {k: v for k, v in file_indices(path).items() if isinstance(v, float)}
    command = tachogram(capsys, "indices", path)[0].iloc[0]
    workflow = read(example[0], "indices").set_index("record").loc["007_1"]
    assert workflow["subject"] == "007"
    for row in (command, workflow):
        assert row[list(numbers)].to_dict() == pytest.approx(numbers, rel=1e-9, nan_ok=True)


def test_the_database_answers_version_1_queries(example):
    with contextlib.closing(sqlite3.connect(example[0] / OUT / "indices.sqlite")) as database:
        assert database.execute("PRAGMA user_version").fetchone() == (2,)
        for query in (ROOT / "tests/formats/v1/indices.sql").read_text().split(";")[:-1]:
            assert database.execute(query).fetchall()
        query = """SELECT visit, "group" FROM visits WHERE subject = '009' AND name = 'sdnn_ms'"""
        days = ["2026-01-12", "2026-04-13", "2026-10-12"]
        assert sorted(database.execute(query)) == [(day, HOSTILE) for day in days]


@pytest.mark.parametrize("width", [1280, 390])
def test_the_report_shows_users_text_as_text(example, open_page, width):
    page = open_page(example[0] / OUT / "report.html", width)
    assert HOSTILE in page.inner_text("body")
    assert "broken.txt" in page.inner_text("body")
    assert page.locator("img[src=x]").count() == 0
    assert page.locator(".courses tbody tr").count() == 4
    assert page.evaluate("document.documentElement.scrollWidth") <= width


def test_only_what_is_new_is_measured(example):
    folder = example[0]
    unchanged = run(folder)
    assert "Nothing to be done" in unchanged and "results/cohorts/report.html" in unchanged
    sheet = (folder / "samples.csv").read_text(encoding="utf-8")
    shutil.copy(folder / "synthetic/001_1.txt", folder / "new.txt")
    (folder / "more.csv").write_text(sheet.replace("bad,broken", "new,new"), encoding="utf-8")
    batches = re.findall(r"Measured (\d+) records, and reused (\d+)", run(folder, "more.csv"))
    assert sum(int(measured) for measured, _ in batches) == 1
    assert len(read(folder, "indices")) == 25


def test_paired_ecgs_get_qt_rsa_and_their_corrections(tmp_path):
    rows = ["record,path,group,subject,visit,condition,fs,ecg,resp,corrections"]
    for condition, amplitude_ms in (("free", 30), ("paced", 80)):
        np.save(tmp_path / f"{condition}.npy", np.column_stack(ecg_with_breathing(amplitude_ms)))
        for subject in "ab":
            fix = "fix.json" if (subject, condition) == ("a", "free") else ""
            rows.append(
                f"{subject} {condition},{condition}.npy,g,{subject},1,{condition},250,0,1,{fix}"
            )
    (tmp_path / "samples.csv").write_text("\n".join(rows))
    fix = {"format": "tachogram-corrections", "version": 1, "edits": []}
    (tmp_path / "fix.json").write_text(json.dumps(fix))
    run(tmp_path)
    assert read(tmp_path, "indices")["qt_ms"].tolist() == pytest.approx([390] * 4, abs=10)
    pairs = read(tmp_path, "rsa_pairs")
    assert pairs["amplitude_change_ms"].tolist() == pytest.approx([50, 50], abs=4)
    assert set(read(tmp_path, "comparison")["test"]) == {"Wilcoxon"}

    (tmp_path / "fix.json").write_text(
        json.dumps(fix | {"edits": [{"action": "reject", "r_s": 0.5}]})
    )
    assert "Measured 1 records, and reused 3" in run(tmp_path)
    assert read(tmp_path, "indices")["n_edits"].sum() == 1


def test_another_database_needs_configuration_alone(tmp_path):
    for number in range(3):
        write_beats(tmp_path / "mirror/newdb/2.0.0", f"r{number}", "qrs", number)
    write_checksums(tmp_path / "mirror/newdb/2.0.0")
    (tmp_path / "samples.csv").write_text(
        "record,path,group,dataset\n0,r0.qrs,a,newdb\n1,r1.qrs,b,newdb"
    )
    with serve(tmp_path / "mirror") as server:
        run(
            tmp_path,
            "samples.csv",
            "cohort={datasets: {newdb: {version: 2.0.0}}}",
            mirror=server.url,
        )
    assert set(server.requests) == {"SHA256SUMS.txt", "r0.qrs", "r0.hea", "r1.qrs", "r1.hea"}
    assert read(tmp_path, "indices")["n_intervals"].tolist() == [1999, 1999]


def test_a_bad_sheet_stops_the_run_before_any_job(tmp_path):
    (tmp_path / "samples.csv").write_text("record,group\na,b\n")
    assert "row 1: the column path is missing" in run(tmp_path, ok=False)


def test_a_large_cohort_gets_no_pages_but_says_how_to(tmp_path):
    shutil.copytree(ROOT / "examples", tmp_path / "my study")
    (tmp_path / "config.yaml").write_text("cohort: {most_pages: 23, statistics: {indices: [aci]}}")
    run(tmp_path, "my study/samples.csv")
    assert not list((tmp_path / OUT / "records").glob("*.html"))
    assert "<svg" not in "".join(path.read_text() for path in tmp_path.glob("work/**/*.json"))
    page = (tmp_path / OUT / "report.html").read_text()
    assert "tachogram report &#39;my study/samples.csv&#39; --record NAME" in page
