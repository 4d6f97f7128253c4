"""Sort each block's beats into families by shape, and find each one's R peak."""

from dataclasses import dataclass
from functools import cache

import numpy as np

from tachogram.arrays import Floats, Integers
from tachogram.signals.blocks import spread
from tachogram.signals.correlation import commonest_shape, slid, slid_norms, unit_rows
from tachogram.signals.rows import row_means, vertex, windows
from tachogram.signals.wavelet import STEP_MS, fine_rows, fine_weights

PEAK_SCALE_MS = 5
HALF, MOST_SHIFT = 25, 10  # samples
LEAST_CORRELATION, FAMILIES, LEAST_MEMBERS = 0.85, 3, 3
NO_FAMILY = -1
REACH_MS, MAIN_MS, NEAR_MS, BEND_MS = 130, 70, 12, 16


@dataclass(frozen=True)
class Peaks:
    """R peaks in ms from the first sample, each one's family, and how well it fits that.

    Each block has families of its own. `polarity` is the main deflection of the last block's first.
    """

    r_ms: Floats
    family: Integers
    fit: Floats
    polarity: float


@cache
def _levelling() -> Floats:
    """From samples to the smoothed complex at 1 kHz, less the line between its far ends."""
    weights = fine_weights(REACH_MS, PEAK_SCALE_MS, 0)
    near = REACH_MS + np.arange(-MAIN_MS - NEAR_MS - 1, MAIN_MS + NEAR_MS + 2)
    ramp = (near / (2 * REACH_MS)).astype(np.float32)
    return weights[:, near] - weights[:, :1] * (1 - ramp) - weights[:, -1:] * ramp


def locate_peaks(
    samples: Floats, slopes: Floats, at: Integers, blocks: list[slice], polarity: float
) -> Peaks:
    """Line the beats up on their family's complex, then take each one's main deflection.

    A family's beats all use the same deflection, and `polarity` favours the one used before:
    hopping between an R and an S of equal size would pass for heart rate variability.
    """
    rows = windows(slopes, at, HALF + MOST_SHIFT, HALF + MOST_SHIFT)
    rows = rows - row_means(rows)[:, None]
    norms, shapes = slid_norms(rows, 2 * HALF + 1), unit_rows(rows[:, MOST_SHIFT:-MOST_SHIFT])
    parts = (_families(rows[block], norms[block], shapes[block]) for block in blocks)
    family, fit, shifts = map(np.concatenate, zip(*parts, strict=True))
    level = fine_rows(samples, at + shifts, REACH_MS, PEAK_SCALE_MS) @ _levelling()
    inside = slice(NEAR_MS + 1, -NEAR_MS - 1)
    firsts = spread(FAMILIES * np.arange(len(blocks)), blocks)
    guided = np.where(fit > 0.6, firsts + np.maximum(family, 0), NO_FAMILY)
    family = np.where(family == NO_FAMILY, NO_FAMILY, firsts + family)
    numbers = np.arange(FAMILIES * len(blocks))
    means = (family == numbers[:, None]).astype(np.float32) @ level[:, inside]
    mains, signs = np.zeros(len(numbers) + 1, dtype=int), np.zeros(len(numbers) + 1, np.float32)
    for number in means.any(axis=1).nonzero()[0].tolist():
        mean = means[number]
        mains[number], signs[number] = _main_deflection(mean, polarity)
        polarity = polarity if number % FAMILIES else float(signs[number])
    first, sign = mains[guided] + 1, signs[guided]
    near = windows(level.ravel(), level.shape[1] * np.arange(len(at)) + first, 0, 2 * NEAR_MS)
    peak = first + (sign[:, None] * near).argmax(axis=1)
    peak[sign == 0] = inside.start + np.abs(level[sign == 0, inside]).argmax(axis=1)
    r_ms = (at + shifts) * STEP_MS + peak - level.shape[1] // 2 + vertex(level, peak)
    return Peaks(r_ms, family, fit, polarity)


def _main_deflection(mean: Floats, polarity: float) -> tuple[int, int]:
    """Its place and its sign. At the ends, a tall P or T wave may stand higher than the complex."""
    main = int((np.abs(mean) + 0.5 * np.maximum(polarity * mean, 0)).argmax())
    if main in (0, len(mean) - 1):
        bends = 2 * mean[BEND_MS:-BEND_MS] - mean[: -2 * BEND_MS] - mean[2 * BEND_MS :]
        main = int((np.abs(bends) + 0.5 * np.maximum(polarity * bends, 0)).argmax())
        return main + BEND_MS, 1 if bends[main] > 0 else -1
    return main, 1 if mean[main] > 0 else -1


def _families(rows: Floats, norms: Floats, shapes: Floats) -> tuple[Integers, Floats, Integers]:
    """Each beat's family, its correlation with that one's complex, and the shift that gives it."""
    family, fit = np.full(len(rows), NO_FAMILY), np.zeros(len(rows))
    shifts, free = np.zeros(len(rows), dtype=int), np.arange(len(rows))
    for number in range(FAMILIES):
        fits = slid(rows, commonest_shape(shapes)) / norms
        best = fits[np.arange(len(fits)), places := fits.argmax(axis=1)]
        alike = best > LEAST_CORRELATION
        if number and np.count_nonzero(alike) < LEAST_MEMBERS:
            break
        # In noise, a beat that is merely like the first family is still best timed as one of it.
        moved = alike if number else best > 0.6
        family[free[alike]] = number
        shifts[free[moved]], fit[free[moved]] = places[moved] - MOST_SHIFT, best[moved]
        if len(free := free[rest := ~alike]) < LEAST_MEMBERS:
            break
        rows, norms, shapes = rows[rest], norms[rest], shapes[rest]
    return family, fit, shifts
