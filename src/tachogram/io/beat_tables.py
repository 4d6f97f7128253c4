"""Intervals or beat times from a table: which column, what it means, and where time was lost."""

import re
from dataclasses import replace
from pathlib import Path

import numpy as np

from tachogram.arrays import Floats
from tachogram.errors import TachogramError
from tachogram.io.beat_units import POSSIBLE_MS, Meaning, interval_lengths_ms
from tachogram.io.channels import find_channel, listed
from tachogram.io.column_names import INTERVAL_NAME, RATE_NAME, TIME_NAME, UNIT_NAMES, words
from tachogram.io.layout import Table
from tachogram.io.numbers import MISSING, to_numbers, to_seconds
from tachogram.series.intervals import MICROSECOND_HZ, Intervals, Reason

# Time stamps come in batches, so only a jump well beyond a beat shows that beats were lost.
LOST_S = 2.5


def table_intervals(
    path: Path, table: Table, column: str | None, given: Meaning
) -> tuple[Intervals, list[str]]:
    """The series in a table, and sentences on what was inferred."""
    names = [words(name) for name in table.names]
    index, why = (
        (find_channel(path, table.names, column, "column"), "")
        if column
        else _choose(path, table, names)
    )
    values = _values(path, table, index)
    known = _meaning(path, names[index], given)
    if is_clock := _is_clock(table.columns[index]):
        known = replace(known, unit="s", kind="times")
    rr_ms, start_s, note = interval_lengths_ms(path, values, known)
    notes = [text for text in (why, note) if text]
    flagged = np.zeros(len(rr_ms), dtype=bool)
    lost_ms: Floats = np.zeros(len(rr_ms))
    if len(rr_ms) == len(values):
        if "blocker" in names:  # Polar's optical sensors mark the intervals that they distrust.
            flagged = to_numbers(table.columns[names.index("blocker")]) == 1
        lost_ms = _lost_time_ms(table, names, index, rr_ms)
    at = np.flatnonzero(lost_ms)
    if len(at):
        notes.append(f"its time stamps jump {len(at)} times, and each jump is kept as a gap")
    series = Intervals.from_ms(np.insert(rr_ms, at, lost_ms[at]))
    series = series.reject(np.insert(np.zeros(len(rr_ms), dtype=bool), at, True), Reason.GAP)
    series = series.reject(np.insert(flagged, at, False), Reason.LABEL)
    # Times of day or of the calendar say nothing of where in the recording a beat lies.
    offset = round(start_s * MICROSECOND_HZ) if 0 < start_s < 1e7 and not is_clock else 0
    return replace(series, beat_ticks=series.beat_ticks + offset), notes


def _is_clock(cells: list[str]) -> bool:
    return ":" in "".join(cells[:3])


def _column_numbers(cells: list[str]) -> Floats:
    if _is_clock(cells):
        return np.array([to_seconds(cell) for cell in cells])
    return to_numbers(cells)


def _values(path: Path, table: Table, index: int) -> Floats:
    cells = table.columns[index]
    values = _column_numbers(cells)
    for i in np.flatnonzero(np.isnan(values)):
        if cells[i].strip() and cells[i].strip().lower() not in MISSING:
            raise TachogramError(
                f"{path}, line {table.lines[i]}: {cells[i].strip()[:40]!r} is no number. "
                "Correct it, or write NaN for a missing value."
            )
    return values


def _choose(path: Path, table: Table, names: list[str]) -> tuple[int, str]:
    samples = [_column_numbers(cells[:500]) for cells in table.columns]
    numeric = {i: v[np.isfinite(v)] for i, v in enumerate(samples) if np.isfinite(v).any()}
    if len(numeric) == 1:
        return next(iter(numeric)), ""
    rising = [
        i
        for i, v in numeric.items()
        if len(v) > 2 and np.mean(np.diff(v) >= 0) > 0.95 and np.ptp(v)
    ]
    named = [i for i in numeric if INTERVAL_NAME.search(names[i])]
    named = [i for i in named if i not in rising] or named
    rates = [i for i in numeric if RATE_NAME.search(names[i])]
    if len(named) == 1 or (not named and len(rates) == 1):
        return (named or rates)[0], ""

    def like_intervals(values: Floats) -> bool:
        median = np.median(values)
        sized = any(240 <= median * factor <= POSSIBLE_MS[1] / 2 for factor in (1, 1000))
        return bool(sized and values.min() >= 0 and (median > 10 or np.any(values % 1)))

    steady = [i for i in numeric if i not in rising and np.ptp(numeric[i])]
    fitting = [i for i in steady if like_intervals(numeric[i]) and not names[i]]
    times = [i for i in rising if TIME_NAME.search(names[i]) and np.ptp(np.diff(numeric[i]))]
    times = [i for i in times if names[i] == "r s"] or (times if not steady else [])
    choices = named or fitting or times
    if len(choices) != 1:
        raise TachogramError(
            f"{path}: no single column clearly holds the intervals. Name it with --column (column "
            f"in a sample sheet), or for an ECG with --channel: {listed(table.names)}."
        )
    return choices[0], f"took column {table.names[choices[0]] or choices[0]} of {len(names)}"


def _meaning(path: Path, name: str, given: Meaning) -> Meaning:
    """What the user said, completed by what the column's name says."""
    is_interval = bool(INTERVAL_NAME.search(name))
    if RATE_NAME.search(name) and not is_interval and given.unit != "bpm":
        raise TachogramError(
            f"{path}: holds heart rates ({name}), not intervals, and a device's smoothed rate has "
            "no beat-to-beat variability. Export RR intervals; or, if there is one rate for each "
            "beat, give --unit bpm."
        )
    # A long line of text above the numbers is a title, whose words are no promise.
    stated = [u for u, text in UNIT_NAMES.items() if re.search(text, name) and len(name) < 32]
    return replace(given, unit=given.unit or (stated[0] if len(stated) == 1 else None))


def _lost_time_ms(table: Table, names: list[str], index: int, rr_ms: Floats) -> Floats:
    """The time that passed before each interval and that no interval accounts for."""
    lost_ms = np.zeros(len(rr_ms))
    for i, cells in enumerate(table.columns):
        if i == index or (names[i] and not TIME_NAME.search(names[i])):
            continue
        steps = np.diff(_column_numbers(cells))
        forward = steps[np.isfinite(steps) & (steps >= 0)]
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
