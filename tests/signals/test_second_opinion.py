"""Complexes that a record's own beats cannot vouch for, and the network that finds them."""

import numpy as np
import pytest
from scipy import ndimage

from tachogram import find_beats
from tachogram.networks.convolutional import DILATIONS, STRIDED, convolutional_network
from tachogram.signals.ecg.synthetic import Morphology, synthetic_ecg, with_noise
from tachogram.stats.matching import match_errors

RATE_HZ = 250


def textbook_outputs(network, samples):
    def convolved(values, weights, step=1, apart=1):
        margin = apart * (len(weights) - step) // 2
        padded = np.pad(values.astype(float), [(margin, margin), (0, 0)])
        starts = np.arange(len(values) // step) * step
        return sum(padded[starts + tap * apart] @ one for tap, one in enumerate(weights))

    layers, values = list(zip(network.weights, network.biases, strict=True)), samples
    for (_, step), (weights, biases) in zip(STRIDED, layers[:2], strict=True):
        values = np.maximum(convolved(values, weights, step) + biases, 0)
    for apart, (weights, biases) in zip(DILATIONS, layers[2:-1], strict=True):
        values = values + np.maximum(convolved(values, weights, apart=apart) + biases, 0)
    return convolved(values, layers[-1][0]) + layers[-1][1]


@pytest.mark.parametrize("frames", [5, 300, 2500])
def test_the_network_in_pieces_equals_its_definition(frames):
    network = convolutional_network("qrs_context")
    samples = np.random.default_rng(0).normal(size=(8 * frames, 2)).astype(np.float32)
    assert network.outputs(samples) == pytest.approx(textbook_outputs(network, samples), abs=1e-3)


def assert_found(samples, r_s):
    found_s = find_beats(samples, RATE_HZ).r_s
    assert len(found_s) == len(r_s)
    assert np.isfinite(match_errors(found_s, r_s, 0.075)).all()


def test_blunt_ventricular_bigeminy_in_a_short_strip_is_found():
    sinus_s = np.arange(0.5, 9.5, 1.2)
    wide = synthetic_ecg(sinus_s + 0.45, 440, RATE_HZ, Morphology(p=0, t=-0.3, qrs_ms=180), 10)
    samples = synthetic_ecg(sinus_s, 360, RATE_HZ, None, 10)
    samples -= 1.5 * ndimage.gaussian_filter1d(wide, 6)
    samples = with_noise(samples, 35, np.random.default_rng(0))
    assert_found(samples, np.sort(np.r_[sinus_s, sinus_s + 0.45]))


def test_a_complex_smaller_than_its_p_and_t_waves_is_found():
    r_s = np.arange(0.6, 9.5, 0.75)
    samples = synthetic_ecg(r_s, 380, RATE_HZ, Morphology(p=2.5, t=2, qrs_ms=70), 10)
    assert_found(samples + np.random.default_rng(0).normal(0, 0.08, len(samples)), r_s)
