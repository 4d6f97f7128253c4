"""Two-class discriminants of one variable."""

from typing import Any

import numpy as np

from tachogram.arrays import Flags, Floats


def _scatter(values: Floats) -> float:
    return float(np.sum((values - values.mean()) ** 2))


def fisher_criterion(first: Floats, second: Floats) -> float:
    """The squared distance of the means over the sum of the scatters (not of the variances)."""
    return float((first.mean() - second.mean()) ** 2 / (_scatter(first) + _scatter(second)))


def pooled_sd(first: Floats, second: Floats) -> float:
    """The unbiased pooled variance's square root."""
    return float(np.sqrt((_scatter(first) + _scatter(second)) / (len(first) + len(second) - 2)))


def bayes_threshold(first: Floats, second: Floats) -> float:
    """Where two normal densities of pooled variance cross, weighted by the groups' sizes."""
    shift = pooled_sd(first, second) ** 2 * np.log(len(first) / len(second))
    return float((first.mean() + second.mean()) / 2 - shift / (first.mean() - second.mean()))


def equal_distance_threshold(first: Floats, second: Floats) -> Any:
    """The point that lies equally many standard deviations from both means, along the last axis."""
    one, two = (values.std(axis=-1, ddof=1) for values in (first, second))
    return (first.mean(axis=-1) * two + second.mean(axis=-1) * one) / (one + two)


def leave_one_out_calls(first: Floats, second: Floats) -> tuple[Flags, Flags]:
    """Whether each value is called a member of `second` by a threshold fitted without it."""

    def call(value: float, one: Floats, two: Floats) -> bool:
        return bool((value - bayes_threshold(one, two)) * (two.mean() - one.mean()) > 0)

    return (
        np.array([call(value, np.delete(first, i), second) for i, value in enumerate(first)]),
        np.array([call(value, first, np.delete(second, i)) for i, value in enumerate(second)]),
    )
