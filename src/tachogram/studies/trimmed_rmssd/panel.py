"""The indices that the paper sets side by side: pNN50, and rMSDD for each x."""

from collections.abc import Sequence

import numpy as np

from tachogram.arrays import Floats
from tachogram.indices.time_domain import pnn
from tachogram.indices.trimmed import trimmed_rmssd
from tachogram.studies.trimmed_rmssd.settings import Index

UNTRIMMED = "rmssd_0"
LOWERED = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")


def index_name(trim_pct: float) -> str:
    """The key of the trimmed index in tables and claims."""
    return f"rmssd_{trim_pct:g}"


def index_label(name: str) -> str:
    """The paper's name for an index."""
    return {"pnn50": "pNN50", UNTRIMMED: "rMSDD"}.get(name, f"rMSDD{name[6:].translate(LOWERED)}")


def trims_of(names: Sequence[str]) -> dict[str, float]:
    """The x of each trimmed index among these names."""
    return {name: float(name[6:]) for name in names if name.startswith("rmssd_")}


def panel(differences_ms: Floats, index: Index) -> dict[str, Floats]:
    """All indices along the last axis. The paper's pNN50 counts a difference of exactly 50 ms."""
    values = {"pnn50": pnn(differences_ms, inclusive=True)}
    for trim_pct in [0, *sorted(index.trims_pct)]:
        literal = index.literal_equation_12
        values[index_name(trim_pct)] = trimmed_rmssd(differences_ms, trim_pct, literal)
    return values


def relative_error_pct(spoilt: Floats, clean: Floats) -> Floats:
    """The size of an index's error as a share of its clean value; NaN where that is zero."""
    return np.asarray(100 * np.abs(spoilt - clean) / np.where(clean > 0, clean, np.nan))
