"""Where a live signal holds no beats: noise, another kind of signal, or ventricular flutter."""

import numpy as np
from scipy import ndimage

from tachogram.arrays import Flags, Floats, Integers
from tachogram.signals.ecg.wavelet import transform, unit_rows, windows
from tachogram.signals.stretches import Stretch, overlaps, runs

NEIGHBOURS = 9
# Below these medians over neighbouring detections, they are noise. Each lies between what noise,
# EEG and respiration give and what the noisiest tuning records do.
LEAST_ABOVE_FLOOR, LEAST_ODDS, SURE_ODDS, LEAST_REPETITION = 1.15, 3.0, 5.0, 0.7
# A pulse wave is blunter than any QRS complex, and like a square wave it has one-sided edges.
LEAST_SHARPNESS, MOST_ONE_SIDED = -1.45, 0.8
# Next to a rejected stretch, a detection must stand out this much on its own.
CLEAR_ABOVE_FLOOR = 1.6
STEADY_STEP, STEADY_ABOVE_FLOOR, STEADY_SHARPNESS = 0.1, 0.9, -0.4
CHANCE_REPETITION = 0.5
SILENT_S = 3.0


def are_heartbeats(
    samples: Floats, at: Integers, odds: Floats, above_floor: Floats, sharpness: Floats
) -> Flags:
    """Which detections lie among others that stand out, and repeat, as QRS complexes do."""
    rows = windows(transform(samples, 6), at, 36, 36)
    middle = rows[:, 11:-11]
    one_sided = np.abs(middle.sum(axis=1)) / (np.abs(middle).sum(axis=1) + 1e-20)
    if np.median(sharpness) < LEAST_SHARPNESS or np.median(one_sided) > MOST_ONE_SIDED:
        return np.zeros(len(at), dtype=bool)
    shapes = [unit_rows(rows[:, shift : shift + 71]) for shift in range(3)]
    repetition = np.maximum.reduce(
        [
            np.einsum("ij,ij->i", shape, np.roll(shapes[1], step, axis=0))
            for step in (-2, -1, 1, 2)
            for shape in shapes
        ]
    )
    faint, unlike = above_floor < CLEAR_ABOVE_FLOOR, repetition < CHANCE_REPETITION
    odds, above_floor, repetition = (
        ndimage.median_filter(values, NEIGHBOURS, mode="mirror")
        for values in (odds, above_floor, repetition)
    )
    repeats = (odds > LEAST_ODDS) & (repetition > LEAST_REPETITION)
    # In a fast, wide rhythm no baseline is left to stand out from, but the beats are all alike.
    least = np.where(repetition > 0.97, 0.6, 1) * LEAST_ABOVE_FLOOR
    bad = (above_floor <= least) | ~(repeats | (odds > SURE_ODDS))
    # Noise has no rhythm, so a steady one vouches for beats that barely stand out of it.
    steps = np.pad(np.abs(np.diff(np.log(np.diff(at)))), 1, mode="edge")
    near, far = (ndimage.median_filter(steps, n, mode="mirror") for n in (5, 2 * NEIGHBOURS - 1))
    steady = (far < STEADY_STEP) & (near < 2 * STEADY_STEP)
    # Flutter is steady too, but blunt.
    blunt = ndimage.median_filter(sharpness, NEIGHBOURS, mode="mirror") < STEADY_SHARPNESS
    steady &= (above_floor > STEADY_ABOVE_FLOOR) & ~blunt
    bad &= ~steady
    off_beat = ~steady | (steps > 2 * STEADY_STEP) | unlike
    bad = ndimage.binary_dilation(bad, iterations=NEIGHBOURS // 2, mask=bad | (faint & off_beat))
    return ~ndimage.binary_propagation(bad, mask=bad | (faint & blunt))


def noisy_stretches(time_s: Floats, good: Flags, start_s: float, end_s: float) -> list[Stretch]:
    """From just after the last good beat to just before the next, around each run of bad ones."""
    bounds_s = np.concatenate([[start_s - 0.15], time_s, [end_s + 0.15]])
    return [
        Stretch(float(bounds_s[first] + 0.15), float(bounds_s[stop + 1] - 0.15), "no ECG")
        for first, stop in zip(*runs(~good), strict=True)
    ]


def silent_stretches(r_s: Floats, total_s: float, known: list[Stretch]) -> list[Stretch]:
    """Long stretches without a beat that have no other explanation: a pause, or a loose lead."""
    bounds_s = np.concatenate([[-0.6], r_s, [total_s + 0.3]])
    start_s, end_s = bounds_s[:-1] + 0.6, bounds_s[1:] - 0.3
    silent = (end_s - start_s > SILENT_S) & ~overlaps(start_s, end_s, known)
    return [Stretch(float(start_s[i]), float(end_s[i]), "no beats") for i in np.flatnonzero(silent)]
