"""Which intervals are doubtful, and the range of RMSSD without and with them."""

import numpy as np

from tachogram.analysis.beats import Beats, SignalKind
from tachogram.arrays import Flags
from tachogram.indices.time_domain import rmssd_or_nan
from tachogram.series.evidence import FOUND_BY_SEARCH
from tachogram.series.intervals import Intervals, Reason
from tachogram.series.replacement import Interpolated
from tachogram.settings.analysis import Doubt

CERTAIN, MOST_EXPECTED_RISE = 0.98, 1.5


def doubtful_chances(beats: Beats, settings: Doubt) -> tuple[float, float]:
    """The probabilities of ectopy between which a beat is doubtful.

    Of many beats that are each probably ectopic, some will be sinus. If counting each by its
    probability of being sinus would raise RMSSD by half, all but the certain ones are doubtful.
    """
    (least, most), series = settings.chances, beats.series
    if beats.kind is not SignalKind.ECG or beats.evidence is None or not series.neighbours.any():
        return least, most
    chances = beats.evidence.p_artefact
    may_be_sinus = (series.reasons == Reason.ECTOPIC) & (chances < CERTAIN)
    weights = np.where(may_be_sinus, 1 - chances, series.kept)
    if weights[may_be_sinus].sum() < 2:  # Under one beat, with its two intervals, is expected.
        return least, most
    squares_ms2 = series.steps_ms**2
    expected_ms2 = np.average(squares_ms2, weights=np.minimum(weights[:-1], weights[1:]))
    if expected_ms2 > MOST_EXPECTED_RISE**2 * squares_ms2[series.neighbours].mean():
        return least, max(most, CERTAIN)
    return least, most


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


def rmssd_restored_ms(measured: Intervals, series: Interpolated, doubtful: Flags) -> float:
    """RMSSD if the doubtful intervals had not been replaced."""
    restored_ms = measured.rr_ms + np.where(doubtful, series.original_ms - series.rr_ms, 0)
    return rmssd_or_nan(np.diff(restored_ms)[series.neighbours])


def less_jitter_ms(rmssd_ms: float, jitter_ms: float) -> float:
    """Jitter is unrelated to the heart's own variability, so their squares add."""
    return float(np.sqrt(np.maximum(rmssd_ms**2 - jitter_ms**2, 0)))


def is_wide(low_ms: float, high_ms: float, doubt: Doubt) -> bool:
    """Whether this range of RMSSD makes a result doubtful."""
    return high_ms > (1 + doubt.range_pct / 100) * low_ms and high_ms - low_ms > doubt.range_ms
