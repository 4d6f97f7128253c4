"""When a camera took its frames, which it drops now and then and may stamp late."""

import numpy as np

from tachogram.arrays import Floats, Integers
from tachogram.series.lost_time import least_ahead

# No ECG is this slow, and a pulse wave is smooth enough to be bridged over a few frames.
RATE_RANGE_HZ, BRIDGED_S = (19, 79), 0.2
WIDTHS = (5, 15, 31, 61)  # frames
# A wider mean may move the stamps by this many times their scatter, and by this much at most.
SCATTERS, MOST_SHIFT_S = 1.2, 0.02


def frame_times(stamps_s: Floats) -> tuple[float, Floats, Integers] | None:
    """The frame rate, each frame's time, and before which ones too many are missing to bridge.

    None where the samples keep to an even rate between any long gaps, or come in batches.
    """
    steps_s = np.diff(stamps_s)
    if len(steps_s) < 50 or steps_s.min() < 0:
        return None
    step_s = float(np.median(stamps_s[12:] - stamps_s[:-12])) / 12
    if not RATE_RANGE_HZ[0] * step_s < 1 < RATE_RANGE_HZ[1] * step_s:
        return None
    if abs(np.median(steps_s) / step_s - 1) > 0.3 or np.mean(steps_s < 0.2 * step_s) > 0.3:
        return None
    is_gap, frames = steps_s > BRIDGED_S, steps_s / step_s
    # Late stamps alone leave the least delay where it was, and a dropped frame raises it for good.
    delays_s = np.cumsum(np.where(is_gap, 0, steps_s - steps_s[~is_gap].mean()))
    if np.ptp(least_ahead(delays_s, 16)[:-16]) < 0.6 * step_s:
        return None
    at = np.flatnonzero(is_gap) + 1
    if np.mean(np.abs(frames - np.rint(frames)) < 0.1) < 0.9:
        stamps_s = np.concatenate([_smoothed(run_s) for run_s in np.split(stamps_s, at)])
    return 1 / step_s, stamps_s, at


def _smoothed(stamps_s: Floats) -> Floats:
    """Stamps that scatter are those of the frames' arrival, and the frames themselves were even.

    The widest mean is taken that removes only scatter, and no real change of the frame rate.
    """
    if len(stamps_s) <= WIDTHS[0]:
        return stamps_s
    narrow_s = _running_mean(stamps_s, WIDTHS[0])
    most_s = min(SCATTERS * np.std(stamps_s - narrow_s), MOST_SHIFT_S)
    for width in (width for width in WIDTHS[:0:-1] if width < len(stamps_s)):
        if np.std((wide_s := _running_mean(stamps_s, width)) - narrow_s) < most_s:
            return wide_s
    return narrow_s


def _running_mean(stamps_s: Floats, width: int) -> Floats:
    padded_s = np.pad(stamps_s, width // 2, mode="reflect", reflect_type="odd")
    return np.convolve(padded_s, np.ones(width) / width, "valid")
