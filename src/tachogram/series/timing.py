"""How each beat's timing stands out from the rhythm around it, as features for a network."""

import numpy as np

from tachogram.arrays import Floats

LONGEST_S, SHORTEST_S = 3.0, 0.15


def shifted(values: Floats, by: int) -> Floats:
    """The value `by` places later, and the last one beyond the ends."""
    return values.take(np.arange(len(values)) + by, axis=0, mode="clip")


def log_intervals(rr_s: Floats) -> Floats:
    """The logarithm of the interval before each beat. NaN and the first beat get the usual one."""
    known = np.isfinite(rr_s) & (rr_s < 2 * LONGEST_S)
    usual_s = np.median(rr_s[known]) if known.any() else 1.0
    filled_s = np.concatenate([[usual_s], np.where(known, rr_s, usual_s)])
    return np.log(np.clip(filled_s, SHORTEST_S, LONGEST_S)).astype(np.float32)


def timing_features(before: Floats) -> Floats:
    """A row for each beat. The first column is how late it comes, as a log ratio."""
    from scipy.ndimage import rank_filter, uniform_filter1d

    def running(values: Floats, count: int, share: float = 0.5) -> Floats:
        count = min(count, len(values) - 1 + len(values) % 2)
        return rank_filter(values, int(share * (count - 1) + 0.5), count, mode="mirror")

    # An early beat and its pause cancel in pairs, so this is the sinus rate even in bigeminy.
    paired = np.logaddexp(before, shifted(before, 1)) - np.float32(np.log(2))
    near, wide, five = running(paired, 11), running(paired, 41), running(before, 5)
    steps = before - shifted(before, -1)
    sizes = np.abs(steps)
    spreads = [running(sizes, 21), *(running(sizes, 151, share) for share in (0.25, 0.5, 0.85))]
    scale = spreads[2] + 0.008
    lates = [shifted(before, by) - near for by in (0, -3, -2, -1, 1, 2, 3)]
    lates += [before - level for level in (wide, running(paired, 201), running(before, 41, 0.8))]
    lates += [before - shifted(five, -3), before - shifted(five, 4), paired - shifted(five, -3)]
    columns = [lates[0], *(np.arcsinh(late / 0.05) for late in lates)]
    columns += [
        np.arcsinh(shifted(steps, by) / unit) for by in range(-2, 4) for unit in (0.05, scale)
    ]
    columns += [np.arcsinh(lates[0] / scale), wide, *(np.log(one + 0.005) for one in spreads)]
    # Breathing moves the intervals smoothly and lengthens them fastest. Ectopy does the opposite.
    bounded = np.tanh(steps / (2 * scale))
    for habit in (bounded * shifted(bounded, 1), bounded * shifted(bounded, 2), np.sign(steps)):
        columns.append(uniform_filter1d(habit, 61, mode="mirror"))
    return np.column_stack(columns)
