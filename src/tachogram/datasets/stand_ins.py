"""Readers for the public recordings that stand in for the papers' private ones."""

from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import pandas as pd

from tachogram.arrays import Floats
from tachogram.series.intervals import Intervals

GUDB_RATE_HZ = 250.0
MILLISECOND_HZ = 1000.0


def read_gudb(path: Path) -> Intervals:
    """R-peak sample numbers from the Glasgow University ECG database."""
    return Intervals.from_ticks(np.loadtxt(path), GUDB_RATE_HZ)


def read_meditation(path: Path) -> Intervals:
    """A series of heart rates. Rounding to milliseconds restores the equal intervals."""
    return Intervals.from_ms(60_000 / np.loadtxt(path)[:, 1], MILLISECOND_HZ)


def read_mmash(path: Path) -> Intervals:
    """Every interval of a chest strap's day, in whole milliseconds."""
    return Intervals.from_ms(1000 * pd.read_csv(path, usecols=["ibi_s"])["ibi_s"], MILLISECOND_HZ)


@dataclass(frozen=True)
class ExerciseTest:
    """A graded cycling test: for each interval, the time since pedalling began and the load."""

    subject: str
    series: Intervals
    time_s: Floats
    power_w: Floats


def read_actes(path: Path) -> Iterator[ExerciseTest]:
    """Each athlete in the ACTES table. A missing interval stays in the series as a gap."""
    for subject, rows in pd.read_csv(path).groupby("ID"):
        series = Intervals.from_ms(rows["RR"].to_numpy(), MILLISECOND_HZ)
        yield ExerciseTest(str(subject), series, rows["time"].to_numpy(), rows["power"].to_numpy())
