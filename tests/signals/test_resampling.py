import numpy as np
import pytest
from scipy.signal import resample_poly

from tachogram.signals.resampling import KAISER_BETA, resampled


@pytest.mark.parametrize(("up", "down"), [(25, 36), (1, 4), (125, 64), (5, 2), (1, 200), (36, 37)])
@pytest.mark.parametrize("count", [37, 3601, 20_000])
def test_it_equals_scipys_polyphase_filter(up, down, count):
    samples = np.random.default_rng(count).normal(3, 1, count)
    expected = resample_poly(samples, up, down, window=("kaiser", KAISER_BETA), padtype="edge")
    np.testing.assert_allclose(resampled(samples, up, down), expected, atol=2e-5)
