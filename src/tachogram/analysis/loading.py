"""From a source to its NN series, by the road that its kind of file needs."""

from dataclasses import replace

import numpy as np
from msgspec import structs

from tachogram.analysis.choosing.beats import choose_beats
from tachogram.analysis.choosing.kind import why_a_signal
from tachogram.analysis.options import Source
from tachogram.analysis.recording import Recording, naming, open_recording
from tachogram.analysis.windows import windowed
from tachogram.errors import TachogramError
from tachogram.formats.contents import Contents
from tachogram.machine import reuse_scratch_memory
from tachogram.series.artefacts import reject_artefacts
from tachogram.series.evidence import (
    FOUND_BY_SEARCH,
    Evidence,
    chances_by_timing,
    rhythm_of_intervals,
)
from tachogram.series.intervals import Intervals, Reason
from tachogram.series.rejection import reject_outside
from tachogram.series.rhythm import Rhythm
from tachogram.settings.analysis import Rejection, SeriesMeasurement

LONGEST_S = 100 * 86_400
NOT_HUMAN = (
    "most intervals lie outside the human limits: for an animal, change rejection.range_ms and the "
    "bands, or give --reject none"
)


def load_recording(source: Source, settings: SeriesMeasurement) -> Recording:
    """Open, choose, detect, reject, and cut to the window."""
    return recording_of(open_recording(source), source, settings)


def recording_of(contents: Contents, source: Source, settings: SeriesMeasurement) -> Recording:
    """The same, for a file that is open already."""
    return windowed(whole_recording(contents, source, settings), source)


def whole_recording(contents: Contents, source: Source, settings: SeriesMeasurement) -> Recording:
    """All of it, whatever the window, so that it can be cut many times."""
    reuse_scratch_memory()
    with naming(source.path):
        if why_a_signal(contents, source):
            from tachogram.analysis.ecg_loading import load_ecg_recording  # Imports SciPy.

            recording = load_ecg_recording(contents, source)
            labelled = bool(recording.qt_ms)  # A pulse wave's beats have no classes.
        else:
            beats = choose_beats(contents, source, settings.normal_labels)
            recording = Recording(
                beats.series,
                beats.rate_hz,
                beats.notes,
                origin_s=beats.origin_s,
                started=beats.started,
            )
            recording, labelled = replace(recording, evidence=beats.evidence), beats.labelled
        recording = judged(recording, source.reject, labelled, settings.rejection)
        if (series := recording.series).duration_s > LONGEST_S:
            raise TachogramError("spans over 100 days. Check the unit, or split the recording.")
        notes = recording.notes
        if np.mean(series.reasons == Reason.RANGE) > 0.5:
            notes = [*notes, NOT_HUMAN]
        return replace(recording, notes=notes)


def judged(recording: Recording, reject: str, labelled: bool, options: Rejection) -> Recording:
    """The recording with its rhythm named, its rejection done, and each interval's doubt."""
    given, series = recording.evidence, apply_rejection(recording.series, reject, labelled, options)
    rhythm = given.rhythm if given else rhythm_of_intervals(recording.series)
    if not labelled:
        chances = chances_by_timing(series)
    else:
        chances = given.p_artefact if given else (~recording.series.kept).astype(float)
    if reject != "none":
        other = np.isin(rhythm, (Rhythm.FIBRILLATION, Rhythm.PACED))
        other &= series.kept | np.isin(series.reasons, FOUND_BY_SEARCH)
        series = replace(series, reasons=np.where(other, np.uint8(Reason.RHYTHM), series.reasons))
    notes = list(recording.notes)
    if reject != "none" and not labelled and not options.search:
        found = apply_rejection(series, reject, False, structs.replace(options, search=True))
        count = series.kept.sum() - found.kept.sum()
        notes.append(f"artefacts were not sought, and a search would reject {count} intervals")
    evidence = Evidence(rhythm, chances, given.is_ventricular if given else None)
    return replace(recording, series=series, evidence=evidence, notes=notes)


def apply_rejection(
    series: Intervals, reject: str, labelled: bool, options: Rejection
) -> Intervals:
    """Physiological limits, and for unlabelled series the search for artefacts; or `none`."""
    if reject == "none":
        lost = (series.reasons == Reason.GAP) | (series.ticks <= 0)
        return Intervals.from_ticks(series.beat_ticks, series.rate_hz).reject(lost, Reason.GAP)
    series = reject_outside(series, *options.range_ms)
    if labelled or not options.search:
        return series
    return reject_artefacts(series, options.quartile_deviations, options.threshold_range_pct)
