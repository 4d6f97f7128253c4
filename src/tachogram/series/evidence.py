"""What is known of each interval besides its length: its rhythm, and how doubtful it is."""

from dataclasses import dataclass

import numpy as np

from tachogram.arrays import Flags, Floats, Integers
from tachogram.networks.network import network, sigmoid
from tachogram.series.artefacts import vagal_surges
from tachogram.series.fibrillation import fibrillation_odds
from tachogram.series.intervals import Intervals, Reason
from tachogram.series.rhythm import Rhythm, rhythm_by_odds
from tachogram.series.timing import log_intervals, timing_features

# A short run of sinus beats can look like anything.
FEWEST_INTERVALS = 24
# As log ratios: the step that puts a beat to the network, and a distance that no sinus beat has.
NOTABLE_STEP, HOPELESS = 0.04, 0.4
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
    present = np.flatnonzero((series.reasons != Reason.GAP) & (series.ticks > 0))
    if len(present) < FEWEST_INTERVALS:
        return np.full(len(series), Rhythm.UNKNOWN)
    odds = fibrillation_odds(series.rr_ms[present] / 1000)
    return rhythm_by_odds(np.interp(np.arange(len(series)), present, odds))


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
    return np.where(is_mishap | is_far, 1, chances)


def chances_despite_labels(series: Intervals, chances: Floats) -> Floats:
    """A scanner that misses a beat calls the two around it normal, so a label is no proof."""
    from scipy.ndimage import median_filter

    rr_ms = series.rr_ms[series.kept]
    is_far = np.zeros(len(series), dtype=bool)
    if len(rr_ms) >= FEWEST_INTERVALS:
        logs = np.log(rr_ms / median_filter(rr_ms, 11, mode="mirror"))
        is_far[series.kept] = (np.abs(logs) > HOPELESS) & ~vagal_surges(rr_ms)
    return np.maximum(chances, 0.5 * is_far)
