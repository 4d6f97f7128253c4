"""The indices that the paper sets side by side: pNN50, and rMSDD for each x."""

from collections.abc import Sequence

import numpy as np

from tachogram.arrays import Floats
from tachogram.indices.trimmed import tail_size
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
    """All indices of each row, leaving out NaN. The paper's pNN50 counts a difference of 50 ms too.

    One sort serves every x, which makes this several times as fast as `trimmed_rmssd` for each.
    """
    ordered = np.sort(differences_ms, axis=1)
    counts, rows = np.isfinite(ordered).sum(axis=1), np.arange(len(ordered))
    values = {"pnn50": 100 * (np.abs(ordered) >= 50).sum(axis=1) / np.maximum(counts, 1)}
    centred = np.where(np.isnan(ordered), 0, ordered - ordered[rows, counts // 2, None])
    ends = np.append(centred.ravel(), 0), np.append(centred.ravel() ** 2, 0)
    for trim_pct in [0, *sorted(index.trims_pct)]:
        dropped = tail_size(counts, trim_pct, index.literal_equation_12)
        bounds = (np.array([dropped, counts - dropped]) + ordered.shape[1] * rows).T.ravel()
        sums, squares = (np.add.reduceat(one, bounds)[::2] for one in ends)
        kept = np.maximum(counts - 2 * dropped, 2)
        scatter = (squares - sums**2 / kept) * (counts > 2 * dropped)
        values[index_name(trim_pct)] = np.sqrt(np.maximum(scatter, 0) / (kept - 1))
    return values


def relative_error_pct(spoilt: Floats, clean: Floats) -> Floats:
    """The size of an index's error as a share of its clean value; NaN where that is zero."""
    return np.asarray(100 * np.abs(spoilt - clean) / np.where(clean > 0, clean, np.nan))
