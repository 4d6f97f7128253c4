"""What is known of each interval besides its length: its rhythm, and how doubtful it is."""

from dataclasses import dataclass

import numpy as np

from tachogram.arrays import Flags, Floats, Integers
from tachogram.networks.network import network, sigmoid
from tachogram.series.artefacts import vagal_surges
from tachogram.series.fibrillation import fibrillation_odds
from tachogram.series.intervals import Intervals, Reason
from tachogram.series.rhythm import rhythm_by_odds
from tachogram.series.timing import log_intervals, shifted, timing_features

# A short run of sinus beats can look like anything.
FEWEST_INTERVALS = 24
# As log ratios: the step that puts a beat to the network, and a distance that no sinus beat has.
NOTABLE_STEP, HOPELESS = 0.04, 0.4
# Deep sinus arrhythmia: its usual step as a log ratio, its autocorrelation, and its interval.
LEAST_SWING, MOST_TURNING, SLOW_S, MOST_SWING_SD, SWING_BEATS = 0.04, -0.15, 0.7, 3, 31
MOST_STEPS = 4  # times the usual step between intervals
UNDECIDED, SURE_ODDS = 0.5, 3.0
FOUND_BY_SEARCH = (Reason.ECTOPIC, Reason.MISSED, Reason.EXTRA, Reason.LONG_SHORT)


@dataclass(frozen=True)
class Evidence:
    """For each interval, its `Rhythm`, and the chance that it is no NN interval.

    Where beats have classes, `is_ventricular` marks the intervals that end on such a beat. With
    `by_labels`, all this is the file's own word.
    """

    rhythm: Integers
    p_artefact: Floats
    is_ventricular: Flags | None = None
    by_labels: bool = False

    def select(self, which: slice | Integers) -> "Evidence":
        """That of some of the intervals."""
        is_ventricular = None if self.is_ventricular is None else self.is_ventricular[which]
        return Evidence(self.rhythm[which], self.p_artefact[which], is_ventricular, self.by_labels)


def rhythm_of_intervals(series: Intervals) -> Integers:
    """Each interval's rhythm, as far as the lengths show it."""
    return rhythm_by_odds(odds_of_intervals(series))


def odds_of_intervals(series: Intervals) -> Floats:
    """Each interval's log-odds of fibrillation, which are NaN in too short a series."""
    present = np.flatnonzero((series.reasons != Reason.GAP) & (series.ticks > 0))
    if len(present) < FEWEST_INTERVALS:
        return np.full(len(series), np.nan)
    odds = fibrillation_odds(series.rr_ms[present] / 1000)
    return np.interp(np.arange(len(series)), present, odds)


def chances_by_timing(series: Intervals) -> Floats:
    """How likely each interval is to touch an ectopic beat, where only the lengths are known."""
    present = series.reasons != Reason.GAP
    before = log_intervals(np.where(present, series.rr_ms / 1000, np.nan))
    if len(before) < 6:
        return np.zeros(len(series))
    steps = np.abs(np.diff(before, prepend=before[0], append=before[-1])) > NOTABLE_STEP
    features, beats = timing_features(before), np.zeros(len(before))
    notable = (steps[:-1] | steps[1:]) & (features[:, 0] < 0)
    beats[notable] = sigmoid(network("interval_classes").logits(features[notable])[:, 0])
    chances = np.maximum(beats[:-1], beats[1:])
    # The network knows ectopy. What the search took for a lost or a false beat stays out.
    is_mishap = np.isin(series.reasons, (Reason.MISSED, Reason.EXTRA))
    is_far = ~series.kept & (np.abs(features[1:, 0]) > HOPELESS)
    chances = np.where(is_mishap | is_far, 1, chances)
    if not series.kept.all():
        chances[_may_be_breathing(before[1:], series.kept) & (chances > UNDECIDED)] = UNDECIDED
    return chances


def _may_be_breathing(logs: Floats, kept: Flags) -> Flags:
    """The rejected intervals that lie within the swing of a slow heart that is never still.

    Ectopy stands out of a calm rhythm, or turns back with every beat as bigeminy does.
    """
    from scipy.ndimage import median_filter, uniform_filter1d

    swing = logs - uniform_filter1d(logs, 11, mode="mirror")
    power, follows, level = (
        uniform_filter1d(values, SWING_BEATS, mode="mirror")
        for values in (swing**2, swing * shifted(swing, 1), logs)
    )
    steps = np.abs(logs - shifted(logs, 1))
    step = median_filter(steps, SWING_BEATS, mode="mirror")
    steps = np.maximum(steps, shifted(steps, -1))
    is_smooth = steps < MOST_STEPS * median_filter(steps, SWING_BEATS, mode="mirror")
    swings = (step > LEAST_SWING) & (follows > MOST_TURNING * power) & (level > np.log(SLOW_S))
    is_within = (np.abs(swing) < HOPELESS) & (swing**2 < MOST_SWING_SD**2 * power)
    return ~kept & swings & is_smooth & is_within


def chances_in_spells(chances: Floats, odds: Floats) -> Floats:
    """Where timing makes fibrillation only likely, the intervals may yet be sinus."""
    is_named = odds > 0
    return np.where(is_named, np.where(odds < SURE_ODDS, UNDECIDED, 1), chances)


def chances_despite_labels(series: Intervals, chances: Floats) -> Floats:
    """A scanner that misses a beat calls the two around it normal, so a label is no proof."""
    from scipy.ndimage import median_filter

    rr_ms = series.rr_ms[series.kept]
    is_far = np.zeros(len(series), dtype=bool)
    if len(rr_ms) >= FEWEST_INTERVALS:
        logs = np.log(rr_ms / median_filter(rr_ms, 11, mode="mirror"))
        is_far[series.kept] = (np.abs(logs) > HOPELESS) & ~vagal_surges(rr_ms)
    return np.maximum(chances, 0.5 * is_far)
