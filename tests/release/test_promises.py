"""Whatever was written against a release, or stored with one, still works."""

import inspect
import json
import sqlite3
from contextlib import closing

import numpy as np
import pandas as pd
import pytest
from support.command import tachogram as command
from support.mirrors import closed_port
from support.promises import RELEASES, assert_columns_kept, promised
from support.workflow import ROOT, snakemake

import tachogram
from tachogram.cli import build_parser
from tachogram.cohorts.run.measure import measure_source
from tachogram.cohorts.sheet.samples import read_sheet
from tachogram.configuration import cohort_settings, load_config
from tachogram.settings.loading import as_plain, flattened, read_yaml

ECG = ROOT / "examples/synthetic/ecg.csv"
V1, V2 = ROOT / "tests/formats/v1", ROOT / "tests/formats/v2"


@pytest.mark.parametrize(("name", "parameters"), promised("functions"))
def test_functions_take_what_they_took(name, parameters):
    now = inspect.signature(getattr(tachogram, name)).parameters
    then = [text.partition("=") for text in parameters]
    for position, (written, _, default) in enumerate(then):
        parameter = now[written.lstrip("/")]
        assert not default or str(parameter.default) == default
        assert not written.startswith("/") or list(now)[position] == parameter.name
    required = {n for n, parameter in now.items() if parameter.default is parameter.empty}
    assert required <= {written.lstrip("/") for written, _, default in then if not default}


def test_returned_objects_have_their_fields():
    ecg, respiration = np.loadtxt(ECG, delimiter=",", skiprows=2).T
    ecg[2000:2500] = np.nan
    beats = tachogram.find_beats(ecg, 125)
    columns = {c for line, own in promised("commands") if line.startswith("beats") for c in own}
    assert {len(getattr(beats, name)) for name in columns if name != "rr_ms"} == {len(beats.r_s)}
    assert set(beats.label) <= {"normal", "premature", "odd_shape", "rejected"}
    (stretch,) = beats.skipped
    assert (stretch.start_s, stretch.end_s, stretch.reason) == (16, 20, "missing")
    breaths = tachogram.find_breaths(respiration, 125, kind="volume", inspiration="up")
    names = ("inspiration_s", "expiration_s", "end_s", "doubt", "sound")
    assert {len(getattr(breaths, name)) for name in names} == {len(breaths.doubt)}
    assert issubclass(tachogram.TachogramError, ValueError)


def test_every_keyword_is_still_obeyed():
    window = {"start_s": 0, "end_s": 60, "corrections": str(V1 / "corrections.json")}
    breathing = {"ecg": "ECG", "resp": "RESP", "resp_kind": "volume", "inspiration": "up"}
    row = tachogram.file_indices(str(ECG), fs=125, reject="auto", **window, **breathing)
    rsa = tachogram.file_rsa(ECG, fs=125, config={"alpha": 0.01}, **window, **breathing)
    assert (row["n_edits"], round(row["duration_s"], -1)) == (7, 60)
    assert rsa["amplitude_ms"] == row["rsa_amplitude_ms"]
    assert json.loads(json.dumps(row))["record"] == "ecg"


@pytest.mark.parametrize(("name", "flags"), promised("flags"))
def test_commands_have_their_flags(name, flags):
    parser = build_parser()._subparsers._group_actions[0].choices[name]
    assert set(flags) <= set(parser._option_string_actions)


@pytest.mark.parametrize(("line", "columns"), promised("commands"))
def test_commands_print_their_columns(line, columns, capsys, monkeypatch):
    monkeypatch.chdir(ROOT)
    assert set(columns) <= set(command(capsys, *line.split())[0])


def test_the_committed_tables_have_their_columns():
    """CI checks that they are what a run makes. A cohort's are checked where one is run."""
    assert_columns_kept(ROOT, lambda name: "cohorts/" not in name)


def test_a_lost_column_would_be_noticed(tmp_path):
    (tmp_path / "results").mkdir()
    table = pd.read_csv(ROOT / "results/claims.csv").drop(columns="place")
    table.to_csv(tmp_path / "results/claims.csv")
    with pytest.raises(AssertionError, match="place"):
        assert_columns_kept(tmp_path, lambda name: name == "claims.csv")


@pytest.mark.parametrize("release", RELEASES, ids=lambda folder: folder.name)
def test_its_config_file_is_taken_whole(release):
    then = read_yaml(release / "config.yaml")
    now = dict(flattened(as_plain(load_config(then))))
    assert {name: now[name] for name, _ in flattened(then)} == dict(flattened(then))


def test_its_targets_exist(tmp_path):
    listed = snakemake(tmp_path, "--list-rules", mirror=closed_port())
    targets = {target for promises in RELEASES.values() for target in promises["targets"]}
    assert targets <= {line.split()[0] for line in listed.splitlines() if line}


def test_version_1_of_the_sheet_and_the_corrections_still_opens():
    settings = cohort_settings(load_config({})).measurement
    samples = read_sheet(V1 / "samples.csv").samples
    rr, ecg = (measure_source(sample.source, settings).values for sample in samples)
    assert [sample.covariates for sample in samples] == [{"age": "41"}, {"age": "52"}]
    assert 185 < rr["duration_s"] < 190
    assert (ecg["n_edits"], ecg["n_rejected_reviewer"]) == (7, 1)
    assert ecg["rsa_amplitude_ms"] == pytest.approx(50, abs=3)


def rows_of(path, query):
    with closing(sqlite3.connect(f"{path.as_uri()}?mode=ro&immutable=1", uri=True)) as database:
        return database.execute(query).fetchall()


@pytest.mark.slow
def test_version_2_of_the_corrections_gives_the_database_that_it_gave(tmp_path):
    """The sheet has every option of that release, and corrections of both kinds and places."""
    snakemake(tmp_path, "--config", f"samples={V2 / 'samples.csv'}", mirror=closed_port())
    then, now = V2 / "indices.sqlite", tmp_path / "results/cohorts/indices.sqlite"
    assert rows_of(then, "PRAGMA user_version") == [(2,)]
    for (table,) in rows_of(then, "SELECT name FROM sqlite_master WHERE type != 'index'"):
        columns = f"SELECT name FROM pragma_table_info('{table}')"
        assert set(rows_of(then, columns)) <= set(rows_of(now, columns))
    labels = 'SELECT record, "group", subject, visit, condition, excluded FROM records'
    assert rows_of(now, labels) == rows_of(then, labels)
    for query in (
        "SELECT record || name || unit, value FROM visits",
        "SELECT record || start_s || end_s || clock || name || unit, value FROM epochs",
    ):
        before, after = (dict(rows_of(path, query)) for path in (then, now))
        assert len(before) > 100
        assert {key: after[key] for key in before} == pytest.approx(before, rel=0.01, abs=0.01)
    assert rows_of(now, "SELECT value FROM indices WHERE name = 'n_edits'") == [(6,), (6,)]
