import numpy as np
import pytest
from scipy import integrate, signal, stats
from support.settings import CONFIG

from tachogram.analysis.measure.qt_row import qt_indices
from tachogram.analysis.measure.spans import exact_spans
from tachogram.errors import UndefinedIndexError
from tachogram.indices.autoregressive import ar_spectrum, modified_covariance
from tachogram.indices.poincare import poincare_line
from tachogram.indices.qt import corrected_qt
from tachogram.series.intervals import Intervals
from tachogram.stats.ranks import mann_whitney_p

SETTINGS = CONFIG.qt_variability.indices


@pytest.mark.parametrize("noise_ms", [0, 0.5, 5])
@pytest.mark.parametrize("seed", range(3))
def test_sinusoids_in_noise_have_their_power(noise_ms, seed):
    rng, time_s = np.random.default_rng(seed), np.arange(300)
    slow, fast = (np.sin(2 * np.pi * (hz * time_s + rng.random())) for hz in (0.093, 0.27))
    spectrum = ar_spectrum(40 * slow + 20 * fast + rng.normal(0, noise_ms, 300), 1, 18)
    assert spectrum.power_ms2(0.04, 0.15) == pytest.approx(800 + 0.22 * noise_ms**2, rel=0.05)
    assert spectrum.power_ms2(0.15, 0.4) == pytest.approx(200 + 0.5 * noise_ms**2, rel=0.1)


def test_the_spectrum_of_a_known_process():
    poles = [1, -0.9, 0.5]
    values = signal.lfilter([1], poles, np.random.default_rng(0).normal(0, 3, 100_000))
    (coefficients,), (noise,) = modified_covariance([values], 2)
    assert (*coefficients, noise) == pytest.approx((0.9, -0.5, 9), rel=0.02)
    frequency_hz = np.linspace(0.1, 0.3, 400)
    density = 18 * np.abs(signal.freqz([1], poles, frequency_hz, fs=1)[1]) ** 2
    spectrum = ar_spectrum(values, 1, 2)
    assert spectrum.density_ms2_hz(frequency_hz) == pytest.approx(density, rel=0.03)
    area = integrate.trapezoid(spectrum.density_ms2_hz(frequency_hz), frequency_hz)
    assert spectrum.power_ms2(0.1, 0.3) == pytest.approx(area, rel=1e-4)


def test_a_constant_series_has_no_spectrum():
    with pytest.raises(UndefinedIndexError, match="constant"):
        ar_spectrum(np.full(300, 800.0), 1, 18)


def test_the_poincare_line_equals_scipys():
    x_ms, y_ms = np.random.default_rng(0).normal(800, 40, (2, 50))
    line = stats.linregress(x_ms, y_ms)
    assert poincare_line(x_ms, y_ms) == pytest.approx((line.rvalue, line.slope, line.intercept))


def test_corrections_of_qt():
    assert corrected_qt(np.array([371.0]), np.array([970.0])) == pytest.approx(377, abs=0.5)
    assert corrected_qt(np.array([320.0]), np.array([512.0]), "fridericia") == pytest.approx(400)


def test_qt_indices_leave_out_a_mismarked_wave():
    rr_ms = np.random.default_rng(0).normal(1000, 50, 300)
    qt_ms = 300 + 0.1 * rr_ms
    qt_ms[7] = 600
    row = qt_indices(Intervals.from_ms(rr_ms), qt_ms, SETTINGS).values
    assert row["qt_ms"] == pytest.approx(400, abs=1)
    assert row["qtvi"] == pytest.approx(2 * np.log10(0.1 / 0.4), abs=0.01)


def test_too_few_qt_intervals_leave_every_qt_index_empty():
    qt_ms = np.where(np.arange(300) < 100, 400.0, np.nan)
    row = qt_indices(Intervals.from_ms(np.full(300, 1000)), qt_ms, SETTINGS)
    assert set(row.reasons) == set(row.values)


@pytest.mark.parametrize(("beats", "windows"), [(10, 1), (299, 1), (500, 1), (898, 3)])
def test_the_papers_windows(beats, windows):
    assert len(list(exact_spans(Intervals.from_ms([1000] * beats), 300))) == windows


def test_mann_whitney_is_exact():
    assert mann_whitney_p(np.arange(5.0), np.arange(5.0) + 9) == pytest.approx(2 / 252)
