"""Bring any ECG to one working rate and scale, and find the stretches that hold no signal."""

from dataclasses import dataclass
from fractions import Fraction

import numpy as np

from tachogram.arrays import Flags, Floats, Integers
from tachogram.errors import TachogramError

WORKING_HZ = 250
LOWEST_HZ, HIGHEST_HZ = 80, 50_000
FLAT_S = 1.5
SATURATED_S = 0.3
BLOCK_S = 600


class NotAnEcgError(TachogramError):
    """A signal holds no heartbeats."""


@dataclass(frozen=True)
class Stretch:
    """A part of a recording that was skipped, and why."""

    start_s: float
    end_s: float
    reason: str


@dataclass(frozen=True)
class Conditioned:
    """An ECG at about `WORKING_HZ`, in arbitrary units, with its dead stretches bridged."""

    samples: Floats
    rate_hz: float
    skipped: list[Stretch]


def runs(flags: Flags) -> tuple[Integers, Integers]:
    """Where each run of true values starts, and where it has stopped."""
    edges = np.flatnonzero(np.diff(flags, prepend=False, append=False))
    return edges[::2], edges[1::2]


def overlaps(start_s: Floats, end_s: Floats, stretches: list[Stretch]) -> Flags:
    """Which of these spans touch one of the stretches."""
    starts = np.sort([stretch.start_s for stretch in stretches])
    ends = np.sort([stretch.end_s for stretch in stretches])
    return np.searchsorted(starts, end_s, "right") > np.searchsorted(ends, start_s, "left")


def joined(stretches: list[Stretch]) -> list[Stretch]:
    """The stretches in order, with those that touch for the same reason made one."""
    result: list[Stretch] = []
    for one in sorted(stretches, key=lambda stretch: (stretch.reason, stretch.start_s)):
        if result and result[-1].reason == one.reason and one.start_s <= result[-1].end_s + 1e-6:
            last = result.pop()
            one = Stretch(last.start_s, max(last.end_s, one.end_s), one.reason)
        result.append(one)
    return sorted(result, key=lambda stretch: stretch.start_s)


def dead_stretches(
    samples: Floats, rate_hz: float, flat_s: float, saturated_s: float, offset_s: float = 0.0
) -> tuple[Flags, list[Stretch]]:
    """Samples that are missing, constant for `flat_s`, or at a rail for `saturated_s`."""
    dead = ~np.isfinite(samples)
    found = [(first, stop, "missing") for first, stop in zip(*runs(dead), strict=True)]
    starts, stops = runs(samples[1:] == samples[:-1])
    long = stops - starts >= min(flat_s, saturated_s) * rate_hz
    if long.any() and not dead.all():
        alive = samples[~dead]
        typical, rails = np.median(alive), (alive.min(), alive.max())
        for first, stop in zip(starts[long], stops[long] + 1, strict=True):
            # A noiseless baseline can be the lowest value too, but then it is the typical one.
            away = abs(samples[first] - typical) > 0.1 * (rails[1] - rails[0])
            at_rail = samples[first] in rails and away
            if stop - first >= (saturated_s if at_rail else flat_s) * rate_hz:
                found.append((first, stop, "saturated" if at_rail else "flat"))
                dead[first:stop] = True
    return dead, [
        Stretch(float(offset_s + first / rate_hz), float(offset_s + stop / rate_hz), reason)
        for first, stop, reason in found
    ]


def bridged(samples: Floats, dead: Flags) -> Floats:
    """The samples with straight lines across the dead ones, so that filters do not ring."""
    if dead.all():
        return np.zeros(len(samples))
    if dead.any():
        samples, (starts, stops) = samples.copy(), runs(dead)
        ends = np.column_stack([starts - 1, stops]).ravel()
        ends = ends[(ends >= 0) & (ends < len(samples))]
        samples[dead] = np.interp(np.flatnonzero(dead), ends, samples[ends])
    return samples


def condition(ecg: Floats, rate_hz: float) -> Conditioned:
    """Resample block by block, so that a day's recording is never copied at its own rate."""
    if not LOWEST_HZ <= rate_hz <= HIGHEST_HZ:
        raise TachogramError(
            f"an ECG needs a sampling rate of {LOWEST_HZ} to {HIGHEST_HZ} Hz, not {rate_hz:g}. "
            "Check the rate given."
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
        piece = (np.asarray(ecg[first : start + block + margin], dtype=float) - centre) / scale
        dead, stretches = dead_stretches(piece, rate_hz, FLAT_S, SATURATED_S, first / rate_hz)
        skipped += stretches
        piece = bridged(piece, dead)
        if up != down:
            piece = _resample(piece, up, down)
        piece = _without_mains(piece, rate_hz * up / down)
        target = result[start * up // down :][: block * up // down]
        target[:] = piece[(start - first) * up // down :][: len(target)]
    return Conditioned(result, rate_hz * up / down, joined(skipped))


def _resample(samples: Floats, up: int, down: int) -> Floats:
    from scipy.signal import resample_poly

    # A steep window: with the default, a large offset leaks through as a ripple.
    return resample_poly(samples, up, down, window=("kaiser", 9.0), padtype="edge")


def _without_mains(samples: Floats, rate_hz: float) -> Floats:
    """Notch 50 or 60 Hz, but only where there is hum, since a notch rings after each QRS."""
    seconds = samples[: len(samples) // WORKING_HZ * WORKING_HZ].reshape(-1, WORKING_HZ)
    if len(seconds) < 2:
        return samples
    seconds = np.diff(seconds[:: 1 + len(seconds) // 60], prepend=0)
    level = np.median(np.abs(np.fft.rfft(seconds * np.hanning(WORKING_HZ))), axis=0)
    for mains_hz in (50, 60):
        if level[mains_hz] > 2.5 * level[[mains_hz - 4, mains_hz + 4]].mean():
            from scipy.signal import filtfilt, iirnotch

            samples = filtfilt(*iirnotch(mains_hz, 25, rate_hz), samples, method="gust", irlen=1000)
    return samples
