"""A temporal convolutional network on NumPy alone: strided layers, then dilated residual ones."""

import io
from dataclasses import dataclass
from functools import cache

import numpy as np

from tachogram.arrays import Floats
from tachogram.indexing import sliding
from tachogram.networks.network import FOLDER

# The length and the step of each strided layer's kernel, and the dilation of each later one.
STRIDED = ((12, 4), (4, 2))
DILATIONS = (1, 2, 4, 8, 16, 20, 5, 1)
FRAME = 8  # samples for each row of outputs
# In frames: how far an output depends on its inputs, and how many fit the processor's cache.
REACH, IN_CACHE = sum(DILATIONS) + 1, 1024


@dataclass(frozen=True)
class ConvolutionalNetwork:
    """Each layer's weights, as taps by inputs by outputs, and its biases."""

    weights: list[Floats]
    biases: list[Floats]

    def outputs(self, samples: Floats) -> Floats:
        """A row for each `FRAME` of the samples, which have a column for each input channel."""
        frames, pieces = len(samples) // FRAME, []
        for first in range(0, frames, IN_CACHE):
            start, stop = max(first - REACH, 0), min(first + IN_CACHE + REACH, frames)
            piece = self._outputs(samples[start * FRAME : stop * FRAME])
            pieces.append(piece[first - start :][:IN_CACHE])
        return np.concatenate(pieces)

    def _outputs(self, values: Floats) -> Floats:
        layers = zip(self.weights, self.biases, strict=True)
        for (taps, step), (weights, biases) in zip(STRIDED, layers, strict=False):
            margin, channels = (taps - step) // 2, values.shape[1]
            padded = np.zeros((len(values) + 2 * margin, channels), dtype=np.float32)
            padded[margin:-margin] = values
            rows = sliding(padded.ravel(), taps * channels, step * channels).copy()
            values = _rectified(rows @ weights.reshape(taps * channels, -1), biases)
        for apart, (weights, biases) in zip(DILATIONS, layers, strict=False):
            total = values @ weights[1]
            total[apart:] += values[:-apart] @ weights[0]
            total[:-apart] += values[apart:] @ weights[2]
            values += _rectified(total, biases)
        return values @ self.weights[-1][0] + self.biases[-1]

    def as_bytes(self) -> bytes:
        """The parameters as an npz file, in half precision."""
        layers = [one.astype(np.float16) for one in (*self.weights, *self.biases)]
        np.savez(stream := io.BytesIO(), *layers)
        return stream.getvalue()


def _rectified(values: Floats, biases: Floats) -> Floats:
    values += biases
    # Against an array, since NumPy is slower against a scalar.
    return np.maximum(values, np.zeros_like(values), out=values)


@cache
def convolutional_network(name: str) -> ConvolutionalNetwork:
    """The network that was fitted under this name."""
    with np.load(FOLDER / f"{name}.npz") as stored:
        layers = [array.astype(np.float32) for array in stored.values()]
    return ConvolutionalNetwork(layers[: len(layers) // 2], layers[len(layers) // 2 :])
