"""The shape of the histogram of NN intervals."""

import numpy as np

from tachogram.arrays import Floats
from tachogram.indices.requirements import require

BIN_MS = 1000 / 128


def triangular_index(nn_ms: Floats) -> float:
    """The number of intervals over the height of their histogram, in bins of 1/128 s from zero.

    Task Force, Circulation 93:1043, 1996.

    >>> triangular_index(np.repeat([800.0, 820, 840], [10, 20, 10]))
    2.0
    """
    require(len(nn_ms), 20, "NN intervals")
    # Intervals sampled at 128 Hz lie on the edges, where rounding in a file must not scatter them.
    _, counts = np.unique(np.floor(nn_ms / BIN_MS + 1e-3), return_counts=True)
    return len(nn_ms) / int(counts.max())
