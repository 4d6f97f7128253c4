"""Heart rate turbulence, by the standard of Bauer and others (J Am Coll Cardiol 52:1353, 2008)."""

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from tachogram.arrays import Flags, Floats
from tachogram.errors import require

BEFORE, AFTER, FEWEST = 5, 15, 5


def responses_ms(rr_ms: Floats, is_nn: Flags, is_ventricular: Flags) -> Floats:
    """A row of the 5 intervals before and the 15 after each ventricular beat that can be used.

    `is_ventricular` marks the intervals that end on such a beat. It must be a fifth early, and its
    pause a fifth long. The others must be calm NN intervals.
    """
    at = np.flatnonzero(is_ventricular)
    at = at[(at >= BEFORE) & (at + AFTER + 1 < len(rr_ms))]
    around = at[:, None] + np.r_[-BEFORE:0, 2 : AFTER + 2]
    rows_ms = rr_ms[around]
    usual_ms = rows_ms[:, :BEFORE].mean(axis=1)
    calm = is_nn[around] & (rows_ms >= 300) & (rows_ms <= 2000)
    calm &= np.abs(rows_ms - usual_ms[:, None]) <= 0.2 * usual_ms[:, None]
    steps_ms = np.delete(np.abs(np.diff(rows_ms)), BEFORE - 1, axis=1)
    used = calm.all(axis=1) & (steps_ms <= 200).all(axis=1)
    return rows_ms[used & (rr_ms[at] <= 0.8 * usual_ms) & (rr_ms[at + 1] >= 1.2 * usual_ms)]


def turbulence(rows_ms: Floats) -> tuple[float, float]:
    """The onset in %, and the slope in ms for each beat.

    The onset is the mean change from the two intervals before to the two after. The slope is the
    steepest regression over five intervals of the mean response.
    """
    require(len(rows_ms), FEWEST, "isolated ventricular beats")
    before_ms, after_ms = (rows_ms[:, k : k + 2].sum(axis=1) for k in (BEFORE - 2, BEFORE))
    slopes_ms = sliding_window_view(rows_ms[:, BEFORE:].mean(axis=0), 5) @ np.arange(-2, 3) / 10
    return float(100 * np.mean(after_ms / before_ms - 1)), float(slopes_ms.max())
