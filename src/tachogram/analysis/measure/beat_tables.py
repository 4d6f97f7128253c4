"""The beats and the cleaned series as tables, for other programs."""

from typing import Any

import numpy as np

from tachogram.analysis.beats import Beats, SignalKind
from tachogram.analysis.rmssd_range import doubtful_intervals
from tachogram.series.intervals import Reason
from tachogram.series.replacement import Interpolated
from tachogram.series.rhythm import Rhythm, rhythm_names
from tachogram.settings.analysis import Doubt

REASON_CODES = np.array(["", *(reason.name.lower() for reason in list(Reason)[1:])])


def nn_table(beats: Beats, doubt: Doubt, with_rejected: bool) -> dict[str, list[Any]]:
    """When each interval ends, in the file's elapsed time, and its length."""
    series = beats.series
    columns: dict[str, Any] = {"time_s": (series.time_s + beats.clock.origin_s).round(6)}
    columns["rr_ms" if with_rejected else "nn_ms"] = series.rr_ms.round(3)
    if isinstance(series, Interpolated):
        columns["replaced"] = series.is_replaced
    if beats.detrend_lambda:
        columns["detrended_ms"] = beats.detrended_intervals.gapped_ms.round(3)
    if with_rejected:
        columns["rejected_as"] = REASON_CODES[series.reasons]
        columns["doubtful"] = doubtful_intervals(beats, doubt)
    return {name: values[series.kept | with_rejected].tolist() for name, values in columns.items()}


def beat_table(beats: Beats, doubt: Doubt) -> dict[str, Any]:
    """A row for each beat, with the interval that ends there. Times are the file's own."""
    series, origin_s = beats.series, beats.clock.origin_s
    rhythm = beats.evidence.rhythm if beats.evidence else np.full(len(series), Rhythm.UNKNOWN)
    labels = beats.labels if beats.marks is None else beats.marks.label
    columns: dict[str, Any] = {
        "time_s": (series.beat_s + origin_s).round(6),
        "rr_ms": np.append(np.nan, np.where(series.reasons == Reason.GAP, np.nan, series.rr_ms)),
        "is_nn": np.append(False, series.kept),
        "rejected_as": np.append("", REASON_CODES[series.reasons]),
        "doubtful": np.append(False, doubtful_intervals(beats, doubt)),
        "label": "" if labels is None else labels,
        "rhythm": rhythm_names(np.append(rhythm[0], rhythm)),
    }
    if isinstance(series, Interpolated):
        columns["replaced"] = np.append(False, series.is_replaced)
    if beats.kind is SignalKind.ECG:
        for name, values in beats.waves.table().items():
            columns.setdefault(name, np.add(values, origin_s) if name.endswith("_s") else values)
    return columns
