"""Whether a file is to be read as a sampled signal or as beats, and why."""

from typing import NamedTuple

import numpy as np

from tachogram.analysis.infer.clock import is_named_clock, runs_forward
from tachogram.analysis.infer.columns import label_columns
from tachogram.analysis.infer.names import is_heart_signal
from tachogram.analysis.infer.sample_clock import shows_fast_rate
from tachogram.analysis.infer.sampled import looks_sampled
from tachogram.analysis.infer.units import like_intervals
from tachogram.analysis.options import Source
from tachogram.errors import TachogramError
from tachogram.formats.contents import Column, Contents
from tachogram.formats.corrections import SIGNAL, Corrections
from tachogram.formats.tables.column_names import INTERVAL_NAME, words


class InputKind(NamedTuple):
    """Whether a file is a sampled signal or holds beats, and the evidence."""

    is_sampled: bool
    why: str


def detect_input_kind(contents: Contents, source: Source, saved: Corrections | None) -> InputKind:
    """The user's word goes first, then that of any saved corrections, and then the format's."""
    if (wanted := source.column or source.ecg) and _names_intervals(contents, source, wanted):
        return InputKind(False, "an option says so")
    if source.ecg or source.resp or source.signal_kind:
        return InputKind(True, "an option says so")
    has_beats = contents.annotations is not None or bool(contents.intervals)
    if saved and (saved.kind == SIGNAL or contents.columns or has_beats):
        return InputKind(saved.kind == SIGNAL, "its corrections file says so")
    if not contents.columns:
        has_heart = any(is_heart_signal(channel.name) for channel in contents.channels)
        return InputKind(has_heart or not has_beats, "the format says so")
    if source.column or source.unit or source.values:
        return InputKind(False, "an option says so")
    return _kind_of_table(contents, source.fs)


def _names_intervals(contents: Contents, source: Source, wanted: str) -> bool:
    named = any(wanted.casefold() in one.name.casefold() for one in contents.intervals)
    is_channel = any(wanted.casefold() in one.name.casefold() for one in contents.channels)
    return bool(contents.intervals) and (bool(source.column) or (named and not is_channel))


def _kind_of_table(contents: Contents, given_hz: float | None) -> InputKind:
    waves = [c for c in contents.columns if _may_be_a_wave(c)]
    named = [c for c in waves if is_heart_signal(c.name) and len(c.name) < 40]
    intervals = [c for c in contents.columns if INTERVAL_NAME.search(words(c.name))]
    if label_columns(contents.columns):
        return InputKind(False, "it has a column of beat labels")
    if intervals and not (named and all(map(_is_held, intervals))):
        return InputKind(False, "a column's name suggests intervals")
    if any(len(c.name) < 24 or len(contents.columns) > 1 for c in named):
        return InputKind(True, "a column's name suggests a signal")
    if waves and given_hz:
        return InputKind(True, "a sampling rate was given")
    if waves and shows_fast_rate(contents.columns, waves[0]):
        return InputKind(True, "its time stamps are closer together than heartbeats")
    rates_hz = (contents.table.rate_hz, *(wave.rate_hz for wave in waves))
    if waves and (stated_hz := next(filter(None, rates_hz), None)):
        return _kind_by_stated_rate(contents, waves, stated_hz)
    return InputKind(False, "neither its column names nor its time stamps suggest a sampled signal")


def _kind_by_stated_rate(contents: Contents, waves: list[Column], rate_hz: float) -> InputKind:
    """A list of intervals may also state the rate of the ECG that it came from."""
    if not any(like_intervals(c.first) and not looks_sampled(c.head()) for c in waves):
        return InputKind(True, "it states a sampling rate")
    is_seconds = any(like_intervals(c.first) and np.nanmedian(c.first) < 10 for c in waves)
    if contents.table.speaks_of_intervals or is_seconds or len(waves[0].head()) < 4 * rate_hz:
        return InputKind(False, "its numbers look like intervals")
    raise TachogramError(
        f"{contents.path}: states a rate of {rate_hz:g} Hz, but its numbers could be intervals as "
        "well as a sampled signal. Give <<unit=ms>> for intervals, or <<channel=0>> for a signal."
    )


def _may_be_a_wave(column: Column) -> bool:
    values = column.first[:200][np.isfinite(column.first[:200])]
    is_clock = is_named_clock(column) and runs_forward(column)
    return len(values) > 0 and not is_clock and not np.all(np.diff(values) > 0)


def _is_held(column: Column) -> bool:
    """Whether an interval is repeated until the next beat, or written at fixed times."""
    values = column.head()
    if np.mean(values > 0) > 0.5:
        return bool(np.mean(np.diff(values) == 0) > 0.9)
    steps = np.diff(np.flatnonzero(values > 0))
    return bool(len(steps) > 9 and np.ptp(steps) <= 1 and np.nanstd(values[values > 0]) > 0)
