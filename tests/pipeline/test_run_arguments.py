"""`tachogram run SHEET`, and its help."""

import os
import subprocess
import sys

import pytest

from tachogram.cli import main
from tachogram.errors import TachogramError
from tachogram.pipeline import launch
from tachogram.pipeline.sheet_argument import with_sheet_as_config
from tachogram.studies.registry import study_keys


@pytest.mark.parametrize(
    ("given", "meant"),
    [
        ("a.csv", "--config samples=a.csv"),
        ("-n A.XLSX --cores 2", "-n --cores 2 --config samples=A.XLSX"),
        ("a.csv --config seed=1 -n", "--config samples=a.csv seed=1 -n"),
        ("-C seed=1 a.csv", "-C samples=a.csv seed=1"),
        ("a.csv --config=seed=1", "--config samples=a.csv seed=1"),
        ("a.csv -- all", "--config samples=a.csv -- all"),
        ("a.csv results/cohorts/flow.csv", "results/cohorts/flow.csv --config samples=a.csv"),
        ("--config samples=a.csv", "--config samples=a.csv"),
        ("--report-stylesheet a.txt", "--report-stylesheet a.txt"),
    ],
)
def test_a_sheet_becomes_a_setting(given, meant):
    assert with_sheet_as_config(given.split()) == meant.split()


@pytest.mark.parametrize("given", ["a.csv b.csv", "a.csv --config samples=b.csv"])
def test_two_sheets_are_refused(given):
    with pytest.raises(TachogramError, match=r"b\.csv"):
        with_sheet_as_config(given.split())


def test_our_options_come_before_the_way_to_snakemakes(capsys):
    with pytest.raises(SystemExit) as stop:
        main(["run", "--help"])
    text = capsys.readouterr().out
    assert stop.value.code == 0
    assert text.index("SHEET") < text.index("--cores") < text.rindex("--snakemake-help")
    assert all(target in text for target in (*study_keys(), "validate", "manuscript"))


@pytest.mark.parametrize(
    ("given", "own", "has_defaults"),
    [
        ("-n --cores 1", "", True),
        ("-n --profile slurm", "", False),
        ("-n --workflow-profile mine", "", False),
        ("-n", "mine", False),
    ],
)
def test_a_users_profile_and_cores_win(tmp_path, monkeypatch, given, own, has_defaults):
    commands = []
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(os, "environ", {"SNAKEMAKE_PROFILE": own} if own else {})
    monkeypatch.setattr(os, "execv", lambda _, command: commands.append(" ".join(command)))
    launch.run_workflow(given.split())
    assert ("--cores all" in commands[0]) == has_defaults
    if has_defaults:
        assert commands[0].endswith(given) and "SNAKEMAKE_PROFILE" not in os.environ
    if own:
        assert os.environ["SNAKEMAKE_PROFILE"] == own


@pytest.mark.slow
@pytest.mark.parametrize(
    ("given", "file", "named"),
    [
        ("samples.cvs", "unused.yaml", "samples.cvs"),
        ("-n", "config.yaml", "`seed`"),
        ("-n --configfile own.yaml", "own.yaml", "`seed`"),
    ],
)
def test_a_typo_or_a_repeated_key_gives_one_plain_error(tmp_path, given, file, named):
    (tmp_path / file).write_text("seed: 1\nseed: 2\n")
    run = subprocess.run(
        [sys.executable, "-m", "tachogram", "run", *given.split()],
        cwd=tmp_path,
        env=os.environ | {"TACHOGRAM_MIRROR": str(tmp_path)},
        capture_output=True,
        text=True,
    )
    assert run.returncode == 1 and "Exception" not in run.stderr
    assert run.stderr.startswith("Error: ") and named in run.stderr
