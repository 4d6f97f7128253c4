"""Which beats a file holds. In a table: which column, and what its numbers mean."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path

import numpy as np

from tachogram.analysis.choosing.clock import lost_time_ms
from tachogram.analysis.choosing.names import find_channel, listed
from tachogram.analysis.choosing.units import POSSIBLE_MS, Meaning, interval_lengths_ms
from tachogram.analysis.options import Source
from tachogram.arrays import Floats
from tachogram.errors import TachogramError
from tachogram.formats.contents import Column, Contents
from tachogram.formats.tables.column_names import (
    BEAT_TIME_NAME,
    INTERVAL_NAME,
    RATE_NAME,
    UNIT_NAMES,
    words,
)
from tachogram.series.intervals import MICROSECOND_HZ, Intervals, Reason
from tachogram.series.rejection import labelled_intervals


@dataclass(frozen=True)
class ChosenBeats:
    """A file's series, and what was inferred. `labelled` spares it the search for artefacts."""

    series: Intervals
    rate_hz: float | None
    notes: list[str] = field(default_factory=list)
    labelled: bool = False


def choose_beats(contents: Contents, source: Source, normal_labels: Sequence[str]) -> ChosenBeats:
    """The series in an annotation file, a device's file or a table."""
    if contents.marks:
        beats = contents.marks(source.fs)
        # A detector's output calls every beat normal, which is no labelling at all.
        labelled = bool(np.any(beats.labels[beats.is_beat] != "N"))
        sought = not labelled and source.reject != "none"
        notes = ["every beat is N, so artefacts were sought"] * sought
        return ChosenBeats(labelled_intervals(beats, normal_labels), beats.rate_hz, notes, labelled)
    if contents.intervals_ms is not None:
        declared = Meaning("ms", "intervals")
        rr_ms, _, _ = interval_lengths_ms(contents.path, contents.intervals_ms, declared)
        return ChosenBeats(Intervals.from_ms(rr_ms), source.fs)
    return _from_columns(contents.path, contents.columns, source)


def _from_columns(path: Path, columns: Sequence[Column], source: Source) -> ChosenBeats:
    titles, why = [column.name for column in columns], ""
    names = [words(title) for title in titles]
    if source.column:
        index = find_channel(path, titles, source.column, "column")
    else:
        index, why = _choose(path, columns, names)
    column = columns[index]
    values = column.values()
    known = _meaning(path, names[index], Meaning(source.unit, source.values, source.fs))
    if column.is_clock_text:
        known = replace(known, unit="s", kind="times")
    rr_ms, start_s, note = interval_lengths_ms(path, values, known)
    notes = [text for text in (why, note) if text]

    flagged = np.zeros(len(rr_ms), dtype=bool)
    lost_ms: Floats = np.zeros(len(rr_ms))
    if len(rr_ms) == len(values):
        if "blocker" in names:  # Polar's optical sensors mark the intervals that they distrust.
            flagged = columns[names.index("blocker")].lenient() == 1
        lost_ms = lost_time_ms(columns, column, rr_ms)
    at = np.flatnonzero(lost_ms)
    if len(at):
        notes.append(f"its time stamps jump {len(at)} times, and each jump is kept as a gap")
    series = Intervals.from_ms(np.insert(rr_ms, at, lost_ms[at]))
    series = series.reject(np.insert(np.zeros(len(rr_ms), dtype=bool), at, True), Reason.GAP)
    series = series.reject(np.insert(flagged, at, False), Reason.LABEL)
    # Times of day or of the calendar say nothing of where in the recording a beat lies.
    elapsed = 0 < start_s < 1e7 and not column.is_clock_text
    offset = round(start_s * MICROSECOND_HZ) if elapsed else 0
    return ChosenBeats(replace(series, beat_ticks=series.beat_ticks + offset), source.fs, notes)


def _choose(path: Path, columns: Sequence[Column], names: list[str]) -> tuple[int, str]:
    titles, samples = [column.name for column in columns], [column.first for column in columns]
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
    times = [i for i in rising if BEAT_TIME_NAME.search(names[i]) and np.ptp(np.diff(numeric[i]))]
    times = [i for i in times if names[i] == "r s"] or (times if not steady else [])
    choices = named or fitting or times
    if len(choices) != 1:
        raise TachogramError(
            f"{path}: no single column clearly holds the intervals. Name it with --column (column "
            f"in a sample sheet), or for an ECG with --channel: {listed(titles)}."
        )
    return choices[0], f"took column {titles[choices[0]] or choices[0]} of {len(names)}"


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
