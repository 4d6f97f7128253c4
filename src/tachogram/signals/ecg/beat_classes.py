"""The R peak of each beat, and whether the beat is odd in shape or premature."""

from dataclasses import dataclass

import numpy as np
from scipy import ndimage

from tachogram.arrays import Flags, Floats, Integers
from tachogram.signals.ecg.wavelet import (
    STEP_MS,
    commonest_shape,
    fine_transform,
    transform,
    unit_rows,
    windows,
)

SHAPE_SCALE_MS, PEAK_SCALE_MS = 8, 5
HALF, MOST_SHIFT = 25, 10  # samples
LEAST_CORRELATION = 0.85
LEAST_PREMATURITY, MOST_PREMATURITY = 0.13, 0.25


@dataclass(frozen=True)
class Peaks:
    """R peaks in ms from the first sample. `polarity` is the usual beat's main deflection."""

    r_ms: Floats
    usual: Flags
    polarity: float


def locate_peaks(samples: Floats, at: Integers, polarity: float) -> Peaks:
    """Line the beats up on the usual complex, then take each one's main deflection.

    Usual beats all use the same deflection, and `polarity` favours the one used before: hopping
    between an R and an S of equal size would pass for heart rate variability.
    """
    rows = windows(transform(samples, SHAPE_SCALE_MS), at, HALF + MOST_SHIFT, HALF + MOST_SHIFT)
    shapes = unit_rows(np.lib.stride_tricks.sliding_window_view(rows, 2 * HALF + 1, axis=1))
    fit = shapes @ _usual_shape(shapes, at)
    size = rows.std(axis=1)
    usual = fit.max(axis=1) > LEAST_CORRELATION
    if usual.any():
        typical = ndimage.median_filter(size[usual], 9, mode="mirror")
        usual[usual] = np.abs(np.log(size[usual] / typical)) < np.log(2.2)
    at = np.where(usual, at + fit.argmax(axis=1) - MOST_SHIFT, at)

    reach_ms = 130
    level = fine_transform(samples, at, reach_ms, PEAK_SCALE_MS, order=0)
    level -= np.linspace(level[:, 0], level[:, -1], level.shape[1], axis=1)
    offset_ms = np.arange(-reach_ms, reach_ms + 1)
    height = np.abs(level) * (np.abs(offset_ms) <= 70)
    if usual.any():
        mean = level[usual].mean(axis=0) * (np.abs(offset_ms) <= 70)
        main = np.argmax(np.abs(mean) * np.where(np.sign(mean) == polarity, 1.5, 1))
        polarity = float(np.sign(mean[main]))
        near = np.abs(offset_ms - offset_ms[main]) <= 12
        height[usual] = np.where(near, polarity * level[usual], -np.inf)
    peak = height.argmax(axis=1)
    return Peaks(at * STEP_MS + offset_ms[peak] + vertex(level, peak), usual, polarity)


def vertex(rows: Floats, at: Integers) -> Floats:
    """How far from `at` the parabola through three points of each row turns."""
    around = np.clip(at[:, None] + np.arange(-1, 2), 0, rows.shape[1] - 1)
    left, middle, right = np.take_along_axis(rows, around, axis=1).astype(float).T
    bend = left - 2 * middle + right
    return np.clip(0.5 * (left - right) / np.where(bend == 0, np.inf, bend), -0.5, 0.5)


def _usual_shape(shapes: Floats, at: Integers) -> Floats:
    """The commonest complex, unless it comes early and a second common one does not (bigeminy)."""
    first = commonest_shape(shapes[:, MOST_SHIFT])
    belongs = (shapes @ first).max(axis=1) > LEAST_CORRELATION
    if np.mean(~belongs) < 0.25:
        return first
    second = commonest_shape(shapes[~belongs, MOST_SHIFT])
    rivals = ~belongs & ((shapes @ second).max(axis=1) > LEAST_CORRELATION)
    if rivals[1:].sum() < 0.25 * len(at) or not belongs[1:].any():
        return first
    before = np.diff(at)
    early = np.median(before[belongs[1:]]) < 0.87 * np.median(before[rivals[1:]])
    return second if early else first


def premature_beats(r_s: Floats, usual: Flags) -> Flags:
    """Beats that come early by more than the rhythm's own variability accounts for."""
    if len(r_s) < 4:
        return np.zeros(len(r_s), dtype=bool)
    rr_s = np.diff(r_s)
    # An early beat and its pause cancel in pairs, so this is the sinus rate even in bigeminy.
    paired_s = np.append((rr_s[:-1] + rr_s[1:]) / 2, rr_s[-1])
    typical_s = ndimage.median_filter(paired_s, 21, mode="mirror")
    previous_s, next_s = np.insert(rr_s[:-1], 0, typical_s[0]), np.append(rr_s[1:], np.inf)
    # The beat after an ectopic one follows a pause, which says nothing of the sinus rate.
    previous_s = np.where(usual[:-1] & np.roll(usual, 1)[:-1], previous_s, typical_s)
    steps = np.abs(rr_s - previous_s) / typical_s
    allowed = 4 * ndimage.median_filter(steps, 41, mode="mirror")
    allowed = np.clip(allowed, LEAST_PREMATURITY, MOST_PREMATURITY)
    sudden = (rr_s < (1 - allowed) * np.minimum(previous_s, typical_s)) & (next_s > 1.1 * rr_s)
    return np.insert(sudden | (rr_s < 0.65 * typical_s), 0, False)
