"""A few multilayer perceptrons whose logits are averaged, on NumPy alone."""

import io
from dataclasses import dataclass
from functools import cache
from pathlib import Path

import numpy as np

from tachogram.arrays import Floats

FOLDER = Path(__file__).parent
# An input further than this from the examples, in SDs, counts as no further.
REACH_SD = 6


@dataclass(frozen=True)
class Network:
    """Each layer's weights and biases, with the members along the first axis."""

    mean: Floats
    sd: Floats
    weights: list[Floats]
    biases: list[Floats]

    def logits(self, features: Floats) -> Floats:
        """A row of logits for each row of features."""
        values: Floats = ((features - self.mean) / self.sd).astype(np.float32, copy=False)
        values = np.clip(values, -REACH_SD, REACH_SD, out=values)
        for weights, biases in zip(self.weights[:-1], self.biases, strict=False):
            values = values @ weights
            values += biases
            np.maximum(values, 0, out=values)
        return np.mean(values @ self.weights[-1] + self.biases[-1], axis=0)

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
