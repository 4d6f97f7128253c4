"""What every benchmark needs."""

import os
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

WATCHER = """
import contextlib, ctypes, os, resource, subprocess, sys
ctypes.CDLL(None).prctl(36, 1)  # Adopt a run's fork server, so that its jobs are counted.
status = subprocess.call(sys.argv[2:])
with contextlib.suppress(ChildProcessError):
    while os.wait():
        pass
print(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss, file=open(sys.argv[1], "w"))
sys.exit(status)
"""


class Line(NamedTuple):
    """One line of the table that is printed."""

    work: str
    ours: str
    theirs: str
    result: str
    target: str
    met: bool


def mirror() -> Path:
    """The folder of records."""
    return Path(os.environ["TACHOGRAM_MIRROR"])


def timed(work: Callable[[], Any], repeats: int = 3) -> tuple[float, Any]:
    """The median time in seconds, and the last result."""
    times_s = []
    for _ in range(repeats):
        start_s = time.perf_counter()
        result = work()
        times_s.append(time.perf_counter() - start_s)
    return statistics.median(times_s), result


def as_long(
    work: str, ours: Callable[[], float], theirs: Callable[[], float], most: float, rounds: int
) -> Line:
    """A line for a target of 'at most so many times as long', from two sources of seconds.

    They take turns, since a shared machine's speed drifts within minutes.
    """
    ours_s, theirs_s = np.array([(ours(), theirs()) for _ in range(rounds)]).T
    low, ratio, high = np.percentile(ours_s / theirs_s, [0, 50, 100])
    result = f"{ratio:.2f} times as long ({low:.2f} to {high:.2f})"
    times = (f"{np.median(seconds):.3g} s" for seconds in (ours_s, theirs_s))
    return Line(work, *times, result, f"{most:g}", ratio <= most)


def faster(work: str, ours_s: float, theirs_s: float, least: float) -> Line:
    """A line for a target of the form 'so many times faster'."""
    ratio = theirs_s / ours_s
    return Line(
        work,
        f"{ours_s:.3g} s",
        f"{theirs_s:.3g} s",
        f"{ratio:.1f} times faster",
        f"{least:g}",
        ratio >= least,
    )


def agree(name: str, ours: Any, theirs: Any, tolerance: float) -> None:
    """Stop if two tools that should give the same values do not."""
    np.testing.assert_allclose(ours, theirs, rtol=tolerance, err_msg=f"{name} disagrees")


def run_process(command: list[Any], folder: Path | None = None) -> float:
    """The seconds that a command takes."""
    start_s = time.perf_counter()
    run = subprocess.run(command, cwd=folder, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE)
    if run.returncode:
        raise SystemExit(run.stderr.decode())
    return time.perf_counter() - start_s


def run_for_memory(command: list[Any], folder: Path | None = None) -> tuple[float, float]:
    """The seconds, and the peak memory in MB of the largest process that a command starts.

    A child starts with its parent's peak, so a small process stands between.
    """
    with tempfile.NamedTemporaryFile() as peak:
        seconds = run_process([sys.executable, "-c", WATCHER, peak.name, *command], folder)
        return seconds, int(peak.read()) / 1024
