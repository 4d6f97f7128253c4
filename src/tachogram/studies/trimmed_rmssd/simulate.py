"""The simulations of section IV: linearity, robustness, and equation 9.

Each experiment is run many times at the paper's size. The mean over these repeats is our result,
and their standard deviation is the sampling error that the paper's single run had.
"""

import numpy as np
import pandas as pd

from tachogram.arrays import Floats, Integers
from tachogram.indices.time_domain import sdsd
from tachogram.series.injection import INJECTORS, split_interval
from tachogram.stats.resampling import stream
from tachogram.studies.trimmed_rmssd.panel import UNTRIMMED, panel, relative_error_pct, trims_of
from tachogram.studies.trimmed_rmssd.settings import Index, Simulation


def simulate(simulation: Simulation, index: Index, seed: int) -> dict[str, pd.DataFrame]:
    """All simulated tables."""
    rng, repeats = stream(seed, "linearity"), range(simulation.repeats)
    curves, factors = zip(*(linearity(simulation, index, rng) for _ in repeats), strict=True)
    tables = {
        "linearity": pd.concat(curves).groupby("sd_ms").mean().reset_index(),
        "correction_factors": _over_repeats(list(factors)),
        "equation_9": check_equation_9(simulation, stream(seed, "equation 9")),
    }
    for artefact, name in (("false", "table_1"), ("missed", "table_1_missed")):
        rng = stream(seed, f"{artefact} beats")
        tables[name] = _over_repeats(
            [robustness(artefact, simulation, index, rng) for _ in repeats]
        )
    return tables


def _over_repeats(tables: list[pd.DataFrame]) -> pd.DataFrame:
    grouped = pd.concat(tables).groupby(level=0, sort=False)
    return grouped.mean().join(grouped.std().round(12), rsuffix="_se").reset_index(names="index")


def _gaussian_series(simulation: Simulation, sd_ms: float, rng: np.random.Generator) -> Floats:
    shape = (simulation.realisations, simulation.length)
    return np.asarray(rng.normal(simulation.mean_ms, sd_ms, shape))


def linearity(
    simulation: Simulation, index: Index, rng: np.random.Generator
) -> tuple[pd.DataFrame, pd.DataFrame]:
    """Each index against the input's SD, and the correction factors that follow from the slopes."""
    levels_ms = simulation.linearity_sd_ms
    series_ms = np.concatenate([_gaussian_series(simulation, sd, rng) for sd in levels_ms])
    sd_ms = np.repeat(levels_ms, simulation.realisations).astype(float)
    values = pd.DataFrame(panel(np.diff(series_ms), index))
    curves = values.groupby(sd_ms).mean()
    lines = {name: np.polyfit(sd_ms, values[name], 1) for name in values}
    residuals = pd.DataFrame({n: values[n] - np.polyval(lines[n], sd_ms) for n in values})
    factors = {
        name: {
            "slope": lines[name][0],
            "correction_factor": lines[UNTRIMMED][0] / lines[name][0],
            "detrended_correlation": residuals[name].corr(residuals[UNTRIMMED]),
        }
        for name in trims_of(list(values))
    }
    return curves.reset_index(names="sd_ms"), pd.DataFrame(factors).T


def robustness(
    artefact: str, simulation: Simulation, index: Index, rng: np.random.Generator
) -> pd.DataFrame:
    """Table I: each index on clean series, and its error as artefacts are added one by one."""
    series_ms = _gaussian_series(simulation, simulation.robustness_sd_ms, rng)
    clean = pd.DataFrame(panel(np.diff(series_ms), index))
    columns = {"clean_mean": clean.mean(), "clean_sd": clean.std()}
    for count in range(1, simulation.most_artefacts + 1):
        series_ms = INJECTORS[artefact](series_ms, rng)
        spoilt = pd.DataFrame(panel(np.diff(series_ms), index))
        errors = pd.DataFrame(
            relative_error_pct(spoilt.to_numpy(), clean.to_numpy()), columns=clean.columns
        )
        columns |= {f"error_{count}_mean_pct": errors.mean(), f"error_{count}_sd_pct": errors.std()}
    return pd.DataFrame(columns)


def equation_9(rr_ms: Floats, position: Integers, share: Floats) -> Floats:
    """The paper's closed form for rMSDD after one false beat, for each row."""
    count, rows, differences_ms = rr_ms.shape[1], np.arange(len(rr_ms)), np.diff(rr_ms)
    before, split, after = (rr_ms[rows, position + shift] for shift in (-1, 0, 1))
    artefact = 2 * (1 - share) * before - 6 * share * (1 - share) * split + 2 * share * after
    variance = (
        (count - 2) / (count - 1) * sdsd(differences_ms) ** 2
        + differences_ms.mean(axis=1) ** 2 / count
        + split * artefact / (count - 1)
    )
    return np.asarray(np.sqrt(variance))


def check_equation_9(simulation: Simulation, rng: np.random.Generator) -> pd.DataFrame:
    """The closed form against the index computed on the split series, as the false beat moves."""
    series_ms = _gaussian_series(simulation, simulation.robustness_sd_ms, rng)
    position = rng.integers(1, series_ms.shape[1] - 1, len(series_ms))
    rows = []
    for alpha in np.linspace(0.05, 0.95, 19):
        share = np.full(len(series_ms), alpha)
        direct_ms = sdsd(np.diff(split_interval(series_ms, position, share)))
        formula_ms = equation_9(series_ms, position, share)
        # Rounded, since what is left below this is the arithmetic of one processor or another.
        gap_ms = np.abs(formula_ms - direct_ms).max().round(9)
        rows.append((alpha, direct_ms.mean(), formula_ms.mean(), gap_ms))
    return pd.DataFrame(rows, columns=["alpha", "direct_ms", "equation_9_ms", "largest_gap_ms"])
