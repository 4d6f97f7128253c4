"""Sort a block's beats into families by shape, and find each one's R peak."""

from dataclasses import dataclass

import numpy as np

from tachogram.arrays import Floats, Integers
from tachogram.signals.ecg.wavelet import (
    STEP_MS,
    commonest_shape,
    fine_transform,
    slid,
    slid_norms,
    unit_rows,
    windows,
)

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


def locate_peaks(samples: Floats, slopes: Floats, at: Integers, polarity: float) -> Peaks:
    """Line the beats up on their family's complex, then take each one's main deflection.

    A family's beats all use the same deflection, and `polarity` favours the one used before:
    hopping between an R and an S of equal size would pass for heart rate variability.
    """
    rows = windows(slopes, at, HALF + MOST_SHIFT, HALF + MOST_SHIFT)
    rows = rows - rows.mean(axis=1, keepdims=True)
    norms, shapes = slid_norms(rows, 2 * HALF + 1), unit_rows(rows[:, MOST_SHIFT:-MOST_SHIFT])
    family, fit, aligned = np.full(len(at), NO_FAMILY), np.zeros(len(at)), at.copy()
    for number in range(FAMILIES):
        if len(free := np.flatnonzero(family == NO_FAMILY)) < (LEAST_MEMBERS if number else 1):
            break
        fits = slid(rows[free], commonest_shape(shapes[free])) / norms[free]
        best = fits.max(axis=1)
        # In noise, a beat that is merely like the first family is still best timed as one of it.
        roughly = (best > 0.6) & (not number)
        alike = best > LEAST_CORRELATION
        if number and alike.sum() < LEAST_MEMBERS:
            break
        family[free[alike]], moved = number, free[alike | roughly]
        aligned[moved] = at[moved] + fits.argmax(axis=1)[alike | roughly] - MOST_SHIFT
        fit[moved] = best[alike | roughly]

    level = fine_transform(samples, aligned, REACH_MS, PEAK_SCALE_MS, order=0)
    ramp = np.linspace(0, 1, level.shape[1], dtype=np.float32)[REACH_MS - MAIN_MS - NEAR_MS - 1 :]
    ramp = ramp[: 2 * (MAIN_MS + NEAR_MS) + 3]
    offset_ms = np.arange(len(ramp)) - len(ramp) // 2
    level = level[:, REACH_MS + offset_ms] - level[:, :1] * (1 - ramp) - level[:, -1:] * ramp
    inside = np.abs(offset_ms) <= MAIN_MS
    peak, guided = (
        (np.abs(level) * inside).argmax(axis=1),
        np.where(fit > 0.6, np.maximum(family, 0), -1),
    )
    for number in range(family.max() + 1):
        if not np.any(family == number):
            continue
        mean = level[family == number].mean(axis=0) * inside
        main = int(np.argmax(np.abs(mean) * np.where(np.sign(mean) == polarity, 1.5, 1)))
        sign, members = float(np.sign(mean[main])), guided == number
        first = max(main - NEAR_MS, 0)
        peak[members] = first + (sign * level[members, first : main + NEAR_MS + 1]).argmax(axis=1)
        polarity = polarity if number else sign
    return Peaks(aligned * STEP_MS + offset_ms[peak] + vertex(level, peak), family, fit, polarity)


def vertex(rows: Floats, at: Integers) -> Floats:
    """How far from `at` the parabola through three points of each row turns."""
    around = np.clip(at[:, None] + np.arange(-1, 2), 0, rows.shape[1] - 1)
    left, middle, right = np.take_along_axis(rows, around, axis=1).astype(float).T
    bend = left - 2 * middle + right
    return np.clip(0.5 * (left - right) / np.where(bend == 0, np.inf, bend), -0.5, 0.5)
