"""The respiration that belongs to an ECG, on the ECG's own time."""

from dataclasses import replace

import numpy as np

from tachogram.analysis.infer.sample_clock import SLOWEST_HZ
from tachogram.analysis.infer.signals import NoRateError, choose_signal
from tachogram.analysis.options import Source
from tachogram.errors import TachogramError
from tachogram.formats.contents import Contents, Signal
from tachogram.formats.opening import open_file
from tachogram.formats.tables.column_names import RESPIRATION_NAME, words

SAME_LENGTH_S = 0.5


def load_respiration(contents: Contents, source: Source, ecg: Signal) -> Signal:
    """A channel or a file. Two clocks line the signals up; without them, the lengths must agree."""
    channel, given_hz = source.resp, source.resp_fs
    if contents.columns and len({column.count for column in contents.columns}) == 1:
        given_hz = given_hz or source.fs
    if path := source.resp_file:
        contents, given_hz = open_file(path), source.resp_fs
        named = (i for i, name in enumerate(contents.names) if RESPIRATION_NAME.search(words(name)))
        channel = next(map(str, named), "0" if len(contents.names) == 1 else None)
    elif len(contents.names) == 1:
        raise TachogramError(
            f"has one channel only, and {source.resp} is not a file. Check <<resp>>."
        )
    try:
        signal = choose_signal(contents, channel, given_hz, SLOWEST_HZ)
    except NoRateError:
        signal = choose_signal(contents, channel, ecg.rate_hz, SLOWEST_HZ)
    if (
        late_s := _late_s(signal, ecg)
    ) is not None and -signal.duration_s < late_s < ecg.duration_s:
        count, wanted = round(late_s * signal.rate_hz), round(ecg.duration_s * signal.rate_hz)
        samples = np.concatenate([np.full(max(count, 0), np.nan), signal.samples[max(-count, 0) :]])
        return replace(signal, samples=samples[:wanted])
    if path and late_s is not None:
        raise TachogramError(
            f"by their clocks, {path.name} starts {late_s:.0f} s after the ECG, and the two do not "
            "overlap. Check that they belong together."
        )
    if abs(signal.duration_s - ecg.duration_s) > SAME_LENGTH_S + 1 / signal.rate_hz:
        raise TachogramError(
            f"the ECG lasts {ecg.duration_s:.1f} s and the respiration {signal.duration_s:.1f} s. "
            "Signals of different lengths cannot be lined up without time columns: give the "
            "respiration's own rate with <<resp_fs>>, or export both over the same time."
        )
    return signal


def _late_s(signal: Signal, ecg: Signal) -> float | None:
    """How much later than the ECG a signal starts, if both have a clock."""
    if signal.clock.stamp_s is None or ecg.clock.stamp_s is None:
        return None
    return signal.clock.stamp_s - ecg.clock.stamp_s
