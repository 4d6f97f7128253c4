"""The workflow from end to end, on small generated records."""

import shutil
from pathlib import Path

import pandas as pd
import pytest
from support.mirrors import closed_port, serve, small_mirror, write_beats, write_checksums
from support.workflow import ROOT, snakemake, tables

from tachogram.pipeline.launch import snakemake_arguments

pytestmark = pytest.mark.slow

TABLE_2 = "results/long_term_hrv/table_2.csv"
whole_run = pytest.mark.xdist_group("whole run")


@pytest.fixture(scope="module")
def finished(tmp_path_factory):
    """A finished run that began, as a fresh clone does, with the committed results in place."""
    root = tmp_path_factory.mktemp("finished")
    folder, mirror = root / "run", small_mirror(root / "mirror")
    shutil.copytree(ROOT / "results", folder / "results", copy_function=shutil.copy)
    return folder, mirror, snakemake(folder, mirror=mirror)


@whole_run
def test_a_fresh_clone_recomputes(finished):
    folder, _, printed = finished
    sdnn = pd.read_csv(folder / TABLE_2).set_index("measure").loc["SDNN"]
    assert (sdnn["normal_n"], sdnn["chf_n"]) == (5, 4)
    assert sdnn["normal_mean"] > 2 * sdnn["chf_mean"]
    excluded = pd.read_csv(folder / "results/long_term_hrv/exclusions.csv")
    assert excluded["record"].tolist() == ["chf205"]
    assert "results/claims.csv" in printed
    assert "differ from those behind the committed results" in printed


@whole_run
def test_verdicts_follow_the_data_and_absent_stand_ins_come_from_the_archive(finished):
    claims = pd.read_csv(finished[0] / "results/claims.csv").set_index("id")
    assert claims.at["long_term_hrv.table_2.sdnn.normal_mean", "verdict"] == "differs"
    assert claims.at["aci.table_5.a.sensitivity_pct", "records"] == "re-read"
    archived = claims.loc["polar_rsa.agrees_with_peak_valley"]
    assert (archived["verdict"], archived["records"]) == ("replicated", "not re-read")
    assert "marsh" in finished[2]


@whole_run
def test_the_reports_sentences_change_with_the_data(finished):
    fresh, committed = (
        (root / "results/report.html").read_text(encoding="utf-8") for root in (finished[0], ROOT)
    )
    for sentence in ("leaving out nsr039", "All records were re-read for this run"):
        assert sentence in committed
        assert sentence not in fresh
    assert "No single record hides a difference" in fresh


@whole_run
def test_the_terminal_gets_progress_and_the_log_gets_the_rest(finished):
    lines = finished[2].splitlines()
    assert len(lines) < 25
    assert sum(line.endswith("jobs done") for line in lines) == 5
    log = min((finished[0] / ".snakemake/log").iterdir()).read_text(encoding="utf-8")
    assert "rule aci_tables:" in log


@whole_run
def test_a_second_run_does_nothing(finished):
    assert "Nothing to be done" in snakemake(finished[0], mirror=finished[1])


@whole_run
def test_a_setting_reruns_its_own_study_only(finished):
    change = "aci={statistics: {equal_variances: false}}"
    planned = snakemake(finished[0], "--dry-run", "--config", change, mirror=finished[1])
    assert "rule aci_tables:" in planned
    for other in ("long_term_hrv_tables", "trimmed_rmssd_tables", "aci_simulation", "measure"):
        assert f"rule {other}:" not in planned


@whole_run
def test_one_core_over_http_gives_the_same_tables(finished, tmp_path):
    with serve(finished[1], **{"nsr001.ecg": ["html", 503]}) as server:
        snakemake(tmp_path, "aci", "long_term_hrv", mirror=server.url, cores=1)
    again = tables(tmp_path)
    assert len(again) > 10
    assert again.items() <= tables(finished[0]).items()


@whole_run
def test_the_archive_is_not_written_from_a_partial_run(finished):
    assert "left as it was" in snakemake(finished[0], "archive", mirror=finished[1], ok=False)


def test_stand_ins_that_the_archive_may_not_replace_take_out_only_their_claims(tmp_path):
    mirror, folder = small_mirror(tmp_path / "mirror"), tmp_path / "run"
    snakemake(folder, "--config", "require_records=true", mirror=mirror)
    claims = pd.read_csv(folder / "results/claims.csv").set_index("id")
    lost = claims[claims["reason"].str.contains("was not available")]
    assert set(lost["verdict"]) == {"not testable"}
    assert {"aci.breathing.paced_is_lower", "qt_variability.chain"} <= set(lost.index)
    assert "aci.table_5.a.sensitivity_pct" not in lost.index


def test_a_replaced_record_changes_the_results_and_a_corrupt_one_stops_the_run(tmp_path):
    mirror, folder = small_mirror(tmp_path / "mirror"), tmp_path / "run"
    snakemake(folder, TABLE_2, mirror=mirror)
    before = (folder / TABLE_2).read_text()
    write_beats(mirror / "nsr2db/1.0.0", "nsr001", "ecg", seed=99)
    shutil.rmtree(folder / "resources")
    assert "failed its SHA-256 checksum" in snakemake(folder, TABLE_2, mirror=mirror, ok=False)
    assert (folder / TABLE_2).read_text() == before
    write_checksums(mirror / "nsr2db/1.0.0")
    snakemake(folder, TABLE_2, mirror=mirror)
    assert (folder / TABLE_2).read_text() != before


def test_offline_the_archive_stands_in_until_records_can_be_reached(tmp_path):
    folder, nowhere = tmp_path / "run", closed_port()
    shutil.copytree(ROOT / "results", folder / "results", copy_function=shutil.copy)
    assert "records were NOT re-read" in snakemake(folder, TABLE_2, mirror=nowhere)
    archived = pd.read_csv(folder / TABLE_2)
    pd.testing.assert_frame_equal(archived, pd.read_csv(ROOT / TABLE_2), rtol=1e-4)
    assert "Nothing to be done" in snakemake(folder, TABLE_2, mirror=nowhere)
    printed = snakemake(folder, TABLE_2, mirror=small_mirror(tmp_path / "mirror"))
    assert "NOT re-read for chfdb, which" in printed  # Only the stand-in that this mirror lacks.
    assert pd.read_csv(folder / TABLE_2)["normal_n"][0] == 5


@pytest.mark.parametrize(
    ("change", "said"),
    [
        ("require_records=true", "require_records is true"),
        ("long_term_hrv={measurement: {segment_s: 60}}", "measurement.segment_s is 60, was 300"),
    ],
)
def test_the_archive_is_refused(tmp_path, change, said):
    assert said in snakemake(tmp_path, TABLE_2, "--config", change, mirror=closed_port(), ok=False)


def test_a_misspelt_key_stops_the_run_before_any_job(tmp_path):
    printed = snakemake(tmp_path, "--config", "sead=1", mirror=tmp_path, ok=False)
    assert "sead: no such setting" in printed
    assert ".smk" not in printed
    assert not (tmp_path / "work").exists()


@pytest.mark.parametrize(
    ("given", "passed"),
    [
        ("--cores", "--cores all"),
        ("--cores aci", "--cores all aci"),
        ("-c 1 --profile slurm", "-c 1 --profile shipped/slurm"),
        ("--profile mine", "--profile mine"),
    ],
)
def test_what_tachogram_run_passes_on(given, passed):
    assert snakemake_arguments(given.split(), Path("shipped")) == passed.split()
