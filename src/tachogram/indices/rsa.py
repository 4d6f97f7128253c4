"""Respiratory sinus arrhythmia in polar form (Migeotte and Verbandt)."""

import math
from dataclasses import dataclass

import numpy as np
from scipy.special import fdtrc, stdtrit

from tachogram.arrays import Floats, Integers
from tachogram.errors import require

PER_PCT = 2 * np.pi / 100


def breath_phase(
    time_s: Floats,
    inspiration_s: Floats,
    expiration_s: Floats,
    end_s: Floats,
    inspiration_pct: float,
) -> tuple[Integers, Floats]:
    """The breath that each time falls in (-1 for none), and its phase there in % (equation 3).

    >>> one = np.array([0.0]), np.array([1.0]), np.array([4.0])
    >>> breath_phase(np.array([0.5, 2.5]), *one, 40)[1].tolist()
    [20.0, 70.0]
    """
    breath = np.searchsorted(inspiration_s, time_s, side="right") - 1
    start_s, turn_s, stop_s = inspiration_s[breath], expiration_s[breath], end_s[breath]
    inhaling = inspiration_pct * (time_s - start_s) / (turn_s - start_s)
    exhaling = inspiration_pct + (100 - inspiration_pct) * (time_s - turn_s) / (stop_s - turn_s)
    return np.where(time_s < stop_s, breath, -1), np.where(time_s < turn_s, inhaling, exhaling)


def wrapped(phase_pct: float) -> float:
    """The same phase in [-50, 50) %."""
    return (phase_pct + 50) % 100 - 50


@dataclass(frozen=True)
class PolarFit:
    """The parameters of equation 4, each with the half-width of its 95 % interval.

    `phase_pct` is where in the breath the intervals are longest. It is NaN when the amplitude
    cannot be told from zero, which `amplitude_p` tests.
    """

    mean_rr_ms: float
    mean_rr_ci_ms: float
    amplitude_ms: float
    amplitude_ci_ms: float
    phase_pct: float
    phase_ci_pct: float
    amplitude_p: float
    residual_sd_ms: float


def fit_polar(phase_pct: Floats, rr_ms: Floats, alpha: float = 0.05) -> PolarFit:
    """Fit RR = R + ρ cos(2π (θ − θc) / 100) by least squares (equation 4).

    The paper searches by Levenberg-Marquardt. As a cosine and a sine, the same optimum is linear.
    """
    require(len(rr_ms), 8, "beats in sound breaths")
    angle, freedom = PER_PCT * phase_pct, len(rr_ms) - 3
    waves = np.array([np.cos(angle), np.sin(angle)])
    squares = waves @ waves.T / len(angle)
    bunching = math.hypot(squares[0, 0] - squares[1, 1], 2 * squares[0, 1])
    require(1 - bunching, 0.02, "of spread in the beats' phases")
    centred = rr_ms - (level_ms := rr_ms.sum() / len(rr_ms))
    if centred @ centred < 1e-12 * len(rr_ms):
        return PolarFit(float(level_ms), 0, 0, 0, np.nan, np.nan, 1, 0)
    means = waves.sum(axis=1) / len(angle)
    (a, b), (_, d) = (len(angle) * (squares - means * means[:, None])).tolist()
    require(a * d - b * b, 1e-9, "of spread in the beats' phases")
    inverse = np.array([[d, -b], [-b, a]]) / (a * d - b * b)
    terms_ms = inverse @ (waves @ centred)
    mean_ms, amplitude_ms = level_ms - means @ terms_ms, math.hypot(*terms_ms)
    misfit_ms, peak = rr_ms - mean_ms - terms_ms @ waves, math.atan2(terms_ms[1], terms_ms[0])
    variance_ms2 = max(float(misfit_ms @ misfit_ms) / freedom, 1e-18)
    # The errors of the mean, and of the two terms along the peak's direction and across it.
    ways = np.array([means, [math.cos(peak), math.sin(peak)], [-math.sin(peak), math.cos(peak)]])
    spreads = (ways @ inverse * ways).sum(axis=1)
    spreads[0] += 1 / len(angle)
    margins = stdtrit(freedom, 0.975) * np.sqrt(variance_ms2 * spreads)
    explained = max(centred @ centred / variance_ms2 - freedom, 0)
    p_value = float(fdtrc(2, freedom, explained / 2))
    known = p_value < alpha
    return PolarFit(
        float(mean_ms),
        float(margins[0]),
        amplitude_ms,
        float(margins[1]),
        float(wrapped(peak / PER_PCT)) if known else np.nan,
        float(margins[2] / amplitude_ms / PER_PCT) if known else np.nan,
        p_value,
        float(np.sqrt(variance_ms2)),
    )


def peak_valley(
    breath: Integers,
    phase_pct: Floats,
    rr_ms: Floats,
    inspiration_pct: float,
    negative: str = "zero",
) -> float:
    """The mean over breaths of the longest interval in expiration less the shortest in inspiration.

    A breath without a beat in both phases is skipped. A `negative` difference counts as `zero`
    (Grossman, Psychophysiology 27:702, 1990), or is left to `keep` its sign, or to `drop` out.
    """
    inhaling, count = phase_pct < inspiration_pct, breath.max(initial=0) + 1
    shortest_ms, longest_ms = np.full(count, np.inf), np.full(count, -np.inf)
    np.minimum.at(shortest_ms, breath[inhaling], rr_ms[inhaling])
    np.maximum.at(longest_ms, breath[~inhaling], rr_ms[~inhaling])
    swings_ms = longest_ms - shortest_ms
    swings_ms = swings_ms[np.isfinite(swings_ms) & ((swings_ms >= 0) | (negative != "drop"))]
    require(len(swings_ms), 1, "breaths with a beat in both phases")
    return float(np.mean(swings_ms if negative == "keep" else np.maximum(swings_ms, 0)))
