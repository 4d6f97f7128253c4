"""A run that is killed, or whose disk fills, is finished by the next with the same results."""

import errno
import os
import shutil
import signal
import subprocess
import time
from pathlib import Path

import pytest
from support.mirrors import serve, small_mirror
from support.workflow import command_for, snakemake, tables

from tachogram.atomic import write_text
from tachogram.pipeline.files import save

pytestmark = pytest.mark.slow

TARGET = "results/long_term_hrv/table_2.csv"


@pytest.fixture(scope="module")
def reference(tmp_path_factory):
    root = tmp_path_factory.mktemp("faults")
    mirror = small_mirror(root / "mirror")
    snakemake(root / "run", mirror=mirror)
    return mirror, root / "run"


def kill_when(started, folder, mirror):
    """Start the study, and kill all its processes at once when `started()` turns true."""
    command, environment = command_for(folder, mirror)
    quiet = {"stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL}
    with subprocess.Popen(
        command, cwd=folder, env=environment, start_new_session=True, **quiet
    ) as run:
        while not started():
            assert run.poll() is None, "the run ended before it could be killed"
            time.sleep(0.005)
        os.killpg(run.pid, signal.SIGKILL)
    snakemake(folder, "--unlock", mirror=mirror)


@pytest.mark.xdist_group("faults")
def test_killed_while_fetching_measuring_and_reporting(reference, tmp_path):
    logs = tmp_path / "work/logs"
    with serve(reference[0], **{"nsr003.ecg": ["stall"]}) as server:
        kill_when(lambda: server.requests["nsr003.ecg"], tmp_path, server.url)
    # From the folder, so that the report names the same reasons for the missing stand-ins.
    for log in ("measure/long_term_hrv_audit.log", "report_page.log"):
        kill_when((logs / log).exists, tmp_path, reference[0])
    snakemake(tmp_path, mirror=reference[0])
    assert tables(tmp_path) == tables(reference[1])
    assert (tmp_path / "results/report.html").read_bytes() == (
        reference[1] / "results/report.html"
    ).read_bytes()


@pytest.fixture
def small_disk(tmp_path):
    (disk := tmp_path / "disk").mkdir()
    mount = ["mount", "-t", "tmpfs", "-o", "size=8m", "tmpfs", disk]
    if not shutil.which("mount") or subprocess.run(mount, capture_output=True).returncode:
        pytest.skip("needs the right to mount a small file system")
    yield disk
    subprocess.run(["umount", "--lazy", disk], check=True)


@pytest.mark.xdist_group("faults")
@pytest.mark.parametrize("free_kb", [140, 260])
def test_a_full_disk(reference, small_disk, free_kb):
    (small_disk / "ballast").write_bytes(bytes(shutil.disk_usage(small_disk).free - 1024 * free_kb))
    command, environment = command_for(small_disk, reference[0])
    run = subprocess.run(
        [*command, TARGET], cwd=small_disk, env=environment, capture_output=True, text=True
    )
    assert run.returncode
    assert "No space left on device" in run.stderr
    (small_disk / "ballast").unlink()
    snakemake(small_disk, "--unlock", mirror=reference[0])
    snakemake(small_disk, TARGET, mirror=reference[0])
    assert tables(small_disk).items() <= tables(reference[1]).items()
    assert (small_disk / TARGET).is_file()


def test_a_failed_write_leaves_what_was_there(tmp_path, monkeypatch):
    write_text(tmp_path / "a.txt", "old")
    save({"b.txt": "old"}, tmp_path / "folder")

    def fill(path, content):
        with path.open("wb") as file:
            file.write(content[:1])
        raise OSError(errno.ENOSPC, "No space left on device")

    monkeypatch.setattr(Path, "write_bytes", fill)
    with pytest.raises(OSError, match=r"a\.txt"):
        write_text(tmp_path / "a.txt", "new")
    with pytest.raises(OSError, match="No space"):
        save({"b.txt": "new"}, tmp_path / "folder")
    assert {path.read_text() for path in tmp_path.rglob("*") if path.is_file()} == {"old"}
