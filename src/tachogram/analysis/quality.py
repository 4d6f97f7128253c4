"""How far a result can be trusted: its rhythm, its doubts, and whether it is excluded."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from tachogram.analysis.beats import Beats, SignalKind
from tachogram.analysis.doubts import pulse_cautions, record_doubts, timing_jitter_ms
from tachogram.analysis.exclusion import NOT_SINUS, commonest_reason, exclusion_notice, rejected_pct
from tachogram.analysis.rmssd_range import (
    doubtful_intervals,
    is_wide,
    less_jitter_ms,
    rmssd_range_ms,
    rmssd_restored_ms,
)
from tachogram.arrays import Cells
from tachogram.notices.notice import Notice, notice
from tachogram.series.fibrillation import WINDOW
from tachogram.series.intervals import Reason
from tachogram.series.replacement import Interpolated
from tachogram.series.rhythm import Rhythm
from tachogram.settings.analysis import AnalysisSettings, Doubt

# Over so many intervals, a heart with nerves has an SD of more than this share of their mean.
FIXED = ((100, 0.004), (30, 0.0015))
LEAST_QT_SHARE, JITTER_MS = 0.5, 8
MANY_REJECTED_PCT, LEAST_RHYTHM_SHARE = 5, 0.005


@dataclass(frozen=True)
class Quality:
    """The verdict on some beats. Only an ECG has `qt_doubtful`, and a pulse wave `jitter_ms`."""

    rhythm: Rhythm
    rejected_pct: float
    rmssd_range_ms: tuple[float, float]
    doubtful: bool
    qt_doubtful: bool | None
    excluded: bool
    notices: list[Notice]
    jitter_ms: float | None = None

    def columns(self) -> Cells:
        """As columns of a row."""
        cells: Cells = {"rhythm": self.rhythm.name.lower(), "doubtful": self.doubtful}
        cells["rmssd_low_ms"], cells["rmssd_high_ms"] = self.rmssd_range_ms
        if self.jitter_ms is not None:
            cells["pulse_jitter_ms"] = self.jitter_ms
        if self.qt_doubtful is not None:
            cells["qt_doubtful"] = self.qt_doubtful
        return cells | {"excluded": self.excluded}


def assess_quality(beats: Beats, settings: AnalysisSettings) -> Quality:
    """Name the rhythm, weigh the doubts, and apply the rule of exclusion."""
    (rhythm, notices), doubt = dominant_rhythm(beats), settings.doubt
    uncertain = doubtful_intervals(beats, doubt)
    low_ms, high_ms = rmssd_range_ms(beats.detrended_intervals, uncertain)
    replaced_pct = 0.0
    if isinstance(series := beats.series, Interpolated):
        notices.append(notice("interpolated", replaced_pct=(replaced_pct := series.replaced_pct)))
        high_ms = max(high_ms, rmssd_restored_ms(beats.detrended_intervals, series, uncertain))
    doubts = list(record_doubts(beats, rhythm))
    if is_wide(low_ms, high_ms, doubt):
        count = int(uncertain.sum())
        doubts.append(notice("rmssd_doubtful", low_ms=low_ms, high_ms=high_ms, count=count))
    jitter_ms = timing_jitter_ms(beats)
    if jitter_ms is not None:
        was_wide, low_ms = is_wide(low_ms, high_ms, doubt), less_jitter_ms(low_ms, jitter_ms)
        if not was_wide and is_wide(low_ms, high_ms, doubt):
            doubts.append(
                notice("pulse_jitter", jitter_ms=jitter_ms, low_ms=low_ms, high_ms=high_ms)
            )
    notices += [*doubts, *pulse_cautions(beats)]
    qt_doubtful = None
    if beats.kind is SignalKind.ECG:
        qt_doubts = list(_qt_doubts(beats, doubt))
        qt_doubtful = bool(qt_doubts)
        if beats.series.kept.any():  # Otherwise the rhythm is at fault, and not the T wave.
            notices += [*qt_doubts, *_qt_noise(beats)]
    share_pct = rejected_pct(beats.series)
    exclusion = exclusion_notice(
        beats, rhythm, share_pct + replaced_pct, settings.rejection.max_rejected_pct
    )
    if exclusion:
        notices.append(exclusion)
    elif share_pct > MANY_REJECTED_PCT:
        reason = commonest_reason(beats.series.reasons)[0]
        notices.append(notice("many_rejected", rejected_pct=share_pct, reason=reason))
    is_excluded, range_ms = exclusion is not None, (low_ms, high_ms)
    return Quality(
        rhythm, share_pct, range_ms, bool(doubts), qt_doubtful, is_excluded, notices, jitter_ms
    )


def dominant_rhythm(beats: Beats) -> tuple[Rhythm, list[Notice]]:
    """The rhythm of most of the time, and a notice on any that is not sinus."""
    series, evidence = beats.series, beats.evidence
    if evidence is None:
        return Rhythm.UNKNOWN, []
    time = np.bincount(evidence.rhythm, series.ticks * (series.reasons != Reason.GAP), len(Rhythm))
    shares = time / max(time.sum(), 1)
    others, notices = [one for one in NOT_SINUS if shares[one] > LEAST_RHYTHM_SHARE], []
    if Rhythm.FIBRILLATION in others:
        notices.append(notice("fibrillation", share_pct=float(100 * shares[Rhythm.FIBRILLATION])))
    if Rhythm.PACED in others:
        notices.append(notice("paced", share_pct=float(100 * shares[Rhythm.PACED])))
    if shares[others].sum() > 0.5:
        return max(others, key=shares.__getitem__), notices
    if others and len(series) < WINDOW:  # Too few beats for a spell and a rest.
        return Rhythm.UNKNOWN, notices
    nn_ms = series.nn_ms
    if any(len(nn_ms) >= count and nn_ms.std() < share * nn_ms.mean() for count, share in FIXED):
        return Rhythm.UNKNOWN, [*notices, notice("fixed_rate", sdnn_ms=float(nn_ms.std(ddof=1)))]
    return Rhythm.UNKNOWN if shares[Rhythm.UNKNOWN] > 0.5 else Rhythm.SINUS, notices


def _qt_doubts(beats: Beats, settings: Doubt) -> Iterator[Notice]:
    kept = beats.series.kept
    marked = kept & np.isfinite(beats.waves.qt_template_ms[1:])
    if not marked.any() or marked.sum() < LEAST_QT_SHARE * kept.sum():
        yield notice("qt_end_not_found", found_pct=float(100 * marked.sum() / max(kept.sum(), 1)))
    elif beats.waves.t_certainty[1:][marked].mean() < settings.t_certainty:
        yield notice("qt_end_ambiguous")


def _qt_noise(beats: Beats) -> Iterator[Notice]:
    steps_ms = np.abs(np.diff(beats.waves.qt_template_ms[1:]))
    if np.sum(steps_ms > JITTER_MS) > 0.5 * np.isfinite(steps_ms).sum():
        yield notice("qt_noisy", step_ms=JITTER_MS)
