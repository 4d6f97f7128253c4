"""A table's time column: which one it is, and what it shows. Beats and signals share this."""

import re
from collections.abc import Iterator, Sequence
from pathlib import Path

import numpy as np

from tachogram.arrays import Floats
from tachogram.errors import TachogramError
from tachogram.formats.contents import Column
from tachogram.formats.tables.column_names import CLOCK_NAME, UNIT_NAMES, words

# Time stamps come in batches, so only a jump well beyond a beat shows that beats were lost.
LOST_S = 2.5
DAY_S = 86_400


def runs_forward(column: Column) -> bool:
    """Whether a column's first values rise as a clock's do."""
    steps = np.diff(column.first)
    forward = steps[steps >= 0]
    return len(forward) >= 0.9 * len(steps) and bool(forward.any())


def is_named_clock(column: Column) -> bool:
    """Whether a column's name or its notation says that it holds times."""
    return column.is_clock_text or bool(CLOCK_NAME.search(words(column.name)))


def clocks(columns: Sequence[Column], beside: Column) -> Iterator[Column]:
    """The columns that may give the time of another's rows: those so named, or with no name."""
    for column in columns:
        may_be = is_named_clock(column) or not words(column.name)
        if may_be and column is not beside and runs_forward(column):
            yield column


def steps_of(clock: Column) -> Floats:
    """The time from each row to the next, in the clock's own unit. A time of day may wrap."""
    steps = np.diff(clock.lenient())
    return np.where(steps < -DAY_S / 2, steps + DAY_S, steps) if clock.is_clock_text else steps


def sampling_rate_hz(path: Path, columns: Sequence[Column], signal: Column) -> float | None:
    """The rate that the first named clock shows. It counts seconds unless its name says ms."""
    clock = next(filter(is_named_clock, clocks(columns, signal)), None)
    if clock is None:
        return None
    times, steps = clock.lenient(), steps_of(clock)
    known = np.isfinite(steps)
    times, steps = times[:-1][known], steps[known]
    if not len(steps) or steps.sum() <= 0:
        return None
    if steps.min() < 0 or steps.max() > max(20 * steps.mean(), 10 * np.min(steps[steps > 0])):
        raise TachogramError(
            f"{path}: its column {clock.name!r} jumps at {times[np.abs(steps).argmax()]:g}, so "
            "samples are missing. Fill the gap with empty values, or split the file there."
        )
    in_ms = re.search(UNIT_NAMES["ms"], words(clock.name)) and not clock.is_clock_text
    rate_hz = (1000 if in_ms else 1) / steps.mean()
    if not 2 <= rate_hz <= 50_000:
        return None
    return float(round(rate_hz) if abs(round(rate_hz) / rate_hz - 1) < 2e-4 else rate_hz)


def lost_time_ms(columns: Sequence[Column], intervals: Column, rr_ms: Floats) -> Floats:
    """The time that passed before each interval and that no interval accounts for."""
    lost_ms = np.zeros(len(rr_ms))
    for clock in clocks(columns, intervals):
        steps = steps_of(clock)
        forward = steps[steps >= 0]
        if len(forward) < 0.9 * len(steps) or not forward.any():
            continue
        usual = np.mean(forward[forward <= np.percentile(forward, 95)])
        for factor in (1, 1000):
            if 0.5 < usual * factor / np.nanmedian(rr_ms) < 2 and np.ptp(forward):
                # A stamp may mark either end of its interval.
                excess_ms = steps * factor - np.nan_to_num(np.fmax(rr_ms[:-1], rr_ms[1:]))
                lost_ms[1:] = np.where(excess_ms > 1000 * LOST_S, np.minimum(excess_ms, 1e10), 0)
                return lost_ms
    return lost_ms
