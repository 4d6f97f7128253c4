"""Do two samples share one cosine? The published test, and one for dependent residuals."""

from dataclasses import dataclass

import numpy as np
from scipy.special import fdtrc

from tachogram.arrays import Floats, Integers


def _waves(phase_pct: Floats) -> Floats:
    angle = 2 * np.pi * phase_pct / 100
    return np.column_stack([np.ones_like(angle), np.cos(angle), np.sin(angle)])


def ratkowsky_test(
    phases_pct: tuple[Floats, Floats], centred_ms: tuple[Floats, Floats]
) -> tuple[float, float]:
    """The variance ratio of equation 5 and its p-value, for two samples without their means."""

    def scatter(phase_pct: Floats, values_ms: Floats) -> float:
        waves = _waves(phase_pct)[:, 1:]
        fitted = waves @ np.linalg.solve(waves.T @ waves, waves.T @ values_ms)
        return float(np.sum((values_ms - fitted) ** 2))

    apart = sum(map(scatter, phases_pct, centred_ms))
    pooled = scatter(np.concatenate(phases_pct), np.concatenate(centred_ms))
    freedom = sum(map(len, centred_ms)) - 4
    ratio = max(pooled - apart, 0) / 2 / max(apart / freedom, 1e-18)
    return ratio, float(fdtrc(2, freedom, ratio))


@dataclass(frozen=True)
class Jackknife:
    """The mean, cosine and sine terms of a fit, and their covariance over blocks."""

    terms_ms: Floats
    covariance_ms2: Floats
    blocks: int


def block_jackknife(
    phase_pct: Floats, values_ms: Floats, cycle: Integers, blocks: int
) -> Jackknife:
    """Refit without each block of consecutive whole cycles in turn.

    What ties neighbouring beats together stays inside a block, and so enters the covariance.
    """
    rank = np.cumsum(np.diff(cycle, prepend=cycle[0]) > 0)
    blocks = min(blocks, int(rank[-1]) + 1)
    starts = np.flatnonzero(np.diff(rank * blocks // (rank[-1] + 1), prepend=-1))
    waves = _waves(phase_pct)
    grams = np.add.reduceat(waves[:, :, None] * waves[:, None, :], starts)
    moments = np.add.reduceat(waves * values_ms[:, None], starts)[..., None]
    gram, moment = grams.sum(axis=0) + 1e-9 * np.eye(3), moments.sum(axis=0)
    without = np.linalg.solve(gram - grams, moment - moments)[..., 0]
    deviations = without - without.mean(axis=0)
    covariance = deviations.T @ deviations * (blocks - 1) / blocks + 1e-18 * np.eye(3)
    return Jackknife(np.linalg.solve(gram, moment)[:, 0], covariance, blocks)


def block_test(first: Jackknife, second: Jackknife, terms: slice) -> float:
    """The p-value that these terms are equal: Hotelling's T² for unequal covariances.

    The degrees of freedom are Krishnamoorthy and Yu's (Stat Probab Lett 66:161, 2004).
    """
    difference = (second.terms_ms - first.terms_ms)[terms]
    size, fits = len(difference), (first, second)
    parts = [fit.covariance_ms2[terms, terms] for fit in fits]
    inverse = np.linalg.inv(parts[0] + parts[1])
    shares = [part @ inverse for part in parts]
    spread = sum(
        (np.trace(share @ share) + np.trace(share) ** 2) / (fit.blocks - 1)
        for share, fit in zip(shares, fits, strict=True)
    )
    freedom = (size + size**2) / spread
    ratio = difference @ inverse @ difference * (freedom - size + 1) / (freedom * size)
    return float(fdtrc(size, freedom - size + 1, ratio))
