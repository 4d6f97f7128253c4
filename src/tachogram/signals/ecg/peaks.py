"""Sort a block's beats into families by shape, and find each one's R peak."""

from dataclasses import dataclass
from functools import cache

import numpy as np

from tachogram.arrays import Floats, Integers
from tachogram.signals.ecg.correlation import commonest_shape, slid, slid_norms, unit_rows
from tachogram.signals.ecg.rows import pick, row_means, windows
from tachogram.signals.ecg.wavelet import STEP_MS, fine_rows, fine_weights

PEAK_SCALE_MS = 5
HALF, MOST_SHIFT = 25, 10  # samples
LEAST_CORRELATION, FAMILIES, LEAST_MEMBERS = 0.85, 3, 3
NO_FAMILY = -1
REACH_MS, MAIN_MS, NEAR_MS = 130, 70, 12


@dataclass(frozen=True)
class Peaks:
    """R peaks in ms from the first sample, each one's family, and how well it fits that.

    `polarity` is the first family's main deflection.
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


def locate_peaks(samples: Floats, slopes: Floats, at: Integers, polarity: float) -> Peaks:
    """Line the beats up on their family's complex, then take each one's main deflection.

    A family's beats all use the same deflection, and `polarity` favours the one used before:
    hopping between an R and an S of equal size would pass for heart rate variability.
    """
    rows = windows(slopes, at, HALF + MOST_SHIFT, HALF + MOST_SHIFT)
    rows = rows - row_means(rows)[:, None]
    norms, shapes = slid_norms(rows, 2 * HALF + 1), unit_rows(rows[:, MOST_SHIFT:-MOST_SHIFT])
    family, fit, aligned = np.full(len(at), NO_FAMILY), np.zeros(len(at)), at.copy()
    for number in range(FAMILIES):
        if len(free := np.flatnonzero(family == NO_FAMILY)) < (LEAST_MEMBERS if number else 1):
            break
        fits = slid(rows[free], commonest_shape(shapes[free])) / norms[free]
        best = pick(fits, shifts := fits.argmax(axis=1))
        # In noise, a beat that is merely like the first family is still best timed as one of it.
        roughly = (best > 0.6) & (not number)
        alike = best > LEAST_CORRELATION
        if number and alike.sum() < LEAST_MEMBERS:
            break
        family[free[alike]], moved = number, free[alike | roughly]
        aligned[moved] = at[moved] + shifts[alike | roughly] - MOST_SHIFT
        fit[moved] = best[alike | roughly]

    level = fine_rows(samples, aligned, REACH_MS, PEAK_SCALE_MS) @ _levelling()
    offset_ms = np.arange(level.shape[1]) - level.shape[1] // 2
    inside = np.abs(offset_ms) <= MAIN_MS
    peak, guided = (
        (np.abs(level) * inside).argmax(axis=1),
        np.where(fit > 0.6, np.maximum(family, 0), -1),
    )
    for number in range(family.max() + 1):
        if not np.any(family == number):
            continue
        mean = (family == number).astype(np.float32) @ level * inside
        main = int(np.argmax(np.abs(mean) * np.where(np.sign(mean) == polarity, 1.5, 1)))
        sign, members = float(np.sign(mean[main])), guided == number
        first = max(main - NEAR_MS, 0)
        peak[members] = first + (sign * level[members, first : main + NEAR_MS + 1]).argmax(axis=1)
        polarity = polarity if number else sign
    return Peaks(aligned * STEP_MS + offset_ms[peak] + vertex(level, peak), family, fit, polarity)


def vertex(rows: Floats, at: Integers) -> Floats:
    """How far from `at` the parabola through three points of each row turns."""
    left, middle, right = (pick(rows, at + by).astype(float) for by in (-1, 0, 1))
    bend = left - 2 * middle + right
    return np.clip(0.5 * (left - right) / np.where(bend == 0, np.inf, bend), -0.5, 0.5)
