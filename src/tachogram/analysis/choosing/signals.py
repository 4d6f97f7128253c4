"""Which channel or column is the signal, and at what rate it was sampled."""

from pathlib import Path

import numpy as np

from tachogram.analysis.choosing.clock import is_named_clock, runs_forward, sampling_rate_hz
from tachogram.analysis.choosing.names import default_ecg, find_channel
from tachogram.errors import TachogramError
from tachogram.formats.contents import Contents, Signal
from tachogram.formats.file import damage_reported
from tachogram.formats.opening import open_file


def read_signal(path: Path, channel: str | None = None, rate_hz: float | None = None) -> Signal:
    """Open a file for the sake of one channel."""
    return choose_signal(open_file(path), channel, rate_hz)


def choose_signal(contents: Contents, channel: str | None, rate_hz: float | None) -> Signal:
    """Read a channel, by default the ECG. `rate_hz` is needed where the file does not state it."""
    path, index = contents.path, _index_of(contents, channel)
    with damage_reported(path):
        if contents.channels:
            chosen = contents.channels[index]
            name, samples, stated_hz = chosen.name, chosen.read(), chosen.rate_hz
        else:
            column = contents.columns[index]
            name, samples = column.name or str(index), column.samples()
            if not np.isfinite(samples[-1]) and not isinstance(samples, np.memmap):
                samples = samples[: np.flatnonzero(np.isfinite(samples)).max(initial=0) + 1]
            stated_hz = sampling_rate_hz(path, contents.columns, column)
    if stated_hz and rate_hz and abs(rate_hz / stated_hz - 1) > 0.01:
        raise TachogramError(
            f"{path}: its sampling rate is {stated_hz:g} Hz, not the {rate_hz:g} Hz given. "
            "Leave out --fs (fs in a sample sheet)."
        )
    if not (rate_hz := rate_hz or stated_hz):
        raise TachogramError(
            f"{path}: does not state its sampling rate. Give it with --fs (fs in a sample sheet)."
        )
    return Signal(samples, rate_hz, name.strip(" ,"))


def _index_of(contents: Contents, channel: str | None) -> int:
    names = [one.name for one in contents.channels] or [one.name for one in contents.columns]
    if not names:
        raise TachogramError(
            f"{contents.path}: holds no signal. For beats, name the annotation file and no channel."
        )
    if channel is not None and names != [""]:
        return find_channel(contents.path, names, channel)
    timing = [i for i, c in enumerate(contents.columns) if is_named_clock(c) and runs_forward(c)]
    candidates = [index for index in range(len(names)) if index not in timing]
    return default_ecg(contents.path, names, candidates, contents.ecg_comes_first)
