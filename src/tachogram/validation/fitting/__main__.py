"""Fit the named networks, or all in order, and write them into `networks/`.

Usage: python -m tachogram.validation.fitting [NAME...], with TACHOGRAM_MIRROR naming a folder.
"""

import sys
from importlib import import_module

import numpy as np

from tachogram.atomic import write_bytes
from tachogram.networks.convolutional import convolutional_network
from tachogram.networks.network import FOLDER, network
from tachogram.validation.fitting.training import Examples, fitted

# Where the examples come from, then the layers, the members, the epochs and the penalty.
RECIPES = {
    "qrs": ("qrs:examples", (48, 24), 1, 14, 0.02),
    "fibrillation": ("rhythm:examples", (32, 16), 2, 20, 0.1),
    "spells": ("spells:examples", (24,), 2, 30, 0.5),
    "beat_classes": ("beat_classes:examples", (48, 24), 4, 8, 1.0),
    "interval_classes": ("beat_classes:timing_examples", (32, 16), 1, 12, 0.1),
    "qrs_onset": ("waves:onset_examples", (48, 24), 2, 14, 0.1),
    "t_end": ("waves:t_end_examples", (72, 36), 3, 20, 0.1),
}

CONVOLUTIONAL = "qrs_context"


def parameters_of(name: str) -> bytes:
    """Fit one network."""
    rng = np.random.default_rng(0)
    if name == CONVOLUTIONAL:
        return import_module(f"tachogram.validation.fitting.{name}").fitted(rng).as_bytes()
    source, *recipe = RECIPES[name]
    module, function = source.split(":")
    make = getattr(import_module(f"tachogram.validation.fitting.{module}"), function)
    examples = Examples.joined(list(make(rng)))
    print(f"{name}: {len(examples.classes):,} examples", flush=True)
    return fitted(examples, *recipe).as_bytes()  # type: ignore[arg-type]


if __name__ == "__main__":
    for name in sys.argv[1:] or (CONVOLUTIONAL, *RECIPES):
        write_bytes(FOLDER / f"{name}.npz", parameters_of(name))
        network.cache_clear()
        convolutional_network.cache_clear()
