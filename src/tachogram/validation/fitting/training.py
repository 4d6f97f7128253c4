"""Fit an ensemble with scikit-learn, and keep only its parameters."""

import warnings
from dataclasses import dataclass

import numpy as np

from tachogram.arrays import Floats, Integers
from tachogram.networks.network import REACH_SD, Network


@dataclass(frozen=True)
class Examples:
    """Rows of features, with each one's class and weight."""

    features: Floats
    classes: Integers
    weights: Floats

    @classmethod
    def joined(cls, parts: list["Examples"]) -> "Examples":
        """All of these as one."""
        return cls(
            *(np.concatenate(each) for each in zip(*(vars(p).values() for p in parts), strict=True))
        )

    def thinned(self, shares: Floats | float, rng: np.random.Generator) -> "Examples":
        """Each row with the chance in `shares`, and weighing as much more."""
        kept = rng.random(len(self.classes)) < shares
        return Examples(self.features[kept], self.classes[kept], (self.weights / shares)[kept])


def fitted(
    examples: Examples, layers: tuple[int, ...], members: int, epochs: int, penalty: float
) -> Network:
    """Each member starts from its own seed, and ends with smaller steps."""
    from sklearn.neural_network import MLPClassifier

    mean, sd = (
        examples.features.mean(axis=0, dtype=float),
        examples.features.std(axis=0, dtype=float) + 1e-6,
    )
    features = np.clip((examples.features - mean) / sd, -REACH_SD, REACH_SD).astype(np.float32)
    weights, models = (examples.weights / examples.weights.mean()).astype(np.float32), []
    for seed in range(members):
        model = MLPClassifier(
            layers, alpha=penalty, batch_size=512, random_state=seed, warm_start=True, tol=0
        )
        for step, share in ((3e-3, 0.6), (8e-4, 0.25), (2e-4, 0.15)):
            model.set_params(learning_rate_init=step, max_iter=max(1, round(share * epochs)))
            with warnings.catch_warnings(action="ignore"):  # It is stopped early on purpose.
                model.fit(features, examples.classes, weights)
        models.append(model)
    return Network(
        mean.astype(np.float32),
        sd.astype(np.float32),
        [np.stack(layer) for layer in zip(*(model.coefs_ for model in models), strict=True)],
        [np.stack(layer)[:, None] for layer in zip(*(m.intercepts_ for m in models), strict=True)],
    )
