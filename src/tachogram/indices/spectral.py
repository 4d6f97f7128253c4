"""Power spectra of interval series, and the power in a band."""

from dataclasses import dataclass

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from tachogram.arrays import Flags, Floats
from tachogram.indices.requirements import require


@dataclass(frozen=True)
class Spectrum:
    """A one-sided power spectral density on evenly spaced frequencies."""

    frequency_hz: Floats
    density_ms2_hz: Floats

    def power_ms2(self, low_hz: float, high_hz: float) -> float:
        """The power in (low, high]. A band that starts at zero includes it."""
        step_hz = self.frequency_hz[1] - self.frequency_hz[0]
        # The nudge keeps a bin that lies on an edge on the right side of it despite rounding.
        edges_hz = np.array([low_hz or -1.0, high_hz]) + step_hz * 1e-6
        first, stop = np.searchsorted(self.frequency_hz, edges_hz)
        return float(self.density_ms2_hz[first:stop].sum() * step_hz)


def welch(
    even_ms: Floats,
    rate_hz: float,
    length: int,
    overlap: int,
    double_zero_bin: bool = False,
    used: Flags | None = None,
) -> Spectrum:
    """Welch's averaged periodogram: Hann windows of `length` points, each without its mean.

    Equal to `scipy.signal.welch`, whose import alone takes longer than a day's record does here.
    `double_zero_bin` doubles 0 Hz like the other bins, although it has no mirror image. `used`
    picks the segments to average.
    """
    require(len(even_ms) / rate_hz, length / rate_hz, "s of beats")
    segments = sliding_window_view(even_ms, length)[:: length - overlap]
    segments = segments if used is None else segments[used]
    window = 0.5 - 0.5 * np.cos(2 * np.pi * np.arange(length) / length)
    transform = np.fft.rfft((segments - segments.mean(axis=1, keepdims=True)) * window)
    power = np.mean(transform.real**2 + transform.imag**2, axis=0)
    return _one_sided(power / (rate_hz * np.sum(window**2)), length, rate_hz, double_zero_bin)


def periodogram(even_ms: Floats, rate_hz: float) -> Spectrum:
    """The spectrum of the whole series in one untapered piece, which keeps its slowest waves."""
    from scipy.fft import next_fast_len

    length = next_fast_len(len(even_ms), real=True)
    power = np.abs(np.fft.rfft(even_ms - even_ms.mean(), length)) ** 2
    return _one_sided(power / (rate_hz * len(even_ms)), length, rate_hz, False)


def _one_sided(density: Floats, length: int, rate_hz: float, double_zero_bin: bool) -> Spectrum:
    density[0 if double_zero_bin else 1 : (length + 1) // 2] *= 2
    return Spectrum(np.fft.rfftfreq(length, 1 / rate_hz), density)


def lomb_scargle(time_s: Floats, nn_ms: Floats, highest_hz: float) -> Spectrum:
    """The Lomb-Scargle spectrum, which needs no interpolation across gaps.

    The sums over beats are taken by FFT after spreading each beat over four grid points (Press and
    Rybicki, Astrophys J 338:277, 1989). Direct sums would take minutes for a day's record.
    """
    from scipy.fft import next_fast_len

    count = len(nn_ms)
    require(count, 4, "NN intervals")
    grid_hz = 12 * highest_hz
    position = (time_s - time_s[0]) * grid_hz
    length = next_fast_len(int(position[-1]) + 4, real=True)
    bins = np.arange(1, int(highest_hz * length / grid_hz) + 1)

    def sums(at: Floats, values: Floats | float) -> Floats:
        left = at.astype(np.int64)
        x = at - left
        weights = (
            -x * (x - 1) * (x - 2) / 6,
            (x + 1) * (x - 1) * (x - 2) / 2,
            -(x + 1) * x * (x - 2) / 2,
            (x + 1) * x * (x - 1) / 6,
        )
        grid = sum(
            np.bincount((left + shift) % length, values * weight, length)
            for shift, weight in enumerate(weights, start=-1)
        )
        return np.asarray(np.fft.rfft(grid)[bins])

    doubled = sums(2 * position, 1.0)
    turned = sums(position, nn_ms - nn_ms.mean()) * np.exp(-0.5j * np.angle(doubled))
    power = turned.real**2 / (count + np.abs(doubled)) + turned.imag**2 / (count - np.abs(doubled))
    return Spectrum(bins * grid_hz / length, 2 * power * nn_ms.mean() / 1000)
