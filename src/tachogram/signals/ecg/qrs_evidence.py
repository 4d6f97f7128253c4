"""The log-odds that each candidate is a QRS complex, from its shape and the record's own beats."""

from dataclasses import dataclass

import numpy as np

from tachogram.arrays import Floats, Integers
from tachogram.networks.network import network
from tachogram.signals.ecg.correlation import commonest_shape, slid, slid_norms, unit_rows
from tachogram.signals.ecg.qrs_candidates import Candidates
from tachogram.signals.ecg.rows import median, windows
from tachogram.signals.ecg.wavelet import transform

HALF, SHIFT = 20, 8  # samples
SHARP_MS = 4
SURE_ABOVE_FLOOR, SURE_BEATS, ALIKE = 1.9, 12, 0.85
DISTANCES = np.array([0.01, 0.35, 0.6, 0.85, 1.15, 1.6])  # in cycles
NEAR = np.array([-6, -5, -4, -3, -2, -1, 1, 2, 3, 4, 5, 6])


@dataclass(frozen=True)
class Reference:
    """The two commonest complexes in both bands, their height and their spacing in samples.

    It is kept through noise, which would otherwise pass its own shapes off as the usual ones.
    """

    shapes: Floats
    height: float
    cycle: float
    is_sure: bool


def judged(
    found: Candidates, samples: Floats, earlier: Reference | None
) -> tuple[Floats, Reference | None]:
    """Each candidate's log-odds, and the reference for the next block."""
    if not len(found.positions):
        return np.empty(0), earlier
    features, reference = described(found, samples, earlier)
    return network("qrs").logits(features)[:, 0].astype(float), reference


def described(
    found: Candidates, samples: Floats, earlier: Reference | None
) -> tuple[Floats, Reference]:
    """The network's features, a row for each candidate."""
    at, reach = found.positions, HALF + SHIFT
    bands = (found.band, transform(samples, SHARP_MS) - found.fine)
    rows = np.array([windows(band, at, reach, reach) for band in bands])
    reference = _reference(found, rows[:, :, SHIFT:-SHIFT], earlier)
    columns, every = list(found.features.values()), np.arange(len(at))
    norms = [slid_norms(one, 2 * HALF + 1) for one in rows]
    scores = []
    for family in reference.shapes:
        sizes = np.linalg.norm(family, axis=1) + 1e-12
        fits = [
            slid(r, s / size) / n for r, s, size, n in zip(rows, family, sizes, norms, strict=True)
        ]
        best = (fits[0] + fits[1]).argmax(axis=1)
        for fit, norm, size in zip(fits, norms, sizes, strict=True):
            likeness, ratio = fit[every, best], np.log(norm[every, best] / size)
            columns += [-np.log(1.02 - likeness), ratio, np.abs(ratio)]
        scores.append(columns[-6] + columns[-3] - np.minimum(columns[-4], columns[-1]))
    score = np.maximum(*scores)
    sharp = norms[1][:, SHIFT]
    columns += [np.log(sharp / norms[0][:, SHIFT]), np.log(sharp / median(sharp))]
    size = np.log(found.heights / reference.height)
    columns += [size, size - found.features["above_floor"], np.full(len(at), reference.is_sure)]
    columns += _surroundings(at, score, np.log(sharp), reference.cycle)
    middle = rows[0][:, reach - 24 : reach + 25 : 3] / found.heights[:, None]
    middle *= np.sign(middle[every, np.abs(middle).argmax(axis=1)])[:, None]
    return np.array([*columns, *middle.T], dtype=np.float32).T, reference


def _reference(found: Candidates, rows: Floats, earlier: Reference | None) -> Reference:
    tall = (found.features["below_earlier"] > -0.3) & (found.features["below_later"] > -0.1)
    tall &= found.features["undersize"] >= -0.7
    sure = tall & (found.features["above_floor"] > SURE_ABOVE_FLOOR)
    if sure.sum() < min(SURE_BEATS, max(3, tall.sum() / 2)):
        if earlier and earlier.is_sure:
            return earlier
        sure = tall if tall.any() else found.heights == found.heights.max()
    members = np.flatnonzero(sure)
    shapes = unit_rows(rows[0, members])
    likeness = shapes @ commonest_shape(shapes)
    first = likeness >= min(ALIKE, likeness.max())
    clarity = median(found.features["above_floor"][members[first]])
    is_sure = bool(first.sum() >= min(SURE_BEATS, 0.5 * tall.sum()) and clarity > SURE_ABOVE_FLOOR)
    if earlier and earlier.is_sure and not is_sure:
        return earlier
    second = first
    if np.sum(~first) >= 3:
        rival = ~first & (shapes @ commonest_shape(shapes[~first]) > 0.95)
        second = rival if rival.sum() >= 3 else first
    means = np.stack([rows[:, members[family]].mean(axis=1) for family in (first, second)])
    steps = np.diff(found.positions[members])
    cycle = float(np.clip(median(steps), 60, 500)) if len(steps) else 200.0
    return Reference(means, float(median(found.heights[members[first]])), cycle, is_sure)


def _surroundings(at: Integers, score: Floats, sharp: Floats, cycle: float) -> list[Floats]:
    """The best rivals close by, and the best supporters a cycle away."""
    others = np.arange(len(at)) + NEAR[:, None]
    apart, scores = (
        np.abs(at.take(others, mode="clip") - at) / cycle,
        score.take(others, mode="clip"),
    )
    columns = [np.full(len(at), np.log(cycle)), scores.mean(axis=0)]
    columns.append(sharp - sharp.take(others, mode="clip").max(axis=0))
    # Each neighbour goes to the cell of its distance and side, which keeps the best.
    cells = 2 * DISTANCES.searchsorted(apart) + (NEAR > 0)[:, None]
    best = np.full((2 * len(DISTANCES) + 2, len(at)), -2, dtype=scores.dtype)
    np.maximum.at(best.ravel(), (cells * len(at) + np.arange(len(at))).ravel(), scores.ravel())
    return [*columns, *best[2:-2]]
