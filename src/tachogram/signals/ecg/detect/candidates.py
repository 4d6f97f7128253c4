"""Every burst of steep slopes that might be a QRS complex, and the evidence that it is one."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy import ndimage

from tachogram.arrays import Floats, Integers
from tachogram.indexing import nearest
from tachogram.signals.blocks import spans_of, spread
from tachogram.signals.conditioning import WORKING_HZ
from tachogram.signals.rows import median, pick, windows
from tachogram.signals.wavelet import STEP_MS, transform

FINE_MS, COARSE_MS, ENVELOPE_MS = 8, 28, 22
APART_MS, WIDE_MS = 100, 140
# Two seconds hold a beat even at 30 a minute.
LEVEL_BLOCK_S, LEVEL_BLOCKS = 2, 7


@dataclass(frozen=True)
class Candidates:
    """Peaks of the slope's envelope. `features` are ratios, and so free of unit and polarity.

    `fine` is the whole signal's slope, and `band` that less its slow part.
    """

    positions: Integers
    heights: Floats
    features: dict[str, Floats]
    fine: Floats
    band: Floats
    blocks: list[slice]


def find_candidates(samples: Floats, edges: Sequence[int] = ()) -> Candidates:
    """The candidates of some minutes of conditioned ECG, whose blocks meet at `edges`."""
    fine, coarse = transform(samples, FINE_MS), transform(samples, COARSE_MS)
    # Taking the coarse scale away leaves little of P, T and the baseline.
    band = fine - coarse
    envelope = np.sqrt(transform(band * band, ENVELOPE_MS, order=0)) + np.float32(1e-9)
    inner = envelope[1:-1]
    at = np.flatnonzero((inner > envelope[:-2]) & (inner >= envelope[2:])) + 1
    reach = APART_MS // STEP_MS
    around = windows(envelope, at, reach, reach)
    at = at[around[:, reach] >= pick(around, around.argmax(axis=1))]
    level = _level(envelope, at, edges)
    at, level = at[envelope[at] > 0.04 * level], level[envelope[at] > 0.04 * level]
    heights = envelope[at]
    if len(at) < 2:
        return Candidates(at[:0], heights[:0], {}, fine, band, [])

    def nearby(start_ms: int, end_ms: int) -> Floats:
        offsets = np.arange(start_ms, end_ms, 3 * STEP_MS) // STEP_MS
        return envelope.take(at + offsets[:, None], mode="clip")

    around = np.sort(windows(envelope, at, 150, 149)[:, ::3])
    swings = np.ptp(windows(coarse, at, 18, 18).T.copy(), axis=0) + 1e-9
    sharpness = np.log(heights / swings)
    strong, blocks = heights > 0.5 * level, spans_of(at, edges)
    for block in blocks:
        strong[block.start + heights[block].argmax()] |= not strong[block].any()

    def usual(values: Floats) -> Floats:
        return spread([median(values[block][strong[block]]) for block in blocks], blocks)

    size = np.log(heights / level)
    features = {
        "undersize": np.minimum(size, -0.7),
        "oversize": np.clip(size, 0.2, 2),
        "swing": np.clip(np.log(swings / usual(swings)), -3, 1),
        "above_earlier": np.minimum(np.log(heights / nearby(-200, -60).min(axis=0)), 3),
        "above_later": np.minimum(np.log(heights / nearby(60, 200).min(axis=0)), 3),
        "above_floor": np.minimum(np.log(heights / around[:, around.shape[1] // 4]), 3),
        "below_earlier": np.minimum(np.log(heights / nearby(-420, -100).max(axis=0)), 0.3),
        "below_later": np.minimum(np.log(heights / nearby(100, 300).max(axis=0)), 0.3),
        "bluntness": np.clip(usual(sharpness) - sharpness, 0, 2),
        "sharpness": np.clip(sharpness, -2.5, 0.5),
    }
    return Candidates(at, heights, features, fine, band, blocks)


def steepest_near(found: Candidates, at: Integers) -> Integers:
    """The tallest candidate within a wide complex's reach of each position, or else the nearest."""
    around = nearest(found.positions, at) + np.array([[0], [-1], [1]])
    around = around.clip(0, len(found.positions) - 1)
    is_near = np.abs(found.positions[around] - at) <= WIDE_MS // STEP_MS
    return around[(found.heights[around] * is_near).argmax(axis=0), np.arange(len(at))]


def _level(envelope: Floats, at: Integers, edges: Sequence[int]) -> Floats:
    """The height of a QRS complex around each position."""
    block = LEVEL_BLOCK_S * WORKING_HZ
    starts = np.arange(0, max(len(envelope) - block // 2, 1), block)
    tallest = np.maximum.reduceat(envelope, starts)
    level = ndimage.median_filter(tallest, LEVEL_BLOCKS, mode="mirror")
    # In a long pause the tallest waves are P waves or noise, and must not set the scale.
    spans = spans_of(starts, edges)
    usual = [np.sort(own := tallest[span])[len(own) * 3 // 5] for span in spans]
    level = np.maximum(level, 0.2 * spread(usual, spans))
    return np.interp(at, starts + block / 2, level)
