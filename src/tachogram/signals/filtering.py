"""FIR filters as matrix products, which are several times faster than SciPy's loops."""

import numpy as np

from tachogram.arrays import Floats
from tachogram.indexing import sliding

OUTPUTS = 16
# OpenBLAS takes products of up to a million steps without copying their matrices first.
SMALL_STEPS, MOST_ROWS = 1_000_000, 600


def fir_matrix(weights: Floats) -> Floats:
    """From a run of samples with margins to `OUTPUTS` of them, for an odd number of weights."""
    return sliding(np.pad(weights, OUTPUTS - 1), OUTPUTS)[:, ::-1].astype(np.float32, order="C")


def filtered(samples: Floats, matrix: Floats, step: int = OUTPUTS) -> Floats:
    """Each `step` samples, with their margins, give a row of outputs. The ends' values go on."""
    margin, count = (len(matrix) - step) // 2, len(samples)
    padded = np.empty(count + -count % step + len(matrix) - step, dtype=np.float32)
    padded[:margin], padded[margin + count :] = samples[0], samples[-1]
    padded[margin : margin + count] = samples
    runs = sliding(padded, len(matrix), step)
    result = np.empty((len(runs), matrix.shape[1]), dtype=np.float32)
    # BLAS cannot take rows that overlap, so every few are taken in turn.
    turns = -(-len(matrix) // step)
    reach = turns * min(max(SMALL_STEPS // matrix.size, 16), MOST_ROWS)
    for first in range(0, len(runs), reach):
        for some in (slice(first + turn, first + reach, turns) for turn in range(turns)):
            np.matmul(runs[some], matrix, out=result[some])
    return result.ravel()[: -(-count * matrix.shape[1] // step)]
