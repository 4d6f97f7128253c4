"""A difference between groups after allowing for covariates, and for testing many indices."""

import numpy as np

from tachogram.arrays import Floats


def adjusted_difference(values: Floats, in_second: Floats, covariates: Floats) -> dict[str, float]:
    """The group's term in a linear model, with errors that allow unequal variances (HC3)."""
    from statsmodels.regression.linear_model import OLS

    design = np.column_stack([np.ones(len(values)), in_second, covariates]).astype(float)
    complete = np.isfinite(design).all(axis=1) & np.isfinite(values)
    design, values = design[complete], values[complete]
    names = ("adjusted_difference", "adjusted_low", "adjusted_high", "adjusted_p")
    solvable = (
        len(values) > design.shape[1] + 1 and np.linalg.matrix_rank(design) == design.shape[1]
    )
    # HC3 divides by one less each point's leverage, which is 1 for the only member of a category.
    if (
        not solvable
        or np.ptp(values) == 0
        or np.sum(np.linalg.qr(design)[0] ** 2, axis=1).max() > 1 - 1e-9
    ):
        return dict.fromkeys(names, np.nan)
    fit = OLS(values, design).fit(cov_type="HC3", use_t=True)
    return dict(
        zip(names, map(float, (fit.params[1], *fit.conf_int()[1], fit.pvalues[1])), strict=True)
    )


def corrected_p(p_values: Floats, method: str = "holm") -> Floats:
    """P-values corrected for how many there are. A NaN stays one, and does not count."""
    from statsmodels.stats.multitest import multipletests

    result, tested = np.full(len(p_values), np.nan), np.isfinite(p_values)
    if tested.any():
        result[tested] = multipletests(p_values[tested], method=method)[1]
    return result
