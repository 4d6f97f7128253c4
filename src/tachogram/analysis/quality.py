"""How far a result can be trusted: its rhythm, its doubts, and whether it is excluded."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from tachogram.analysis.beats import Beats, SignalKind
from tachogram.analysis.doubts import doubtful_chances, record_doubts, timing_jitter_ms
from tachogram.arrays import Cells, Flags
from tachogram.indices.time_domain import rmssd_or_nan
from tachogram.notices.notice import Notice, notice
from tachogram.series.evidence import FOUND_BY_SEARCH
from tachogram.series.fibrillation import WINDOW
from tachogram.series.intervals import Intervals, Reason
from tachogram.series.replacement import Interpolated
from tachogram.series.rhythm import Rhythm
from tachogram.settings.analysis import AnalysisSettings, Doubt

# Over this many intervals, no heart with nerves keeps its pace so exactly.
FIXED_INTERVALS, FIXED_SHARE = 100, 0.004
LEAST_QT_SHARE, JITTER_MS = 0.5, 8
MANY_REJECTED_PCT, LEAST_RHYTHM_SHARE = 5, 0.005
NOT_SINUS = (Rhythm.FIBRILLATION, Rhythm.PACED)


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
        high_ms = max(high_ms, _rmssd_restored_ms(beats.detrended_intervals, series, uncertain))
    doubts = list(record_doubts(beats, rhythm))
    if _is_wide(low_ms, high_ms, doubt):
        count = int(uncertain.sum())
        doubts.append(notice("rmssd_doubtful", low_ms=low_ms, high_ms=high_ms, count=count))
    jitter_ms = timing_jitter_ms(beats)
    if jitter_ms is not None:
        was_wide, low_ms = _is_wide(low_ms, high_ms, doubt), _less_jitter(low_ms, jitter_ms)
        if not was_wide and _is_wide(low_ms, high_ms, doubt):
            doubts.append(
                notice("pulse_jitter", jitter_ms=jitter_ms, low_ms=low_ms, high_ms=high_ms)
            )
    notices += doubts
    qt_doubtful = None
    if beats.kind is SignalKind.ECG:
        qt_doubts = list(_qt_doubts(beats, doubt))
        qt_doubtful = bool(qt_doubts)
        if beats.series.kept.any():  # Otherwise the rhythm is at fault, and not the T wave.
            notices += [*qt_doubts, *_qt_noise(beats)]
    share_pct = rejected_pct(beats.series)
    exclusion = _exclusion(
        beats, rhythm, share_pct + replaced_pct, settings.rejection.max_rejected_pct
    )
    if exclusion:
        notices.append(exclusion)
    elif share_pct > MANY_REJECTED_PCT:
        reason = _commonest_reason(beats.series.reasons)[0]
        notices.append(notice("many_rejected", rejected_pct=share_pct, reason=reason))
    is_excluded, range_ms = exclusion is not None, (low_ms, high_ms)
    return Quality(
        rhythm, share_pct, range_ms, bool(doubts), qt_doubtful, is_excluded, notices, jitter_ms
    )


def _less_jitter(rmssd_ms: float, jitter_ms: float) -> float:
    """Jitter is unrelated to the heart's own variability, so their squares add."""
    return float(np.sqrt(np.maximum(rmssd_ms**2 - jitter_ms**2, 0)))


def _is_wide(low_ms: float, high_ms: float, doubt: Doubt) -> bool:
    return high_ms > (1 + doubt.range_pct / 100) * low_ms and high_ms - low_ms > doubt.range_ms


def rejected_pct(series: Intervals) -> float:
    """The share of intervals that are rejected. Gaps count as no intervals."""
    count = int(np.count_nonzero(series.reasons != Reason.GAP))
    return 100 * (count - int(np.count_nonzero(series.kept))) / count if count else np.nan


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
    if len(nn_ms := series.nn_ms) >= FIXED_INTERVALS and nn_ms.std() < FIXED_SHARE * nn_ms.mean():
        return Rhythm.UNKNOWN, [*notices, notice("fixed_rate", sdnn_ms=float(nn_ms.std(ddof=1)))]
    return Rhythm.UNKNOWN if shares[Rhythm.UNKNOWN] > 0.5 else Rhythm.SINUS, notices


def doubtful_intervals(beats: Beats, settings: Doubt) -> Flags:
    """Those that are kept but may be no NN interval, and those searched out that may be one."""
    series, (least, most) = beats.series, doubtful_chances(beats, settings)
    if beats.evidence is None:
        return np.zeros(len(series), dtype=bool)
    chances = beats.evidence.p_artefact
    found = (series.reasons[:, None] == np.array(FOUND_BY_SEARCH, np.uint8)).any(axis=1)
    if not beats.has_classes:
        found |= series.reasons == Reason.RHYTHM
    if isinstance(series, Interpolated):
        could_stay = np.isfinite(series.original_ms) & (chances < most)
        return np.where(series.is_replaced, could_stay, series.kept & ~(chances <= least))
    return (series.kept & ~(chances <= least)) | (found & (chances < most))


def rmssd_range_ms(series: Intervals, doubtful: Flags) -> tuple[float, float]:
    """The least and the most of RMSSD as it is, without the doubtful intervals, and with them."""
    choices = (series.kept, series.kept & ~doubtful, series.kept | doubtful)
    values_ms = [rmssd_or_nan(series.steps_ms[kept[:-1] & kept[1:]]) for kept in choices]
    if np.isnan(values_ms[0]):
        return np.nan, np.nan
    return min(values_ms), max(values_ms)


def _rmssd_restored_ms(measured: Intervals, series: Interpolated, doubtful: Flags) -> float:
    """RMSSD if the doubtful intervals had not been replaced."""
    restored_ms = measured.rr_ms + np.where(doubtful, series.original_ms - series.rr_ms, 0)
    return rmssd_or_nan(np.diff(restored_ms)[series.neighbours])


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


def _commonest_reason(reasons: np.ndarray) -> tuple[str, int]:
    counts = np.bincount(reasons, minlength=len(Reason))
    counts[[Reason.KEPT, Reason.GAP]] = 0
    return Reason(int(counts.argmax())).name.lower() if counts.any() else "replaced", int(
        counts.max()
    )


def _exclusion(beats: Beats, rhythm: Rhythm, share_pct: float, limit_pct: float) -> Notice | None:
    """It names the main cause, which may be a spell of fibrillation in a mostly sinus record."""
    reasons = beats.series.reasons
    if np.isnan(share_pct):
        return notice("excluded_no_beats")
    if rhythm in NOT_SINUS and np.isin(reasons, (Reason.RHYTHM, Reason.LABEL)).any():
        return _exclusion_for(rhythm, share_pct)
    if share_pct <= limit_pct:
        return None
    is_rejected = ~np.isin(reasons, (Reason.KEPT, Reason.GAP))
    rhythms = beats.evidence.rhythm if beats.evidence else np.full(len(reasons), Rhythm.UNKNOWN)
    counts = {one: np.count_nonzero(is_rejected & (rhythms == one)) for one in NOT_SINUS}
    reason, count = _commonest_reason(reasons[~np.isin(rhythms, NOT_SINUS)])
    if sum(counts.values()) >= max(count, 1):
        return _exclusion_for(max(counts, key=counts.__getitem__), share_pct)
    return notice("excluded_rejected", rejected_pct=share_pct, reason=reason, limit_pct=limit_pct)


def _exclusion_for(rhythm: Rhythm, share_pct: float) -> Notice:
    if rhythm is Rhythm.PACED:
        return notice("excluded_paced", rejected_pct=share_pct)
    return notice("excluded_fibrillation", rejected_pct=share_pct)
