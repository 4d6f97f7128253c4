"""A few multilayer perceptrons whose logits are averaged, on NumPy alone."""

import io
from dataclasses import dataclass
from functools import cache, cached_property
from pathlib import Path

import numpy as np

from tachogram.arrays import Floats

FOLDER = Path(__file__).parent
# An input further than this from the examples, in SDs, counts as no further.
REACH_SD = 6
IN_CACHE = 256  # rows


@dataclass(frozen=True)
class Network:
    """Each layer's weights and biases, with the members along the first axis."""

    mean: Floats
    sd: Floats
    weights: list[Floats]
    biases: list[Floats]

    @cached_property
    def _layers(self) -> list[Floats]:
        """As bare matrices. A last unit of 1 carries the biases, and the first layer scales."""
        layers = []
        for number, (weights, biases) in enumerate(zip(self.weights, self.biases, strict=True)):
            if not number:
                weights = weights / self.sd[:, None].astype(float)
                biases = biases - self.mean[None] @ weights
            layer = np.pad(np.concatenate([weights, biases], axis=1), [(0, 0), (0, 0), (0, 1)])
            layer[:, -1, -1] = 1
            layers.append(np.ascontiguousarray(layer.transpose(0, 2, 1), dtype=np.float32))
        return layers

    def logits(self, features: Floats) -> Floats:
        """A row of logits for each row of features."""
        inputs = np.ones((features.shape[1] + 1, len(features)), dtype=np.float32)
        low, high = ((self.mean + side * REACH_SD * self.sd)[:, None] for side in (-1, 1))
        np.minimum(np.maximum(features.T, low, out=inputs[:-1]), high, out=inputs[:-1])
        *hidden, last = self._layers
        result = np.empty((*last.shape[:2], len(features)), dtype=np.float32)
        widest = max(layer[..., 0].size for layer in self._layers)
        zeros = np.zeros(widest * min(len(features), IN_CACHE), dtype=np.float32)
        for some in (slice(at, at + IN_CACHE) for at in range(0, len(features), IN_CACHE)):
            values = inputs[:, some]
            for layer in hidden:
                values = layer @ values
                # Against an array, since NumPy is slower against a scalar.
                np.maximum(values.ravel(), zeros[: values.size], out=values.ravel())
            np.matmul(last, values, out=result[..., some])
        return result[:, :-1].mean(axis=0).T

    def as_bytes(self) -> bytes:
        """The parameters as an npz file, in half precision."""
        layers = [one.astype(np.float16) for one in (*self.weights, *self.biases)]
        np.savez(stream := io.BytesIO(), self.mean, self.sd, *layers)
        return stream.getvalue()


@cache
def network(name: str) -> Network:
    """The network that was fitted under this name."""
    with np.load(FOLDER / f"{name}.npz") as stored:
        mean, sd, *layers = (array.astype(np.float32) for array in stored.values())
    return Network(mean, sd, layers[: len(layers) // 2], layers[len(layers) // 2 :])


def softmax(logits: Floats) -> Floats:
    """Probabilities along the last axis."""
    raised = np.exp(logits - logits.max(axis=-1, keepdims=True))
    return raised / raised.sum(axis=-1, keepdims=True)


def sigmoid(logits: Floats) -> Floats:
    """The probability for each log-odds."""
    return 0.5 + 0.5 * np.tanh(logits / 2)
