"""A linear model with a random intercept for each subject, and tests that hold in small samples.

The estimates are those of REML, as in statsmodels, which has no such tests. Errors are bias-reduced
and clustered by subject (CR2), with Satterthwaite's degrees of freedom, and Hotelling's
approximation for several contrasts (Pustejovsky and Tipton, 2018). So neither equal variances nor
sphericity is assumed.
"""

from dataclasses import dataclass

import numpy as np
from scipy.optimize import minimize_scalar
from scipy.special import fdtrc, stdtrit

from tachogram.arrays import Floats, Integers


@dataclass(frozen=True)
class Test:
    """One contrast has an estimate, an interval and t. Several have F."""

    estimate: float
    low: float
    high: float
    statistic: float
    df: float
    p_value: float
    df_numerator: int


@dataclass(frozen=True)
class Fit:
    """The whitened model, with subjects along the first axis, padded with rows of zeros."""

    coefficients: Floats
    variance_ratio: float
    design: Floats
    adjusted: Floats
    residuals: Floats
    inverse: Floats

    def test(self, contrasts: Floats) -> Test:
        """Whether these combinations of the coefficients, one in each row, are all zero."""
        count, estimates = len(contrasts), contrasts @ self.coefficients
        root = np.linalg.inv(np.linalg.cholesky(contrasts @ self.inverse @ contrasts.T))
        weights = self.adjusted @ (root @ contrasts @ self.inverse).T
        scores = np.einsum("ikq,ik->iq", weights, self.residuals)
        freedom = self._freedom(weights) - count + 1
        scatter = scores.T @ scores
        if freedom < 0.5 or np.linalg.eigvalsh(scatter)[0] < 1e-18 * (
            1 + self.coefficients @ self.coefficients
        ):
            estimate = float(estimates[0]) if count == 1 else np.nan
            return Test(estimate, np.nan, np.nan, np.nan, np.nan, np.nan, count)
        wald = (root @ estimates) @ np.linalg.solve(scatter, root @ estimates)
        ratio = float(wald / count * freedom / (freedom + count - 1))
        p_value = float(fdtrc(count, freedom, ratio))
        if count > 1:
            return Test(np.nan, np.nan, np.nan, ratio, freedom, p_value, count)
        estimate, error = float(estimates[0]), float(np.sqrt(scatter[0, 0]) / abs(root[0, 0]))
        margin = float(stdtrit(freedom, 0.975)) * error
        return Test(
            estimate, estimate - margin, estimate + margin, estimate / error, freedom, p_value, 1
        )

    def _freedom(self, weights: Floats) -> float:
        """That of the Wishart distribution with the total variance of the estimated scatter."""
        count = weights.shape[2]
        projected = np.linalg.cholesky(self.inverse).T @ self.design.transpose(0, 2, 1) @ weights
        shared = projected.transpose(0, 2, 1) @ projected
        own = weights.transpose(0, 2, 1) @ weights - shared
        flat = projected.reshape(len(projected), -1)
        sums = (flat.T @ flat).reshape(*projected.shape[1:], *projected.shape[1:])
        variance = np.einsum("asbt,bsat->", sums, sums) + np.sum(sums**2)
        for sign, part in ((1, own), (-1, shared)):
            variance += sign * (np.sum(part**2) + np.sum(np.trace(part, axis1=1, axis2=2) ** 2))
        return float(count * (count + 1) / variance)


def fit_mixed(values: Floats, design: Floats, subjects: Integers) -> Fit:
    """`design` has full rank, and `subjects` counts from 0. With one row each, this is OLS."""
    sizes, both = np.bincount(subjects), np.column_stack([design, values])
    order = np.argsort(subjects, kind="stable")
    padded = np.zeros((len(sizes), sizes.max(), both.shape[1]))
    place = (subjects[order], np.arange(len(order)) - np.repeat(sizes.cumsum() - sizes, sizes))
    padded[place] = both[order]
    is_row = (np.arange(sizes.max()) < sizes[:, None])[..., None]
    means = padded.sum(axis=1) / sizes[:, None]
    inside = (padded - means[:, None]) * is_row
    within = np.einsum("ika,ikb->ab", inside, inside)

    def deviance(log_ratio: float) -> float:
        growth = 1 + np.exp(log_ratio) * sizes
        products = within + (means.T * (sizes / growth)) @ means
        whole, fixed = np.linalg.slogdet(products)[1], np.linalg.slogdet(products[:-1, :-1])[1]
        return float(
            np.log(growth).sum()
            + fixed
            + (len(values) - design.shape[1]) * max(whole - fixed, -700)
        )

    ratio = 0.0
    if sizes.max() > 1:
        ratio = float(
            np.exp(minimize_scalar(deviance, bounds=(-14, 14), options={"xatol": 1e-7}).x)
        )
    white = inside + (means / np.sqrt(1 + ratio * sizes)[:, None])[:, None] * is_row
    rows, target = white[..., :-1], white[..., -1]
    inverse = np.linalg.inv(np.einsum("ika,ikb->ab", rows, rows))
    coefficients = inverse @ np.einsum("ika,ik->a", rows, target)
    left, vectors = np.linalg.eigh(np.eye(sizes.max()) - rows @ inverse @ rows.transpose(0, 2, 1))
    scale = np.where(left > 1e-9, 1 / np.sqrt(np.maximum(left, 1e-9)), 0)
    adjusted = (vectors * scale[:, None]) @ vectors.transpose(0, 2, 1) @ rows
    return Fit(coefficients, ratio, rows, adjusted, target - rows @ coefficients, inverse)
