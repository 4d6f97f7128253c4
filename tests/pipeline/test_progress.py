"""The progress bar of a run, whose jobs are separate processes."""

import re
import subprocess
import sys

import pandas as pd
import pytest
import yaml
from support.mirrors import serve, write_beats, write_checksums
from support.terminal import bars, final_lines, on_terminal
from support.workflow import command_for

pytestmark = pytest.mark.slow


def test_one_bar_counts_downloads_then_records_then_jobs(tmp_path):
    dataset, folder = tmp_path / "mirror/nsr2db/1.0.0", tmp_path / "run"
    names = [f"nsr00{number}" for number in range(1, 5)]
    for seed, name in enumerate(names):
        write_beats(dataset, name, "ecg", seed)
    write_checksums(dataset)
    folder.mkdir()
    rows = {"record": names, "dataset": "nsr2db", "path": [f"{name}.ecg" for name in names]}
    pd.DataFrame(rows).to_csv(folder / "samples.csv", index=False)
    config = {"samples": "samples.csv", "download": {"connections": 1}}
    (folder / "config.yaml").write_text(yaml.safe_dump(config | {"cohort": {"batch_records": 2}}))
    slow = {f"{name}.ecg": ["silent"] for name in names}
    with serve(tmp_path / "mirror", **slow) as server:
        command, environment = command_for(folder, server.url, cores=1)
        environment["TQDM_MININTERVAL"] = "0"  # Every count is drawn, however fast the machine.
        status, _, shown = on_terminal(command, cwd=folder, env=environment)
    assert status == 0, shown
    for unit, count in (("files", 8), ("records", 4), ("jobs", 5)):
        assert {total for _, total, _ in bars(shown, unit)} == {count}
        done = [done for done, _, _ in bars(shown, unit)]
        assert done == sorted(done)
    for unit in ("files", "records"):
        assert any(re.fullmatch(r"\d\d:\d\d", left) for _, _, left in bars(shown, unit))
    assert "reused" not in shown
    assert "\x1b[A" not in shown  # The cursor would go up to draw a second bar.
    assert not [line for line in final_lines(shown) if "%|" in line]


def test_the_library_is_not_imported_without_a_terminal():
    code = (
        "import sys, tachogram.cli, tachogram.pipeline.console, tachogram.progress as progress;"
        "assert list(progress.with_bar('ab', 2, 'files')) == ['a', 'b'];"
        "assert 'tqdm' not in sys.modules"
    )
    run = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True)
    assert (run.returncode, run.stderr) == (0, "")
