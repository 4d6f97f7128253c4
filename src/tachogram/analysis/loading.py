"""From a source to its NN series, by the road that its kind of file needs."""

from dataclasses import replace

import numpy as np

from tachogram.analysis.recording import Recording, naming
from tachogram.analysis.source import Source
from tachogram.arrays import Settings, reuse_scratch_memory
from tachogram.errors import TachogramError
from tachogram.io.beat_files import holds_signal, read_intervals
from tachogram.io.formats import format_of
from tachogram.io.limits import BEAT_FILE_BYTES, check_file
from tachogram.io.wfdb_records import read_beats
from tachogram.series.artefacts import reject_artefacts
from tachogram.series.intervals import Intervals, Reason
from tachogram.series.rejection import labelled_intervals, reject_outside

LONGEST_S = 100 * 86_400


def load_recording(source: Source, settings: Settings) -> Recording:
    """Read, reject, and cut to the window."""
    reuse_scratch_memory()
    with naming(source.path):
        wants_ecg = source.ecg or source.resp or source.corrections
        if wants_ecg or (not source.column and holds_signal(source.path, source.meaning)):
            from tachogram.analysis.ecg_loading import load_ecg_recording  # Imports SciPy.

            recording, labelled = load_ecg_recording(source), True
        else:
            recording, labelled = _load_beats(source, settings)
        series = apply_rejection(recording.series, source.reject, labelled, settings)
        if series.duration_s > LONGEST_S:
            raise TachogramError("spans over 100 days. Check the unit, or split the recording.")
        return _windowed(replace(recording, series=series), source)


def _load_beats(source: Source, settings: Settings) -> tuple[Recording, bool]:
    if format_of(source.path) != "annotations":
        series, notes = read_intervals(source.path, source.column, source.meaning)
        return Recording(series, source.fs, notes), False
    check_file(source.path, BEAT_FILE_BYTES)
    beats = read_beats(source.path, source.fs)
    series = labelled_intervals(beats, settings["normal_labels"])
    # A detector's output calls every beat normal, which is no labelling at all.
    labelled = bool(np.any(beats.labels[beats.is_beat] != "N"))
    notes = (
        [] if labelled or source.reject == "none" else ["every beat is N, so artefacts were sought"]
    )
    return Recording(series, beats.rate_hz, notes), labelled


def apply_rejection(
    series: Intervals, reject: str, labelled: bool, settings: Settings
) -> Intervals:
    """Physiological limits, and for unlabelled series the search for artefacts; or `none`."""
    if reject == "none":
        lost = (series.reasons == Reason.GAP) | (series.ticks <= 0)
        return Intervals.from_ticks(series.beat_ticks, series.rate_hz).reject(lost, Reason.GAP)
    options = settings["rejection"]
    series = reject_outside(series, *options["range_ms"])
    if labelled:
        return series
    return reject_artefacts(series, options["quartile_deviations"], options["threshold_range_pct"])


def _windowed(recording: Recording, source: Source) -> Recording:
    series, (start_s, end_s) = recording.series, source.span_s
    if len(series) < 2:
        raise TachogramError("holds fewer than three beats. Check the file.")
    beat_s = series.beat_ticks / series.rate_hz
    first, stop = int(beat_s.searchsorted(start_s)), int(beat_s.searchsorted(end_s, "right")) - 1
    if stop - first < 2:
        raise TachogramError(
            f"the window from {start_s:g} to {end_s:g} s holds fewer than three beats, which run "
            f"from {beat_s[0]:.0f} to {beat_s[-1]:.0f} s. Correct the start and the end."
        )
    short = np.isfinite(end_s) and end_s > beat_s[-1] + 5
    return replace(
        recording,
        series=series.part(first, stop),
        notes=recording.notes
        + [f"the beats end at {beat_s[-1]:.0f} s, before the window"] * int(short),
        qt_ms={method: qt_ms[first:stop] for method, qt_ms in recording.qt_ms.items()},
        breaths=recording.breaths and recording.breaths.between(start_s, end_s),
    )
