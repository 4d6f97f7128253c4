"""Short strips of the tuning records, changed as other leads, devices and movements change them."""

from collections import Counter
from functools import cache

import numpy as np
from scipy import signal

from tachogram.arrays import Floats
from tachogram.indexing import nearest
from tachogram.signals.conditioning import WORKING_HZ
from tachogram.signals.ecg.synthetic import sinus_beats, synthetic_ecg
from tachogram.signals.wavelet import transform
from tachogram.validation.fitting import material
from tachogram.validation.fitting.labelled_leads import LabelledLeads
from tachogram.validation.fitting.material import Rng

# How often each dataset is drawn from, whatever its size.
SHARES = {"mitdb": 20, "svdb": 15, "qtdb": 13, "ludb": 12, "chapman": 14, "cinc2017": 7}
SHARES |= {"afpdb": 5, "aftdb": 5, "cpsc2021": 2, "wrist": 3, "synthetic": 4}
NOISES, NOISE_S = 600, 60


class Strips:
    """A source of random strips, each with its beat times."""

    def __init__(self, records: list[LabelledLeads], rng: Rng) -> None:
        self.rng, self.records = rng, records + [_synthetic(rng) for _ in range(200)]
        counts = Counter(record.dataset for record in self.records)
        chances = np.array([SHARES[one.dataset] / counts[one.dataset] for one in self.records])
        self.cumulative = np.cumsum(chances) / chances.sum()
        self.noises = [material.noise(NOISE_S * WORKING_HZ, rng) for _ in range(NOISES)]

    def draw(self, count: int) -> tuple[Floats, Floats]:
        """So many samples, and the beats in and around them."""
        rng = self.rng
        samples, beat_s = self._excerpt(count)
        if rng.random() < 0.3:
            samples = _with_other_qrs(samples, beat_s, rng)
        height = np.ptp(samples[: count // 500 * 500].reshape(-1, 500), axis=1).min() + 1e-6
        samples = samples / height
        if rng.random() < 0.08:
            samples, beat_s = _interrupted(samples, beat_s, rng)
        if rng.random() < 0.3:
            samples = samples * np.exp(rng.uniform(0.1, 0.5) * _wander(count, rng))
        if rng.random() < 0.12:
            samples = samples + _oscillation(count, rng)
        if rng.random() < 0.25:
            samples = samples + _electrode_pops(count, rng)
        for _ in range(rng.choice(3, p=(0.3, 0.5, 0.2))):
            samples = samples + self._noise(count) * _gate(count, rng) * _log_uniform(
                0.02, 0.4, rng
            )
        if rng.random() < 0.04:
            samples, beat_s = self._noise(count), np.array([-9.0])
        samples = samples + rng.normal(0, _log_uniform(0.002, 0.04, rng), count)
        if rng.random() < 0.4:
            samples = signal.sosfilt(_device_filters()[rng.integers(100)], samples - samples[0])
        return (samples * rng.choice((-1, 1))).astype(np.float32), beat_s

    def _excerpt(self, count: int) -> tuple[Floats, Floats]:
        """Played faster or slower, often around a ventricular beat, and often along a new axis."""
        rng = self.rng
        record = self.records[self.cumulative.searchsorted(rng.random())]
        total = record.leads.shape[1]
        speed = min(np.exp(np.clip(rng.normal(0, 0.2), -0.4, 0.45)), (total - 200) / count)
        length = int(count * speed) + 2
        first = rng.integers(80, total - length - 80)
        if len(record.ventricular_s) and rng.random() < min(0.5, len(record.ventricular_s) / 30):
            near = WORKING_HZ * rng.choice(record.ventricular_s) - rng.uniform(0.1, 0.9) * length
            first = int(np.clip(near, 0, total - length))
        leads = record.leads[:, first : first + length]
        weights = np.eye(len(leads))[rng.integers(len(leads))]
        if len(leads) > 1 and rng.random() < 0.5:
            weights[rng.choice(len(leads), 2, replace=False)] = rng.normal(size=2)
        samples = np.interp(np.arange(count) * speed, np.arange(length), weights @ leads)
        beat_s = (record.beat_s - first / WORKING_HZ) / speed
        near_s = beat_s[(beat_s > -1) & (beat_s < count / WORKING_HZ + 1)]
        return samples, near_s if len(near_s) else np.array([-9.0])

    def _noise(self, count: int) -> Floats:
        first = self.rng.integers(NOISE_S * WORKING_HZ - count)
        return self.noises[self.rng.integers(NOISES)][first : first + count]


def _log_uniform(low: float, high: float, rng: Rng) -> float:
    return float(np.exp(rng.uniform(np.log(low), np.log(high))))


def _wander(count: int, rng: Rng) -> Floats:
    knots = rng.normal(size=rng.integers(3, 14))
    return np.interp(np.linspace(0, len(knots) - 1, count), np.arange(len(knots)), knots)


def _gate(count: int, rng: Rng) -> Floats:
    place, (first, last) = np.linspace(0, 1, count), np.sort(rng.uniform(-0.6, 1.6, 2))
    return np.clip(30 * np.minimum(place - first, last + 0.2 - place), 0, 1)


def _synthetic(rng: Rng) -> LabelledLeads:
    rr_ms = _log_uniform(265, 2100, rng)
    qt_ms, shape = material.random_shape(rr_ms, rng)
    beat_s = sinus_beats(20, rr_ms, 0.04 * rr_ms, rng)
    lead = synthetic_ecg(beat_s, qt_ms, WORKING_HZ, shape, 20)
    return LabelledLeads("synthetic", lead[None], beat_s, np.empty(0))


def _with_other_qrs(samples: Floats, beat_s: Floats, rng: Rng) -> Floats:
    """The complexes shrunk against P and T, as in a lead across the heart's axis."""
    time_s = np.arange(len(samples)) / WORKING_HZ
    inside = np.clip((0.075 - np.abs(time_s - beat_s[nearest(beat_s, time_s)])) / 0.02, 0, 1)
    outside = inside == 0
    complexes = inside * (samples - np.interp(time_s, time_s[outside], samples[outside]))
    smaller = complexes
    if rng.random() < 0.4:  # What is left of such a complex is mostly its notches.
        smaller = 2 * (complexes - transform(complexes, rng.uniform(5, 12), order=0))
    return samples - complexes + _log_uniform(0.1, 0.8, rng) * smaller


def _interrupted(samples: Floats, beat_s: Floats, rng: Rng) -> tuple[Floats, Floats]:
    """Some beats dropped after their P waves, or all lost for a while, or calibration pulses."""
    time_s = np.arange(len(samples)) / WORKING_HZ
    start_s, kind = rng.uniform(-1, time_s[-1]), rng.integers(3)
    end_s = start_s + rng.uniform(0.8, 4)
    dropped = (beat_s > start_s) & (beat_s < end_s)
    if not dropped.any() or dropped.all():
        return samples, beat_s
    gone = np.zeros(len(samples), dtype=bool)
    for r_s, next_s in zip(beat_s[dropped], np.append(beat_s[1:], 99)[dropped], strict=True):
        until_s = min(r_s + 0.5, next_s - 0.1) if kind == 0 else next_s - 0.1
        gone |= (time_s > r_s - (0.08 if kind == 0 else 0.11)) & (time_s < until_s)
    if gone.all():
        return samples, beat_s
    samples = np.interp(time_s, time_s[~gone], samples[~gone])
    if kind == 1:
        pulses = (time_s - start_s) % rng.uniform(0.6, 1.2) < rng.uniform(0.1, 0.3)
        samples = samples + gone * pulses * rng.uniform(0.4, 2)
    return samples, beat_s[~dropped]


def _oscillation(count: int, rng: Rng) -> Floats:
    """Waves of 3 to 9 Hz, as of flutter, fibrillation or tremor."""
    rate_hz = rng.uniform(3, 9) * (1 + rng.uniform(0, 0.2) * _wander(count, rng))
    phase = 2 * np.pi * np.cumsum(rate_hz) / WORKING_HZ
    waves = np.sin(phase) + rng.uniform(0, 0.4) * np.sin(2 * phase + rng.uniform(0, 6))
    return waves * _log_uniform(0.05, 0.6, rng) * np.exp(0.3 * _wander(count, rng))


def _electrode_pops(count: int, rng: Rng) -> Floats:
    """Sudden steps that decay, from spikes to lasting shifts of the baseline."""
    pops = np.zeros(count)
    rise_s, decay_s = _log_uniform(0.002, 0.04, rng), _log_uniform(0.006, 0.8, rng)
    for first in rng.integers(count, size=rng.integers(1, 8)):
        since_s = np.arange(count - first) / WORKING_HZ
        shape = -np.expm1(-since_s / rise_s) * np.exp(-since_s / decay_s / rng.uniform(0.5, 2))
        pops[first:] += (
            shape / (shape.max() + 1e-9) * rng.choice((-1, 1)) * _log_uniform(0.3, 5, rng)
        )
    return pops


@cache
def _device_filters() -> list[Floats]:
    """First-order bands, from a diagnostic recorder's to a chest strap's."""
    return [
        signal.butter(1, (low_hz, high_hz), "bandpass", fs=WORKING_HZ, output="sos")
        for low_hz in np.geomspace(0.2, 5, 10)
        for high_hz in np.geomspace(16, 110, 10)
    ]
