"""Examples for naming fibrillation in an ECG, from its intervals and its P waves together."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial

import numpy as np

from tachogram.arrays import Floats
from tachogram.series.fibrillation import FEWEST, is_restless
from tachogram.series.rhythm import Rhythm
from tachogram.signals.conditioning import WORKING_HZ
from tachogram.signals.ecg.classify.spells import WINDOW, beat_windows, spell_features, with_timing
from tachogram.signals.ecg.synthetic import synthetic_ecg, with_noise
from tachogram.signals.marks import EcgMarks
from tachogram.signals.stretches import overlaps
from tachogram.validation.fitting import material
from tachogram.validation.fitting.rhythm import (
    breathing_rhythm,
    deep_rhythm,
    fibrillating_rhythm,
    fluttering_rhythm,
)
from tachogram.validation.fitting.training import Examples
from tachogram.validation.rhythm_sets import THROUGHOUT, LabelledEcg, labelled_ecgs
from tachogram.validation.scoring import beats_of, conditioned_leads

MOST_WINDOWS = 60


def of_record(
    record: LabelledEcg, leads: list[Floats], marks: EcgMarks, rng: material.Rng
) -> Iterator[Examples]:
    """From all leads and from single ones. Flutter that is irregular counts as fibrillation."""
    spells = THROUGHOUT if record.label == "flutter" else record.spells
    r_s = marks.r_s
    rr_s = np.where(overlaps(r_s[:-1], r_s[1:], marks.skipped), np.nan, np.diff(r_s))
    if spells is None or np.isfinite(rr_s).sum() < FEWEST or np.any(marks.rhythm == Rhythm.PACED):
        return
    singles = [[leads[i]] for i in rng.permutation(len(leads))[:3]] if len(leads) > 1 else []
    for shown in (leads, *singles):
        for length in (WINDOW, int(rng.integers(FEWEST, WINDOW))):
            beats, logs = beat_windows(rr_s, length)
            share = overlaps(r_s[beats], r_s[beats], spells).mean(axis=1)
            used = np.flatnonzero(is_restless(logs) & (np.abs(share - 0.5) > 0.2))
            if len(used := rng.permutation(used)[: MOST_WINDOWS * length // WINDOW]):
                features = spell_features(shown, 1000 * r_s, beats[used], logs[used])
                # A person counts for more than a further window does.
                weight = (1 if length == WINDOW else 0.4) / np.sqrt(len(used) * (1 + len(singles)))
                yield Examples(
                    features, (share[used] > 0.5).astype(int), np.full(len(used), weight)
                )


def with_irregular_sinus(real: Examples, rng: material.Rng) -> Examples:
    """Simulated irregular rhythms are added, with the P waves of real slow sinus rhythm.

    They are sinus arrhythmia, and the multiples of one interval that a block gives as flutter does.
    """
    rows = [make(60, rng) for make in (breathing_rhythm, deep_rhythm) for _ in range(600)]
    rows += [fluttering_rhythm(rng) for _ in range(300)]
    logs = np.log([row[-WINDOW:] for row in rows]).astype(np.float32)
    first_atrial = with_timing(logs[:1], np.empty((1, 0))).shape[1]
    slow = real.features[(real.classes == 0) & (real.features[:, 0] > np.log(0.75)), first_atrial:]
    features = with_timing(logs, rng.choice(slow, len(logs)))
    weights = np.full(len(logs), 0.1 * real.weights.sum() / len(logs))
    return Examples.joined([real, Examples(features, np.zeros(len(logs), dtype=int), weights)])


def simulated(is_fibrillation: bool, rng: material.Rng) -> Examples:
    """Fibrillation waves of up to a P wave's height, or P waves in a sinus rhythm as irregular."""
    make = fibrillating_rhythm if is_fibrillation else partial(deep_rhythm, 40)
    r_s = 0.5 + np.cumsum(rr_s := make(rng)[:40])
    qt_ms, shape = material.random_shape(1000 * float(np.median(rr_s)), rng)
    shape = replace(shape, p=0) if is_fibrillation else shape
    lead = synthetic_ecg(r_s, 0.9 * qt_ms, WORKING_HZ, shape)
    if is_fibrillation:
        pace_hz = rng.uniform(4.5, 8) + rng.uniform(2, 15) * rng.normal(size=len(lead))
        lead += rng.uniform(0, 0.12) * np.sin(2 * np.pi * np.cumsum(pace_hz) / WORKING_HZ)
    lead = with_noise(lead, rng.uniform(18, 40), rng).astype(np.float32)
    beats, logs = beat_windows(np.diff(r_s))
    features = spell_features([lead], 1000 * r_s, beats, logs)
    return Examples(features, np.full(len(logs), int(is_fibrillation)), np.full(len(logs), 0.15))


def examples(rng: material.Rng) -> Iterator[Examples]:
    """Hand-held, resting and Holter ECGs of the tuning people, and simulated ones."""
    real: list[Examples] = []
    for record in (one for one in labelled_ecgs(material.mirror()) if one.is_tuning):
        if marks := beats_of(leads := conditioned_leads(record.path), "nothing"):
            real += of_record(record, [lead.samples for lead in leads], marks, rng)
    yield with_irregular_sinus(Examples.joined(real), rng)
    yield from (simulated(number % 2 == 0, rng) for number in range(800))
