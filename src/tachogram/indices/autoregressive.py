"""Autoregressive spectra by the modified covariance method (Marple, Digital Spectral Analysis)."""

from dataclasses import dataclass

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view
from numpy.typing import NDArray

from tachogram.arrays import Floats
from tachogram.errors import UndefinedIndexError
from tachogram.indices.requirements import require


@dataclass(frozen=True)
class ArSpectrum:
    """A spectrum as a sum over poles, whose autocovariance at lag m is Σ residue · pole^m."""

    poles: NDArray[np.complexfloating]
    residues_ms2: NDArray[np.complexfloating]
    rate_hz: float

    def power_ms2(self, low_hz: float, high_hz: float) -> float:
        """The power in a band, in closed form: a grid of frequencies can miss a sharp peak."""
        angle = 2 * np.pi * np.array([[low_hz], [high_hz]]) / self.rate_hz
        turn = np.exp(1j * angle)
        below = angle + 1j * (np.log(1 - self.poles * turn) - np.log(1 - self.poles / turn))
        return max(float(((below[1] - below[0]) @ self.residues_ms2).real / np.pi), 0.0)

    def density_ms2_hz(self, frequency_hz: Floats) -> Floats:
        """The one-sided power spectral density."""
        cosine = np.cos(2 * np.pi * frequency_hz[:, None] / self.rate_hz)
        shapes = (1 - self.poles**2) / (1 - 2 * self.poles * cosine + self.poles**2)
        return 2 * (shapes @ self.residues_ms2).real / self.rate_hz


def modified_covariance(values: Floats, order: int) -> tuple[Floats, float]:
    """The coefficients that minimise forward and backward prediction error, and its variance."""
    forward = sliding_window_view(values, order + 1)
    products = forward.T @ forward
    products = products + products[::-1, ::-1]
    # The ridge is far below any noise, and keeps a noiseless sinusoid solvable.
    ridge = 1e-10 * products[0, 0] * np.eye(order)
    coefficients = np.linalg.solve(products[1:, 1:] + ridge, products[1:, 0])
    errors = products[0, 0] - coefficients @ products[1:, 0]
    return coefficients, float(errors / (2 * len(forward)))


def ar_spectrum(even_ms: Floats, rate_hz: float, order: int) -> ArSpectrum:
    """The spectrum of an evenly sampled series, scaled so that its power is the variance.

    The area of a peak narrower than the series can resolve hangs on a pole's tiny distance from
    the unit circle, which this method estimates badly. Such a peak takes the power of the
    least-squares sinusoid at its frequency instead.
    """
    require(len(even_ms) / rate_hz, 3 * order / rate_hz, "s of beats")
    values = even_ms - even_ms.mean()
    if values.std() < 1e-6:
        raise UndefinedIndexError("the series is constant")
    coefficients, noise_ms2 = modified_covariance(values, order)
    poles = np.roots(np.append(1, -coefficients)).astype(complex)
    # Mirroring an unstable pole changes the spectrum's level but not its shape.
    outside = np.abs(poles) > 1
    noise_ms2 /= np.prod(np.abs(poles[outside])) ** 2
    poles[outside] = 1 / poles[outside].conj()
    poles *= np.minimum(1, (1 - 1e-9) / np.abs(poles))
    apart = np.prod(poles[:, None] - poles + np.eye(len(poles)), axis=1)
    mirrored = np.prod(1 - poles[:, None] * poles, axis=1)
    residues = noise_ms2 * poles ** (len(poles) - 1) / (apart * mirrored)

    sharp = (1 - np.abs(poles) < 1 / len(values)) & (poles.imag != 0)
    if sharp.any():
        waves = np.exp(1j * np.outer(np.arange(len(values)), np.angle(poles[sharp])))
        residues[sharp] = np.abs(np.linalg.lstsq(waves, values)[0]) ** 2
    return ArSpectrum(poles, residues * values.var() / residues.sum().real, rate_hz)
