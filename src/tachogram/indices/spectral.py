"""Power spectra of interval series, and the power in a band."""

from dataclasses import dataclass

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from tachogram.arrays import Floats, Integers
from tachogram.errors import require


@dataclass(frozen=True)
class Spectrum:
    """A one-sided power spectral density on evenly spaced frequencies."""

    frequency_hz: Floats
    density_ms2_hz: Floats

    def power_ms2(self, low_hz: float, high_hz: float) -> float:
        """The power of the bins in (low, high]. A band that starts at zero includes it."""
        step_hz = self.frequency_hz[1] - self.frequency_hz[0]
        return float(self.density_ms2_hz[self._bins(low_hz, high_hz)].sum() * step_hz)

    def area_ms2(self, low_hz: float, high_hz: float) -> float:
        """The same by the trapezoid rule, which shares out a bin on the edge."""
        edges_hz = np.r_[low_hz, self.frequency_hz[self._bins(low_hz, high_hz)], high_hz]
        density = np.interp(edges_hz, self.frequency_hz, self.density_ms2_hz)
        return float(np.trapezoid(density, edges_hz))

    def peak_hz(self, low_hz: float, high_hz: float) -> float:
        """Where the density is highest in a band."""
        bins = self._bins(low_hz, high_hz)
        require(len(self.frequency_hz[bins]), 1, "frequency in its band")
        return float(self.frequency_hz[bins][self.density_ms2_hz[bins].argmax()])

    def _bins(self, low_hz: float, high_hz: float) -> slice:
        # The nudge keeps a bin that lies on an edge on the right side of it despite rounding.
        nudge_hz = 1e-6 * (self.frequency_hz[1] - self.frequency_hz[0])
        return slice(
            *self.frequency_hz.searchsorted([(low_hz or -1) + nudge_hz, high_hz + nudge_hz])
        )


def welch(
    even_ms: Floats,
    rate_hz: float,
    length: int,
    overlap: int,
    double_zero_bin: bool = False,
    firsts: Integers | None = None,
) -> Spectrum:
    """Welch's averaged periodogram: Hann windows of `length` points, each without its mean.

    Equal to `scipy.signal.welch`, whose import alone takes longer than a day's record does here.
    `double_zero_bin` doubles 0 Hz like the other bins, although it has no mirror image. `firsts`
    places the segments otherwise.
    """
    require(len(even_ms) / rate_hz, length / rate_hz, "s of beats")
    segments = sliding_window_view(even_ms, length)
    segments = segments[:: length - overlap] if firsts is None else segments[firsts]
    window = 0.5 - 0.5 * np.cos(2 * np.pi * np.arange(length) / length)
    tapered = segments - segments.mean(axis=1, keepdims=True)
    tapered *= window
    parts = np.fft.rfft(tapered).view(float)
    power = np.einsum("ij,ij->j", parts, parts).reshape(-1, 2).sum(axis=1) / len(segments)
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
