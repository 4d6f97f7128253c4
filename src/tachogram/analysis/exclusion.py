"""Whether a record is excluded from the statistics, and the main cause."""

import numpy as np

from tachogram.analysis.beats import Beats
from tachogram.notices.notice import Notice, notice
from tachogram.series.intervals import Intervals, Reason
from tachogram.series.rhythm import Rhythm

NOT_SINUS = (Rhythm.FIBRILLATION, Rhythm.PACED)


def rejected_pct(series: Intervals) -> float:
    """The share of intervals that are rejected. Gaps count as no intervals."""
    count = int(np.count_nonzero(series.reasons != Reason.GAP))
    return 100 * (count - int(np.count_nonzero(series.kept))) / count if count else np.nan


def commonest_reason(reasons: np.ndarray) -> tuple[str, int]:
    """The most frequent reason for rejection, and its count."""
    counts = np.bincount(reasons, minlength=len(Reason))
    counts[[Reason.KEPT, Reason.GAP]] = 0
    return Reason(int(counts.argmax())).name.lower() if counts.any() else "replaced", int(
        counts.max()
    )


def exclusion_notice(
    beats: Beats, rhythm: Rhythm, share_pct: float, limit_pct: float
) -> Notice | None:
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
    reason, count = commonest_reason(reasons[~np.isin(rhythms, NOT_SINUS)])
    if sum(counts.values()) >= max(count, 1):
        return _exclusion_for(max(counts, key=counts.__getitem__), share_pct)
    return notice("excluded_rejected", rejected_pct=share_pct, reason=reason, limit_pct=limit_pct)


def _exclusion_for(rhythm: Rhythm, share_pct: float) -> Notice:
    if rhythm is Rhythm.PACED:
        return notice("excluded_paced", rejected_pct=share_pct)
    return notice("excluded_fibrillation", rejected_pct=share_pct)
