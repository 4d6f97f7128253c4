"""What makes a result doubtful whatever its RMSSD: too few beats, noise, or an unclear rhythm."""

from collections.abc import Iterator

import numpy as np

from tachogram.analysis.beats import Beats, SignalKind
from tachogram.notices.notice import Notice, notice
from tachogram.series.evidence import FOUND_BY_SEARCH
from tachogram.series.intervals import Reason
from tachogram.series.rhythm import Rhythm
from tachogram.signals.marks import PulseMarks
from tachogram.signals.stretches import Stretch, without

FEW_INTERVALS, MOST_UNREADABLE, MOST_UNKNOWN = 20, 0.5, 0.25
# A spell of fibrillation leaves too little of a shorter record to be sure of the rest.
SHORT_INTERVALS = 64
MOST_MISSHAPEN, SLOW_PULSE_BPM = 0.15, 45


def record_doubts(beats: Beats, rhythm: Rhythm) -> Iterator[Notice]:
    """A notice for each such cause. `rhythm` is that of most of the time."""
    if 0 < (count := len(beats.series.nn_ms)) < FEW_INTERVALS:
        yield notice("few_intervals", count=count)
    if (share := unreadable_share(beats)) > MOST_UNREADABLE:
        yield notice("mostly_unreadable", share_pct=100 * share)
    if (share := _misshapen_share(beats)) > MOST_MISSHAPEN:
        yield notice("pulses_misshapen", share_pct=100 * share)
    if rhythm in (Rhythm.SINUS, Rhythm.UNKNOWN) and (share := _unknown_share(beats)):
        yield notice("rhythm_uncertain", share_pct=100 * share)


def pulse_cautions(beats: Beats) -> Iterator[Notice]:
    """A pulse rate so low that it may be half of the true one, or no pulse at all."""
    nn_ms = beats.series.nn_ms
    if beats.kind is SignalKind.PULSE and len(nn_ms) and nn_ms.mean() > 60_000 / SLOW_PULSE_BPM:
        yield notice("slow_pulse", rate_bpm=60_000 / float(nn_ms.mean()))


def timing_jitter_ms(beats: Beats) -> float | None:
    """What the errors of a pulse wave's timing add to its RMSSD. Other kinds have None."""
    if not isinstance(beats.marks, PulseMarks):
        return None
    from tachogram.signals.pulse.timing import jitter_ms  # Imports SciPy.

    return jitter_ms(beats.marks.crest_lag_ms, beats.series.neighbours)


def unreadable_share(beats: Beats) -> float:
    """The share of a signal's window that was skipped, or is noisy."""
    if (marks := beats.marks) is None or not (marks.skipped or marks.noisy):
        return 0.0
    spans_s = np.clip(beats.window.spans_s, 0, marks.duration_s)
    spans = [Stretch(start_s, end_s, "") for start_s, end_s in spans_s.tolist()]
    near = [
        one
        for one in (*marks.skipped, *marks.noisy)
        if one.end_s > spans_s.min() and one.start_s < spans_s.max()
    ]
    clear_s = sum(one.end_s - one.start_s for one in without(spans, near))
    return 1 - clear_s / total_s if (total_s := float(np.diff(spans_s).sum())) else 0.0


def _misshapen_share(beats: Beats) -> float:
    """The share of a pulse wave's intervals that were rejected for a pulse's shape or timing."""
    if beats.kind is not SignalKind.PULSE:
        return 0.0
    reasons = beats.series.reasons[beats.series.reasons != Reason.GAP]
    return float(np.isin(reasons, FOUND_BY_SEARCH).mean()) if len(reasons) else 0.0


def _unknown_share(beats: Beats) -> float:
    """The share of an ECG that may not be sinus, or zero if that is too little to matter."""
    if beats.kind is not SignalKind.ECG or beats.evidence is None:
        return 0.0
    series, rhythm = beats.series, beats.evidence.rhythm
    ticks = series.ticks * (series.reasons != Reason.GAP)
    unknown, spells = (ticks[rhythm == one].sum() for one in (Rhythm.UNKNOWN, Rhythm.FIBRILLATION))
    if unknown > MOST_UNKNOWN * ticks.sum() or (spells and len(series) < SHORT_INTERVALS):
        return float((unknown + spells) / ticks.sum())
    return 0.0
