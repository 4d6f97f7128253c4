"""Heart rate fragmentation (Costa, Davis and Goldberger, Front Physiol 8:255, 2017)."""

from typing import NamedTuple

import numpy as np

from tachogram.arrays import Flags, Floats, Integers
from tachogram.errors import UndefinedIndexError, require


class Fragmentation(NamedTuple):
    """Inflection points, inverse mean segment length, and short and alternating segments."""

    pip_pct: float
    ials: float
    pss_pct: float
    pas_pct: float


def _run_lengths(flags: Flags) -> Integers:
    return np.diff(np.flatnonzero(np.diff(flags, prepend=False, append=False)))[::2]


def fragmentation(rr_ms: Floats) -> Fragmentation:
    """How often the heart turns from speeding up to slowing down. NaN is a rejected interval.

    An inflection is two successive differences whose product is not positive. A segment is a run
    of differences of one sign, short if under three, and an alternation has four or more that
    change sign each time.

    >>> fragmentation(np.tile([800.0, 820], 20))
    Fragmentation(pip_pct=100.0, ials=1.0, pss_pct=100.0, pas_pct=100.0)
    """
    signs = np.sign(np.diff(rr_ms))
    products = signs[:-1] * signs[1:]
    require(np.isfinite(products).sum(), 20, "triples of NN intervals")
    segments = np.concatenate([_run_lengths(signs == sign) for sign in (1, -1)])
    if not len(segments):
        raise UndefinedIndexError("the series is constant")
    alternations, count = _run_lengths(products < 0) + 1, np.isfinite(signs).sum()
    return Fragmentation(
        float(100 * np.sum(products <= 0) / np.isfinite(products).sum()),
        float(1 / segments.mean()),
        float(100 * (1 - segments[segments >= 3].sum() / count)),
        float(100 * alternations[alternations >= 4].sum() / count),
    )
