"""A channel or a column beside the heart's, such as a trigger, on the recording's clock."""

from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np

from tachogram.analysis.beats import Beats
from tachogram.analysis.infer.names import find_channel
from tachogram.analysis.infer.reading import Leads, Reading
from tachogram.analysis.infer.sample_clock import SLOWEST_HZ
from tachogram.analysis.infer.signals import read_channel
from tachogram.arrays import Floats, Integers
from tachogram.errors import TachogramError
from tachogram.formats.contents import Column, Contents
from tachogram.formats.events.markers import plain_label
from tachogram.formats.file import damage_reported
from tachogram.formats.tables.numbers import MISSING, is_number


@dataclass(frozen=True)
class SideChannel:
    """Values, and the elapsed time of any of them by its index. Text is coded by `labels`."""

    name: str
    values: Floats
    time_s: Callable[[Integers], Floats]
    labels: tuple[str, ...] = ()


def side_names(contents: Contents) -> list[str]:
    """All that can be asked for."""
    return [*contents.names, *contents.telemetry]


def side_channel(contents: Contents, reading: Reading, wanted: str) -> SideChannel:
    """The one with this name or number."""
    if not (names := side_names(contents)):
        raise TachogramError(f"holds only beats, so it has no channel {wanted!r}.")
    index, clock = find_channel(contents.path, names, wanted), reading.clock
    if (name := names[index]) in contents.telemetry:
        times_s, values = contents.telemetry[name]
        return SideChannel(name, values, times_s.take)
    if not contents.channels:
        values, labels = _coded(contents.columns[index])
        return SideChannel(name, values, _row_times(contents, index, reading, len(values)), labels)
    channel = contents.channels[index]
    with damage_reported(contents.path):
        values = channel.read()
    if channel.stamps_s is not None and clock.stamp_s is not None:
        times_s = clock.origin_s + (channel.stamps_s - clock.stamp_s) * clock.pace
        return SideChannel(name, values, times_s.take)
    if not (rate_hz := channel.rate_hz or reading.content.rate_hz):
        raise TachogramError(f"its channel {name} has no sampling rate. Give that with <<fs>>.")
    return SideChannel(name, values, lambda at: channel.clock.origin_s + at / rate_hz)


def _coded(column: Column) -> tuple[Floats, tuple[str, ...]]:
    """Numbers stay as they are. Each text becomes its place among the labels, and no text 0."""
    if np.isfinite(column.first).all():
        return column.lenient(), ()
    cells = [
        "" if cell.strip().lower() in MISSING else plain_label(cell) for cell in column.cells()
    ]
    labels = tuple(dict.fromkeys(["", *cells]))
    if all(map(is_number, labels[1:])):
        return column.lenient(), ()
    codes = {label: code for code, label in enumerate(labels)}
    return np.array([codes[cell] for cell in cells], dtype=float), labels


def _row_times(
    contents: Contents, index: int, reading: Reading, count: int
) -> Callable[[Integers], Floats]:
    content, origin_s = reading.content, reading.clock.origin_s
    if isinstance(content, Beats):
        if content.table_rows is None:
            raise TachogramError("has no column that can be lined up with its beats.")
        rows, times_s = content.table_rows
        return lambda at: origin_s + np.interp(at, rows, times_s)
    return _sample_times(contents, index, content, origin_s, count)


def _sample_times(
    contents: Contents, index: int, leads: Leads, origin_s: float, count: int
) -> Callable[[Integers], Floats]:
    """Read the rows' numbers as if they were a signal, which meets the same gaps as the ECG."""
    columns = list(contents.columns)
    columns[index] = replace(columns[index], samples=lambda: np.arange(count, dtype=float))
    numbered = replace(contents, streams=[replace(contents.table, columns=tuple(columns))])
    is_beside = columns[index].count in (None, leads.n_samples)  # A variable may have its own rate.
    signal = read_channel(numbered, index, leads.rate_hz if is_beside else None, SLOWEST_HZ)
    rows = signal.samples
    places = np.flatnonzero(np.isfinite(rows))
    return lambda at: origin_s + np.interp(at, rows[places], places) / signal.rate_hz
