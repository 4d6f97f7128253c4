"""From a source to its NN series, by the road that its kind of file needs."""

from dataclasses import replace

import numpy as np

from tachogram.analysis.choosing.beats import choose_beats
from tachogram.analysis.choosing.kind import holds_signal
from tachogram.analysis.options import Source
from tachogram.analysis.recording import Recording, naming, open_recording
from tachogram.errors import TachogramError
from tachogram.formats.contents import Contents
from tachogram.machine import reuse_scratch_memory
from tachogram.series.artefacts import reject_artefacts
from tachogram.series.intervals import Intervals, Reason
from tachogram.series.rejection import reject_outside
from tachogram.settings.analysis import Rejection, SeriesMeasurement

LONGEST_S = 100 * 86_400


def load_recording(source: Source, settings: SeriesMeasurement) -> Recording:
    """Open, choose, detect, reject, and cut to the window."""
    return recording_of(open_recording(source), source, settings)


def recording_of(contents: Contents, source: Source, settings: SeriesMeasurement) -> Recording:
    """The same, for a file that is open already."""
    reuse_scratch_memory()
    with naming(source.path):
        if holds_signal(contents, source):
            from tachogram.analysis.ecg_loading import load_ecg_recording  # Imports SciPy.

            recording, labelled = load_ecg_recording(contents, source), True
        else:
            beats = choose_beats(contents, source, settings.normal_labels)
            recording, labelled = (
                Recording(beats.series, beats.rate_hz, beats.notes),
                beats.labelled,
            )
        series = apply_rejection(recording.series, source.reject, labelled, settings.rejection)
        if series.duration_s > LONGEST_S:
            raise TachogramError("spans over 100 days. Check the unit, or split the recording.")
        return _windowed(replace(recording, series=series), source)


def apply_rejection(
    series: Intervals, reject: str, labelled: bool, options: Rejection
) -> Intervals:
    """Physiological limits, and for unlabelled series the search for artefacts; or `none`."""
    if reject == "none":
        lost = (series.reasons == Reason.GAP) | (series.ticks <= 0)
        return Intervals.from_ticks(series.beat_ticks, series.rate_hz).reject(lost, Reason.GAP)
    series = reject_outside(series, *options.range_ms)
    if labelled:
        return series
    return reject_artefacts(series, options.quartile_deviations, options.threshold_range_pct)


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
        breaths=None if recording.breaths is None else recording.breaths.between(start_s, end_s),
    )
