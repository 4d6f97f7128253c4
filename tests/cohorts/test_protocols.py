"""A study with one file for each person, whose phases are marked."""

import shutil

import numpy as np
import pandas as pd
import pytest
import yaml
from support.protocols import write_intervals
from support.workflow import ROOT, snakemake

from tachogram.cli import main
from tachogram.cohorts.sheet.samples import read_sheet
from tachogram.cohorts.sheet.windows import with_windows
from tachogram.configuration import load_config
from tachogram.errors import TachogramError

pytestmark = [pytest.mark.slow, pytest.mark.xdist_group("protocols")]
LABEL = "=<b>task"


@pytest.fixture(scope="module")
def results(tmp_path_factory):
    """The task halves RMSSD. p0 lacks its marker, p1 has it twice, and p2's task is short."""
    folder, rows = tmp_path_factory.mktemp("protocol"), []
    for n in range(8):
        step_ms = 30 + 2 * n
        phases = {"rest": (0, 1000, step_ms), "task": (200, 700 + n, step_ms // 2 + n % 2)}
        write_intervals(folder / f"p{n}.txt", phases=phases, end_s=250 if n == 2 else 400)
        onsets_s = {0: [], 1: [200, 300]}.get(n, [200])
        lines = ["onset,label", "0,baseline", *(f"{s},{LABEL}" for s in onsets_s)]
        (folder / f"p{n}.csv").write_text("\n".join(lines))
        rows.append(
            {
                "record": f"p{n}",
                "path": f"p{n}.txt",
                "events": f"p{n}.csv",
                "epoch_s": 60,
                "group": "ab"[n % 2],
            }
        )
    pd.DataFrame(rows).to_csv(folder / "samples.csv", index=False)
    windows = {"rest": {"marker": "baseline", "offset_s": 10, "length_s": 180}, "task": LABEL}
    cohort = {
        "windows": windows,
        "statistics": {"indices": ["rmssd_ms", "sdnn_ms"], "resamples": 20},
    }
    (folder / "config.yaml").write_text(
        yaml.safe_dump({"samples": "samples.csv", "cohort": cohort})
    )
    snakemake(folder, mirror=folder, cores=1)
    return folder / "results/cohorts"


def test_a_bad_marker_loses_its_own_window_and_no_other(results):
    assert pd.read_csv(results / "failures.csv")["record"].tolist() == ["p0_task", "p1_task"]
    counts = pd.read_csv(results / "indices.csv")["condition"].value_counts()
    assert counts.to_dict() == {"rest": 8, "task": 6}
    steps = pd.read_csv(results / "flow.csv").set_index("step")["records"]
    assert steps[
        ["In the sheet", "With their markers", "Included", "With a usable epoch"]
    ].tolist() == [16, 14, 14, 13]


def test_the_models_use_the_medians_of_the_epochs(results):
    epochs, medians = (pd.read_csv(results / f"{n}.csv") for n in ("epochs", "epoch_medians"))
    used = medians[~medians["excluded"]].set_index("record")
    expected = epochs.groupby("record")["sdnn_ms"].median()
    assert used["sdnn_ms"].to_dict() == pytest.approx(expected.to_dict())
    assert set(used["n_epochs"]) == {3}
    assert "epochs of 60 s" in (results / "main_table.tex").read_text(encoding="utf-8")
    models = pd.read_csv(results / "models.csv").set_index(["index", "term"]).sort_index()
    assert models.loc[("rmssd_ms", "condition"), "estimate"] == pytest.approx(0.51, abs=0.02)


def test_each_group_has_its_mean_course(results):
    course, epochs = (pd.read_csv(results / f"{n}.csv") for n in ("course", "epochs"))
    own = course.query("group == 'a' and condition == 'rest' and index == 'rmssd_ms'")
    assert own["time_s"].tolist() == [30, 90, 150]
    assert own["mean"].tolist() == pytest.approx([np.mean([30, 34, 38, 42])] * 3)
    assert epochs.query("record == 'p3_rest'")["start_s"].tolist() == [10, 70, 130]
    assert (results / "figures/course.png").is_file()


def test_a_record_s_page_has_a_table_by_phase_whose_labels_stay_text(results, open_page):
    page = open_page(next((results / "records").glob("p4_rest*")))
    assert page.locator("#phases td:first-child").all_inner_texts() == ["baseline", LABEL]
    assert page.locator("#phases td:nth-child(7)").all_inner_texts()[1].startswith("19")


def sheet_of(folder, **columns):
    write_intervals(folder / "a.txt"), write_intervals(folder / "b.txt")
    (folder / "marks.csv").write_text("onset,label\n10,rest\n70,task\n")
    pd.DataFrame({"record": ["a", "b"], "path": ["a.txt", "b.txt"]} | columns).to_csv(
        folder / "s.csv", index=False
    )
    return read_sheet(folder / "s.csv")


@pytest.mark.parametrize(
    "columns",
    [
        {"event": [1, 0]},
        {"event": ["death", "stroke"]},
        {"events": [3, 0]},
        {"events": ["fall", "none"]},
        {"event_s": [1, 2]},
    ],
)
def test_an_older_sheet_s_column_of_that_name_stays_a_covariate(tmp_path, columns):
    first = sheet_of(tmp_path, **columns).samples[0]
    assert first.covariates == {name: str(values[0]) for name, values in columns.items()}
    assert (first.source.event, first.source.events) == (None, None)


def test_an_event_is_the_condition_unless_the_sheet_has_its_own(tmp_path):
    sheet = sheet_of(tmp_path, events="marks.csv", event=["rest", "task"])
    assert [(s.source.event, s.labels["condition"]) for s in sheet.samples] == [
        ("rest", "rest"),
        ("task", "task"),
    ]


def test_windows_do_not_overwrite_a_sheet_s_conditions(tmp_path):
    with pytest.raises(TachogramError, match="visit"):
        with_windows(sheet_of(tmp_path, condition=["drug", "placebo"]), {"rest": "rest"})


@pytest.mark.parametrize(
    ("window", "named"),
    [
        ({"marker": "a", "length": 5}, "length_s"),
        ({"marker": "a", "length_s": 5, "until": "b"}, "until"),
    ],
)
def test_a_wrong_window_is_named(window, named):
    with pytest.raises(TachogramError, match=named):
        load_config({"cohort": {"windows": {"rest": window}}})


def test_a_draft_pairs_each_recording_with_its_events(tmp_path, monkeypatch):
    shutil.copytree(
        ROOT / "examples/protocol", tmp_path / "data", ignore=shutil.ignore_patterns("[!p]*")
    )
    monkeypatch.chdir(tmp_path)
    assert main(["new", "data"]) == 0
    names = [
        (s.source.path.name, s.source.events_file.name)
        for s in read_sheet(tmp_path / "samples.csv").samples
    ]
    assert names == [(f"p0{n}.txt", f"p0{n}_events.csv") for n in range(1, 9)]
