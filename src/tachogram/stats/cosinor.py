"""Do two samples share one cosine? The published test, and one for dependent residuals."""

from dataclasses import dataclass

import numpy as np
from scipy.special import fdtrc

from tachogram.arrays import Floats, Integers

RIDGE = 1e-9 * np.eye(3, 4)


def _waves(phase_pct: Floats) -> Floats:
    angle = 2 * np.pi * phase_pct / 100
    return np.array([np.ones(len(angle)), np.cos(angle), np.sin(angle)])


def ratkowsky_test(
    phases_pct: tuple[Floats, Floats], centred_ms: tuple[Floats, Floats]
) -> tuple[float, float]:
    """The variance ratio of equation 5 and its p-value, for two samples without their means."""

    def scatter(waves: Floats, values_ms: Floats) -> float:
        misfit_ms = values_ms - np.linalg.solve(waves @ waves.T, waves @ values_ms) @ waves
        return float(misfit_ms @ misfit_ms)

    both = [_waves(phase_pct)[1:] for phase_pct in phases_pct]
    apart = sum(map(scatter, both, centred_ms))
    pooled = scatter(np.concatenate(both, axis=1), np.concatenate(centred_ms))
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
    rank = np.concatenate([[0], (cycle[1:] > cycle[:-1]).cumsum()])
    blocks = min(blocks, int(rank[-1]) + 1)
    starts = (rank * blocks // (rank[-1] + 1)).searchsorted(np.arange(blocks))
    rows = np.concatenate([_waves(phase_pct), values_ms[None]])
    sums = np.add.reduceat(rows[:3, None] * rows, starts, axis=2).transpose(2, 0, 1)
    total = sums.sum(axis=0) + RIDGE
    # The last is the fit to all blocks.
    kept = np.concatenate([total - sums, total[None]])
    fits = np.linalg.solve(kept[..., :3], kept[..., 3:])[..., 0]
    deviations = fits[:-1] - fits[:-1].sum(axis=0) / blocks
    covariance = deviations.T @ deviations * (blocks - 1) / blocks + RIDGE[:, :3] ** 2
    return Jackknife(fits[-1], covariance, blocks)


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
        ((share @ share).trace() + share.trace() ** 2) / (fit.blocks - 1)
        for share, fit in zip(shares, fits, strict=True)
    )
    freedom = (size + size**2) / spread
    ratio = difference @ inverse @ difference * (freedom - size + 1) / (freedom * size)
    return float(fdtrc(size, freedom - size + 1, ratio))
