"""The ROC curve, and the area under it with a bootstrap interval."""

import numpy as np

from tachogram.arrays import Floats, Integers


def auc(low: Floats, high: Floats) -> float:
    """The chance that a value of `high` exceeds one of `low`, with ties counting half.

    >>> auc(np.array([1.0, 2, 3]), np.array([3.0, 4]))
    0.9166666666666666
    """
    ordered = np.sort(low)
    below = ordered.searchsorted(high, "left") + ordered.searchsorted(high, "right")
    return float(below.sum() / (2 * len(low) * len(high)))


def bootstrap_weights(size: int, count: int, rng: np.random.Generator) -> Integers:
    """How often each subject is drawn in each of `count` resamples."""
    drawn = rng.integers(0, size, (count, size)) + size * np.arange(count)[:, None]
    return np.bincount(drawn.ravel(), minlength=count * size).reshape(count, size)


def resampled_aucs(low: Floats, high: Floats, weights: tuple[Integers, Integers]) -> Floats:
    """The AUC of each resample. Two indices given the same weights can be compared in pairs."""
    order = np.argsort(low)
    running = np.pad(np.cumsum(weights[0][:, order], axis=1), ((0, 0), (1, 0)))
    below = sum(running[:, low[order].searchsorted(high, side)] for side in ("left", "right"))
    return (below * weights[1]).sum(axis=1) / (2 * weights[0].sum(axis=1) * weights[1].sum(axis=1))


def auc_with_interval(
    low: Floats, high: Floats, count: int, rng: np.random.Generator
) -> dict[str, float]:
    """The AUC and its 95 % percentile interval, resampling each group on its own."""
    weights = (bootstrap_weights(len(low), count, rng), bootstrap_weights(len(high), count, rng))
    limits = np.percentile(resampled_aucs(low, high, weights), [2.5, 97.5])
    return {"auc": auc(low, high), "auc_low": float(limits[0]), "auc_high": float(limits[1])}


def roc_curve(low: Floats, high: Floats) -> tuple[Floats, Floats]:
    """The false- and true-positive rates as the threshold falls, with `high` as positive."""
    thresholds = np.unique(np.concatenate([low, high]))[::-1]
    false, true = (1 - np.sort(v).searchsorted(thresholds) / len(v) for v in (low, high))
    return np.append(0, false), np.append(0, true)
