"""Bring any ECG to one working rate and scale."""

from dataclasses import dataclass
from fractions import Fraction

import numpy as np

from tachogram.arrays import Floats
from tachogram.errors import TachogramError
from tachogram.machine import one_thread
from tachogram.signals.filtering import filtered, fir_matrix
from tachogram.signals.resampling import resampled
from tachogram.signals.stretches import Stretch, bridged, dead_stretches, joined

WORKING_HZ = 250
LOWEST_HZ, HIGHEST_HZ = 80, 50_000
FLAT_S = 1.5
SATURATED_S = 0.3
BLOCK_S = 600
MAINS_HZ, NOTCH_Q = (50, 60), 25
# Tapered waves of a second, at each of those and at 4 Hz to either side.
_ANGLES = (
    np.outer(np.arange(WORKING_HZ) / WORKING_HZ, np.add.outer(MAINS_HZ, [-4, 0, 4])) * 2 * np.pi
)
PROBES = np.hanning(WORKING_HZ)[:, None] * np.array([np.cos(_ANGLES), np.sin(_ANGLES)])


class NotAnEcgError(TachogramError):
    """A signal holds no heartbeats."""


@dataclass(frozen=True)
class Conditioned:
    """An ECG at about `WORKING_HZ`, in arbitrary units, with its dead stretches bridged."""

    samples: Floats
    rate_hz: float
    skipped: list[Stretch]


@one_thread()
def condition(ecg: Floats, rate_hz: float, lowest_hz: float = LOWEST_HZ) -> Conditioned:
    """Resample block by block, so that a day's recording is never copied at its own rate."""
    if not lowest_hz <= rate_hz <= HIGHEST_HZ:
        advice = " If the signal is a pulse wave, give <<signal_kind=pulse>>."
        raise TachogramError(
            f"the signal needs a sampling rate of {lowest_hz} to {HIGHEST_HZ} Hz, not {rate_hz:g}. "
            f"Check the sampling rate.{advice if lowest_hz == LOWEST_HZ else ''}"
        )
    ratio = Fraction(WORKING_HZ / rate_hz).limit_denominator(200)
    up, down = ratio.numerator, ratio.denominator
    block, margin = (int(span_s * rate_hz / down + 1) * down for span_s in (BLOCK_S, 2 * FLAT_S))
    probe = np.asarray(ecg[:: max(1, len(ecg) // 10_000)], dtype=float)
    probe = probe[np.isfinite(probe)]
    # Centred and scaled, any unit fits single precision.
    centre = np.median(probe) if len(probe) else 0.0
    scale = (np.mean(np.abs(probe - centre)) if len(probe) else 0.0) or 1.0
    result = np.empty(-(-len(ecg) * up // down), dtype=np.float32)
    skipped = []
    for start in range(0, len(ecg), block):
        first = max(0, start - margin)
        piece = np.subtract(ecg[first : start + block + margin], centre, dtype=float)
        piece /= scale
        dead, stretches = dead_stretches(piece, rate_hz, FLAT_S, SATURATED_S, first / rate_hz)
        skipped += stretches
        piece = bridged(piece, dead)
        if up != down:
            piece = resampled(piece, up, down)
        piece = _without_mains(piece, rate_hz * up / down)
        target = result[start * up // down :][: block * up // down]
        target[:] = piece[(start - first) * up // down :][: len(target)]
    return Conditioned(result, rate_hz * up / down, joined(skipped))


def _without_mains(samples: Floats, rate_hz: float) -> Floats:
    """Notch 50 or 60 Hz, but only where there is hum, since a notch rings after each QRS."""
    seconds = samples[: len(samples) // WORKING_HZ * WORKING_HZ].reshape(-1, WORKING_HZ)
    if len(seconds) < 2:
        return samples
    parts = np.diff(seconds[:: 1 + len(seconds) // 60], prepend=0) @ PROBES
    sizes = np.hypot(*parts).reshape(-1, len(MAINS_HZ), 3)
    # Hum that comes and goes stands far out in a few of the seconds, and not in their median.
    bursts = np.sum(sizes[..., 1] > 3 * (sizes[..., 0] + sizes[..., 2]), axis=0) >= 5
    sizes.sort(axis=0)
    levels = sizes[len(sizes) // 2] + sizes[(len(sizes) - 1) // 2]
    for mains_hz, (below, level, above), in_bursts in zip(MAINS_HZ, levels, bursts, strict=True):
        if in_bursts or level > 2.5 * (below + above) / 2:
            samples = _notched(samples, mains_hz, rate_hz)
    return samples


def _notched(samples: Floats, mains_hz: float, rate_hz: float) -> Floats:
    """Less the hum as a resonator of quality `NOTCH_Q` finds it, run forwards and backwards."""
    decay = NOTCH_Q * rate_hz / (np.pi * mains_hz)  # samples
    lags = np.arange(-(reach := round(4 * decay)), reach + 1)
    wave = np.cos(2 * np.pi * mains_hz / rate_hz * lags)
    weights = wave * (np.exp(-np.abs(lags) / decay) - np.exp(-reach / decay))
    # A tenth of a second holds whole cycles of either mains, so repeating it continues the hum.
    ahead, behind = (np.arange(*span) % (WORKING_HZ // 10) for span in ((-reach, 0), (0, reach)))
    padded = np.concatenate([samples[ahead], samples, samples[behind - WORKING_HZ // 10]])
    return samples - filtered(padded, fir_matrix(weights / (weights @ wave)))[reach:-reach]
