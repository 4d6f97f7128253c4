"""A second opinion on unclear candidates, from a network that sees two seconds on each side.

The first network compares each candidate with the record's own beats, which fails where those are
few, noisy or of several shapes. The second is convolutional and knows many people's complexes. It
costs more, so it is asked only where the first is unsure.
"""

from dataclasses import replace

import numpy as np
from scipy import ndimage

from tachogram.arrays import Flags, Floats, Integers
from tachogram.indexing import nearest
from tachogram.networks.convolutional import FRAME, convolutional_network
from tachogram.signals.conditioning import WORKING_HZ
from tachogram.signals.ecg.detect.candidates import Candidates
from tachogram.signals.wavelet import transform

SCALES_MS, LEVEL_S = (3, 20), 4
# The first network is unsure between these log-odds, and throughout a signal shorter than this.
UNSURE_ODDS, SHORT_S = (-5.0, 3.0), 70
# In frames: around an unsure candidate, what is judged again, and what the network must see.
JUDGED, SEEN = 12, 44
PEAK_FRAMES, LEAST_PEAK_ODDS = 7, -3.0
SAME_COMPLEX = 18  # samples
FIRST_WEIGHT, SECOND_WEIGHT, MOST_FIRST_ODDS = 0.25, 0.9, 8.0
# These squeeze high log-odds to just under those of a sure beat, and keep their order.
UNSURE_BASE, UNSURE_SLOPE = 2.0, 0.08


def context_inputs(samples: Floats) -> Floats:
    """The slope at a fine and a coarse scale, relative to its local size and compressed."""
    slopes = np.array([transform(samples, scale_ms) for scale_ms in SCALES_MS])
    sizes = np.abs(slopes[0]) + np.abs(slopes[1])
    level = ndimage.uniform_filter1d(sizes, LEVEL_S * WORKING_HZ, mode="reflect")
    slopes *= np.array([[0.7], [2.0]], dtype=np.float32) / (np.abs(level) + np.float32(1e-9))
    return np.arcsinh(slopes).T


def with_second_opinion(
    found: Candidates, odds: Floats, samples: Floats
) -> tuple[Candidates, Floats]:
    """The candidates and their log-odds, with the scores of both networks combined."""
    count = len(samples) // FRAME
    frames = np.minimum(found.positions // FRAME, count - 1)
    is_unsure = (odds > UNSURE_ODDS[0]) & (odds < UNSURE_ODDS[1])
    is_unsure |= len(samples) < SHORT_S * WORKING_HZ
    if not is_unsure.any():
        return found, odds
    judged, seen = (_frames_around(frames[is_unsure], by, count) for by in (JUDGED, SEEN))
    logits, peaks, peak_odds = _complexes(samples, seen)
    is_wanted = judged[np.clip(peaks // FRAME, 0, count - 1)]
    peaks, peak_odds = peaks[is_wanted], peak_odds[is_wanted]
    first = np.clip(odds, -MOST_FIRST_ODDS, MOST_FIRST_ODDS)
    second, positions = np.minimum(logits[frames], LEAST_PEAK_ODDS), found.positions.copy()
    # Each complex goes to the nearest candidate, and of two that share one the likelier wins.
    order = np.argsort(peak_odds, kind="stable")
    peaks, owners = peaks[order], nearest(found.positions, peaks[order])
    second[owners] = peak_odds[order]
    # A small complex beside a tall wave has no candidate of its own, and takes that wave's place.
    is_elsewhere = np.abs(found.positions[owners] - peaks) > SAME_COMPLEX
    positions[owners] = np.where(is_elsewhere, peaks, found.positions[owners])
    first[positions != found.positions] = LEAST_PEAK_ODDS
    is_judged = judged[frames]
    is_judged[owners] = True
    both = FIRST_WEIGHT * first + SECOND_WEIGHT * second
    # A beat that only the second network sees is taken, but its signal still counts as noisy.
    both = np.minimum(both, np.maximum(first, UNSURE_BASE + UNSURE_SLOPE * both))
    return replace(found, positions=positions), np.where(is_judged, both, odds)


def _frames_around(frames: Integers, reach: int, count: int) -> Flags:
    changes = np.bincount(np.maximum(frames - reach, 0), minlength=count + 1)
    changes -= np.bincount(np.minimum(frames + reach + 1, count), minlength=count + 1)
    return np.cumsum(changes[:-1]) > 0


def _complexes(samples: Floats, seen: Flags) -> tuple[Floats, Integers, Floats]:
    """Each frame's log-odds, and each peak's sample and log-odds. `seen` frames go end to end."""
    chosen = samples[: len(seen) * FRAME].reshape(-1, FRAME)[seen].ravel()
    own, ahead = convolutional_network("qrs_context").outputs(context_inputs(chosen)).T
    is_peak = (own >= ndimage.maximum_filter1d(own, PEAK_FRAMES)) & (own > LEAST_PEAK_ODDS)
    peaks = FRAME * (np.flatnonzero(seen)[is_peak] + 0.5 + np.clip(ahead[is_peak], -2, 2))
    logits = np.zeros(len(seen))
    logits[seen] = own
    return logits, np.clip(np.rint(peaks).astype(int), 0, len(samples) - 1), own[is_peak]
