"""Respiratory sinus arrhythmia in polar form (Migeotte and Verbandt)."""

from dataclasses import dataclass

import numpy as np
from scipy.optimize import leastsq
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
    """Fit RR = R + ρ cos(2π (θ − θc) / 100) by Levenberg-Marquardt (equation 4)."""
    require(len(rr_ms), 8, "beats in sound breaths")
    angle, freedom = PER_PCT * phase_pct, len(rr_ms) - 3
    require(1 - abs(np.exp(2j * angle).mean()), 0.02, "of spread in the beats' phases")
    if rr_ms.std() < 1e-6:
        return PolarFit(float(rr_ms.mean()), 0, 0, 0, np.nan, np.nan, 1, 0)

    def misfit(p: Floats) -> Floats:
        return p[0] + p[1] * np.cos(angle - p[2]) - rr_ms

    def jacobian(p: Floats) -> Floats:
        return np.array([np.ones_like(angle), np.cos(angle - p[2]), p[1] * np.sin(angle - p[2])])

    centred = rr_ms - rr_ms.mean()
    start = [rr_ms.mean(), centred.std(), np.angle(centred @ np.exp(1j * angle))]
    best = leastsq(misfit, start, Dfun=jacobian, col_deriv=True, ftol=1e-13, full_output=True)[0]
    mean_ms, amplitude_ms, peak = best
    variance_ms2 = max(float(np.sum(misfit(best) ** 2)) / freedom, 1e-18)
    # With the amplitude set to 1 the matrix stays invertible, and it is divided out again below.
    slopes = jacobian(np.array([0, 1, peak]))
    margins = stdtrit(freedom, 0.975) * np.sqrt(
        variance_ms2 * np.diag(np.linalg.inv(slopes @ slopes.T))
    )
    explained = max(centred @ centred / variance_ms2 - freedom, 0)
    p_value = float(fdtrc(2, freedom, explained / 2))
    known = p_value < alpha
    return PolarFit(
        float(mean_ms),
        float(margins[0]),
        float(abs(amplitude_ms)),
        float(margins[1]),
        float(wrapped(peak / PER_PCT + 50 * (amplitude_ms < 0))) if known else np.nan,
        float(margins[2] / abs(amplitude_ms) / PER_PCT) if known else np.nan,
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
