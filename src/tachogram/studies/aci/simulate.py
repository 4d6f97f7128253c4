"""The ACI of fractional Brownian motion, and what one artefact can do to it."""

import numpy as np
import pandas as pd

from tachogram.arrays import Floats
from tachogram.indices.aci import aci, change_distances
from tachogram.series.injection import INJECTORS
from tachogram.stats.resampling import resamples, stream
from tachogram.studies.aci.settings import Simulation

ERROR_RESAMPLES = 200
ROBUSTNESS_BEATS, ROBUSTNESS_ARTEFACTS = 300, 3


def spectral_synthesis(hurst: float, count: int, length: int, rng: np.random.Generator) -> Floats:
    """Rows of noise with a 1/f^(2H + 1) spectrum: Gaussian amplitudes and uniform phases."""
    harmonics = np.arange(1, length // 2 + 1)
    shape = (count, len(harmonics))
    amplitudes = harmonics ** -(hurst + 0.5) * rng.standard_normal(shape)
    coefficients = amplitudes * np.exp(2j * np.pi * rng.random(shape))
    return np.fft.irfft(np.pad(coefficients, ((0, 0), (1, 0))), length)


def midpoint_displacement(
    hurst: float, count: int, length: int, rng: np.random.Generator
) -> Floats:
    """Rows built by halving each step and displacing its middle."""
    series = np.pad(rng.standard_normal((count, 1)), ((0, 0), (1, 0)))
    # At H = 1 the displacements vanish, and a straight line has no sign change to count.
    scale = np.sqrt(max(1 - 2 ** (2 * hurst - 2), 1e-3))
    while series.shape[1] < length:
        scale *= 0.5**hurst
        middles = (series[:, :-1] + series[:, 1:]) / 2
        middles += scale * rng.standard_normal(middles.shape)
        series = np.insert(series, np.arange(1, series.shape[1]), middles, axis=1)
    return series[:, :length]


SYNTHESES = {"spectral": spectral_synthesis, "midpoint": midpoint_displacement}


def simulate(simulation: Simulation, seed: int) -> dict[str, pd.DataFrame]:
    """Section III.A at full size, and the bound on an artefact's influence from section II."""
    dimensions = np.linspace(1, 2, simulation.dimensions)
    synthesise = SYNTHESES[simulation.synthesis]
    curves, summaries = [], []
    for length in simulation.lengths:
        rng = stream(seed, f"fractal {length}")
        values = np.array(
            [
                _row_acis(synthesise(2 - dimension, simulation.realisations, length, rng))
                for dimension in dimensions
            ]
        ).T
        low, high = np.nanpercentile(values, [5, 95], axis=0)
        mean, sd = np.nanmean(values, axis=0), np.nanstd(values, axis=0, ddof=1)
        columns = {"aci_mean": mean, "aci_sd": sd, "aci_p5": low, "aci_p95": high}
        curves.append(pd.DataFrame({"length": length, "dimension": dimensions, **columns}))
        again = [_summary(dimensions, drawn) for drawn in resamples(values, ERROR_RESAMPLES, rng)]
        errors = pd.DataFrame(again).std().add_suffix("_se").to_dict()
        summaries.append({"length": length} | _summary(dimensions, values) | errors)
    return {
        "fractal": pd.concat(curves),
        "fractal_summary": pd.DataFrame(summaries),
        "artefact_bound": artefact_influence(simulation.artefact_trials, stream(seed, "bound")),
        "robustness": robustness(simulation.artefact_trials, stream(seed, "robustness")),
    }


def _row_acis(rows: Floats) -> list[float]:
    # A very smooth realisation can turn fewer than twice, and then has no index.
    turns = np.count_nonzero(np.diff(np.sign(np.diff(rows))), axis=1)
    return [aci(row) if count > 1 else np.nan for row, count in zip(rows, turns, strict=True)]


def _summary(dimensions: Floats, values: Floats) -> dict[str, float]:
    return {
        "correlation": np.corrcoef(dimensions, np.nanmean(values, axis=0))[0, 1],
        "mean_sd": np.nanstd(values, axis=0, ddof=1).mean(),
    }


def artefact_influence(trials: int, rng: np.random.Generator) -> pd.DataFrame:
    """The most that one false or missed beat adds to k and M, over short random walks."""

    def counts(rows: Floats) -> Floats:
        return np.array([(np.sum(d == 1), len(d)) for d in map(change_distances, rows)])

    clean_ms = 1000 + np.cumsum(rng.normal(0, 10, (trials, 30)), axis=1)
    rows, before = [], counts(clean_ms)
    for artefact, inject in INJECTORS.items():
        rise = counts(inject(clean_ms, rng)) - before
        most_k, most_m = rise.max(axis=0)
        rows.append({"artefact": artefact, "largest_rise_k": most_k, "largest_rise_m": most_m})
    return pd.DataFrame(rows)


def robustness(trials: int, rng: np.random.Generator) -> pd.DataFrame:
    """How far a few artefacts move the ACI of a fractal series, and how far its variance."""
    fractal = spectral_synthesis(0.5, trials, ROBUSTNESS_BEATS, rng)
    clean_ms, rows = 1000 + 50 * fractal / fractal.std(axis=1, keepdims=True), []
    clean_acis = np.array(_row_acis(clean_ms))
    for artefact, inject in INJECTORS.items():
        spoilt_ms = clean_ms
        for _ in range(ROBUSTNESS_ARTEFACTS):
            spoilt_ms = inject(spoilt_ms, rng)
        aci_errors = np.abs(_row_acis(spoilt_ms) / clean_acis - 1)
        variance_errors = np.abs(spoilt_ms.var(axis=1) / clean_ms.var(axis=1) - 1)
        rows.append(
            {"artefact": artefact, "count": ROBUSTNESS_ARTEFACTS, "beats": ROBUSTNESS_BEATS}
            | {"aci_error_pct": 100 * np.nanmedian(aci_errors)}
            | {"variance_error_pct": 100 * np.median(variance_errors)}
            | {"aci_sampling_sd_pct": 100 * np.nanstd(clean_acis) / np.nanmean(clean_acis)}
        )
    return pd.DataFrame(rows)
