"""How alike the rows of beats are, as they lie and at each shift."""

import numpy as np

from tachogram.arrays import Floats
from tachogram.signals.ecg.rows import row_means, sliding


def row_products(first: Floats, second: Floats) -> Floats:
    """The sum of each row's products."""
    return np.einsum("...i,...i", first, second)


def unit_rows(rows: Floats) -> Floats:
    """Rows without their means and of length 1, so that their products are correlations."""
    centred = rows - row_means(rows)[..., None]
    centred /= np.sqrt(row_products(centred, centred))[..., None] + 1e-20
    return centred


def slid(rows: Floats, weights: Floats) -> Floats:
    """Each row's weighted sum at every shift that keeps the weights inside it."""
    spare = rows.shape[1] - len(weights)
    padded = np.zeros(len(weights) + 2 * spare, dtype=rows.dtype)
    padded[spare : spare + len(weights)] = weights
    return rows @ sliding(padded, spare + 1)[:, ::-1].copy()


def slid_norms(rows: Floats, length: int) -> Floats:
    """The length of each row's part at every shift."""
    return np.sqrt(slid(rows * rows, np.ones(length))) + np.float32(1e-12)


def commonest_shape(shapes: Floats) -> Floats:
    """The mean of the largest family of alike unit rows, as a unit row."""
    alike = (shapes[:: 1 + len(shapes) // 64] @ shapes.T > 0.9).astype(shapes.dtype)
    return unit_rows(alike[row_means(alike).argmax()] @ shapes)
