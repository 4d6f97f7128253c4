"""A beat series on an even grid.

The cubics equal SciPy's. On an even grid they need no search, which makes them about three times
faster, and they spare the command the import of `scipy.interpolate`.
"""

import numpy as np

from tachogram.arrays import Floats
from tachogram.errors import require

# A gap of days holds nothing to measure, and resampling all of it could fill the memory.
LONGEST_GAP_S = 600


def without_long_gaps(time_s: Floats) -> Floats:
    """The times, with each gap cut to `LONGEST_GAP_S`."""
    return time_s - np.cumsum(np.maximum(np.diff(time_s, prepend=0) - LONGEST_GAP_S, 0))


def resample(time_s: Floats, nn_ms: Floats, rate_hz: float, method: str = "pchip") -> Floats:
    """The series on an even grid from its first time: `linear`, or one of three cubics.

    A natural `spline` overshoots in gaps. `pchip` does not, but flattens fast waves and so loses
    HF power. A `bridged_spline` crosses gaps in straight lines, and does neither.
    """
    require(len(nn_ms), 4, "NN intervals")
    if method == "bridged_spline":
        time_s, nn_ms = _with_bridges(time_s, nn_ms)
    knots = (time_s - time_s[0]) * rate_hz
    grid = np.arange(int(knots[-1] + 1e-9) + 1, dtype=float)
    if method == "linear":
        return np.interp(grid, knots, nn_ms)
    steps = np.diff(knots)
    secants = np.diff(nn_ms) / steps
    slopes = (_pchip_slopes if method == "pchip" else _spline_slopes)(steps, secants)
    bend = (slopes[:-1] + slopes[1:] - 2 * secants) / steps
    counts = np.diff(np.ceil(knots[:-1]).astype(np.intp), append=len(grid))
    piece = np.repeat(np.arange(len(steps)), counts)
    grid -= knots.take(piece)
    even_ms = (bend / steps).take(piece)
    for coefficients in ((secants - slopes[:-1]) / steps - bend, slopes, nn_ms):
        even_ms *= grid
        even_ms += coefficients.take(piece)
    return even_ms


def _pchip_slopes(steps: Floats, secants: Floats) -> Floats:
    """Weighted harmonic means, and zero at a turn (Fritsch and Butland, 1984)."""
    before, after = secants[:-1], secants[1:]
    first, second = 2 * steps[1:] + steps[:-1], steps[1:] + 2 * steps[:-1]
    slopes, product = np.zeros(len(steps) + 1), before * after
    np.divide(
        (first + second) * product, first * after + second * before, slopes[1:-1], where=product > 0
    )
    for end, inner in ((0, 1), (-1, -2)):
        own, other = secants[end], secants[inner]
        slope = own + (own - other) * steps[end] / (steps[end] + steps[inner])
        if slope * own > 0:
            slopes[end] = 3 * own if own * other <= 0 and abs(slope) > 3 * abs(own) else slope
    return slopes


def _spline_slopes(steps: Floats, secants: Floats) -> Floats:
    from scipy.linalg.lapack import dptsv

    def both_sides(values: Floats) -> Floats:
        return np.append(values, 0) + np.append(0, values)

    return dptsv(2 * both_sides(1 / steps), 1 / steps, 3 * both_sides(secants / steps))[2]


def _with_bridges(time_s: Floats, nn_ms: Floats) -> tuple[Floats, Floats]:
    """Add points on a straight line across each gap, about a beat apart."""
    steps_s = np.diff(time_s)
    beats = np.rint(steps_s / np.median(steps_s)).astype(int)
    beats[beats < 3] = 1
    if beats.max() == 1:
        return time_s, nn_ms
    numbers = np.concatenate([[0], np.cumsum(beats)])
    filled_s = np.interp(np.arange(numbers[-1] + 1), numbers, time_s)
    return filled_s, np.interp(filled_s, time_s, nn_ms)
