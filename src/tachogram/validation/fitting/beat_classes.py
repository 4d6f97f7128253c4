"""Examples for the networks that class beats, from an ECG or from their timing alone."""

from collections.abc import Iterator

import numpy as np

from tachogram.arrays import Flags, Floats, Integers
from tachogram.formats.readers.annotations import read_beats
from tachogram.indexing import nearest
from tachogram.series.fibrillation import fibrillation_odds
from tachogram.series.timing import log_intervals, timing_features
from tachogram.signals.blocks import CLASS_S
from tachogram.signals.conditioning import WORKING_HZ
from tachogram.signals.ecg.classify.beat_classes import (
    SINUS,
    SUPRAVENTRICULAR,
    VENTRICULAR,
    shape_features,
)
from tachogram.signals.ecg.detect.leads import Lead
from tachogram.signals.ecg.detect.recording import found_beats
from tachogram.signals.ecg.synthetic import sinus_beats, synthetic_ecg
from tachogram.signals.prematurity import paroxysms
from tachogram.signals.rows import windows
from tachogram.signals.stretches import overlaps
from tachogram.signals.wavelet import STEP_MS
from tachogram.validation import reference
from tachogram.validation.fitting import material
from tachogram.validation.fitting.rhythm import breathing_rhythm
from tachogram.validation.fitting.training import Examples

UNUSED = -1
RECORDS = ("mitdb/*/*.atr", "svdb/*/*.atr", "qtdb/*/sel1????.atr", "qtdb/*/sele*.atr")
BLOCK = CLASS_S * WORKING_HZ


def _classes(truth: reference.Reference) -> Integers:
    """Beats in fibrillation or under a pacemaker are no examples of either kind."""
    classes = np.full(len(truth.labels), UNUSED)
    classes[np.isin(truth.labels, reference.SINUS)] = SINUS
    classes[np.isin(truth.labels, [*reference.SUPRAVENTRICULAR, "j", "e"])] = SUPRAVENTRICULAR
    rhythms = truth.during(*reference.FIBRILLATION, *reference.FLUTTER)
    classes[overlaps(truth.beat_s, truth.beat_s, rhythms)] = UNUSED
    # svdb has no notes on rhythm, and calls the beats of fibrillation and of flutter normal.
    rr_s = np.diff(truth.beat_s)
    classes[1:][(classes[1:] == SINUS) & (fibrillation_odds(rr_s) > -1)] = UNUSED
    # A long run is left to its own rule, or any fast heart would be taught as ectopic.
    classes[np.convolve(paroxysms(rr_s), np.ones(41), "same") > 20] = UNUSED
    classes[np.convolve(classes == SUPRAVENTRICULAR, np.ones(61), "same") > 57] = UNUSED
    classes[np.isin(truth.labels, [*reference.VENTRICULAR, "F"])] = VENTRICULAR
    return classes if np.isin(truth.labels, reference.PACED).mean() < 0.1 else 0 * classes + UNUSED


def _balanced(features: Floats, classes: Integers, weight: float, rng: material.Rng) -> Examples:
    """Plain sinus beats are thinned, and no one's many ectopic beats outweigh all others'."""
    used = classes != UNUSED
    features, classes = features[used], classes[used]
    shares = np.bincount(classes, minlength=3) / max(len(classes), 1)
    weights = weight * np.where(classes == SINUS, 1, np.minimum(2, (0.06 / shares[classes]) ** 0.5))
    is_plain = (classes == SINUS) & (np.abs(features[:, 0]) < 0.05)
    return Examples(features, classes, weights).thinned(
        np.where(is_plain, 0.15, np.where(classes, 1, 0.6)), rng
    )


def _of_signal(
    samples: Floats, beat_s: Floats, classes: Integers, weight: float, rng: material.Rng
) -> Iterator[Examples]:
    """The detector's own beats, of which the false ones count as ventricular."""
    beats, _ = found_beats([Lead(samples, [])])
    if len(beats.r_ms) < 5:
        return
    r_s = beats.r_ms / 1000
    owner = nearest(beat_s, r_s)
    own = np.where(np.abs(beat_s[owner] - r_s) < 0.12, classes[owner], VENTRICULAR)
    timing = timing_features(log_intervals(np.diff(r_s)))
    at = np.rint(beats.r_ms / STEP_MS).astype(int)
    features = np.hstack([timing, shape_features(samples, at, timing[:, 0], beats.odds)])
    # A missed beat would be taught as a pause that sinus beats make.
    own[1:][np.diff(owner) > 1] = UNUSED
    yield _balanced(features, own, weight, rng)


def patterned_rhythm(count: int, rng: material.Rng) -> tuple[Floats, Flags]:
    """A calm rhythm with spells of bigeminy or trigeminy, perhaps only a little early."""
    rr_s = 0.85 * (breathing_rhythm(count, rng) / 0.85) ** rng.uniform(0.05, 0.2)
    every, in_spell = rng.choice((2, 2, 3)), np.cumsum(rng.random(count) < 0.02) % 2 == 0
    early = in_spell & (np.arange(count) % every == 1)
    ahead = rng.uniform(0.05, 0.25) + rng.normal(0, 0.01, count)
    return rr_s * (1 - early * ahead + np.roll(early, 1) * rng.uniform(0.03, 0.14)), early


def _hurried(lead: Floats, beat_s: Floats, rng: material.Rng) -> tuple[Floats, Floats]:
    """The same beats at a rate that climbs and falls, as through effort."""
    old_s = np.arange(len(lead)) / WORKING_HZ
    pace = np.interp(old_s, np.linspace(0, old_s[-1], 5), rng.uniform(0.42, 0.9, 5))
    # The complexes keep their width.
    pace[np.abs(old_s - beat_s[nearest(beat_s, old_s)]) < 0.05] = 1
    new_s = np.cumsum(pace) / WORKING_HZ
    samples = np.interp(np.arange(0, new_s[-1], 1 / WORKING_HZ), new_s, lead).astype(np.float32)
    return material.with_noise(samples, 12, 35, rng), np.interp(
        beat_s, old_s, new_s, left=-9, right=999
    )


def _respaced(lead: Floats, beat_s: Floats, rng: material.Rng) -> tuple[Floats, Floats, Integers]:
    """Real sinus beats in a rhythm that swings with breathing, among a few early atrial ones."""
    rr_s = breathing_rhythm(len(beat_s), rng)
    early = rng.random(len(rr_s)) < rng.choice((0, 0.02))
    rr_s[early] *= rng.uniform(0.55, 0.85, early.sum())
    if rng.random() < 0.4:
        rr_s, early = patterned_rhythm(len(beat_s), rng)
    rows = windows(lead, np.rint(beat_s * WORKING_HZ).astype(int), 75, 115)
    rows = rows - np.linspace(
        rows[:, :5].mean(axis=1), rows[:, -5:].mean(axis=1), rows.shape[1], axis=1
    )
    rows[early, :60] *= 1 + np.hanning(60) * rng.uniform(-2.2, -0.6)
    at = np.rint((1 + np.cumsum(rr_s)) * WORKING_HZ).astype(int)
    samples = np.zeros(at[-1] + 250, dtype=np.float32)
    np.add.at(samples, at[:, None] + np.arange(-75, 116), rows)
    return material.with_noise(samples, 20, 45, rng), at / WORKING_HZ, early * SUPRAVENTRICULAR


def examples(rng: material.Rng) -> Iterator[Examples]:
    """Each lead as it is, and some with noise, a turning axis, a young rhythm or cut short."""
    for path in material.tuning_paths(*RECORDS):
        truth, leads = reference.reference_of(path), material.leads_of(path)
        classes = _classes(truth)
        if np.all(classes == UNUSED):
            continue
        for first in range(0, len(leads[0]) - BLOCK + 1000, BLOCK):
            beat_s, pieces = (
                truth.beat_s - first / WORKING_HZ,
                [one[first : first + BLOCK] for one in leads],
            )
            inside = (beat_s > 1) & (beat_s < CLASS_S - 1)
            is_plain = np.all(classes[inside] == SINUS)
            if inside.sum() < 100 or (is_plain and rng.random() < 0.5):
                continue
            yield from _of_signal(pieces[0], beat_s, classes, 1, rng)
            other, lead = rng.random(), pieces[rng.integers(2)]
            if other < 0.6:
                yield from _of_signal(pieces[1], beat_s, classes, 1, rng)
            elif other < 0.85:
                yield from _of_signal(material.turned(pieces, rng), beat_s, classes, 1, rng)
            else:
                yield from _of_signal(
                    material.with_noise(lead, 4, 20, rng), beat_s, classes, 0.5, rng
                )
            start_s, length_s = rng.integers(200), rng.choice((10, 30, 60))
            strip = lead[start_s * WORKING_HZ : (start_s + length_s) * WORKING_HZ]
            yield from _of_signal(strip, beat_s - start_s, classes, 2, rng)
            sinus = inside & (np.convolve(classes == SINUS, np.ones(3), "same") == 3)
            sinus &= np.diff(beat_s, prepend=-9) > 0.68
            if sinus.sum() > 200 and rng.random() < 0.25:
                yield from _of_signal(*_hurried(lead, beat_s, rng), classes, 1, rng)
            if sinus.sum() > 60 and rng.random() < 0.6:
                yield from _of_signal(*_respaced(lead, beat_s[sinus][:200], rng), 0.7, rng)
    for rr_ms in np.geomspace(265, 2100, 60):
        qt_ms, shape = material.random_shape(rr_ms, rng)
        r_s = sinus_beats(60, rr_ms, rng.uniform(0.005, 0.04) * rr_ms, rng)
        lead = material.with_noise(synthetic_ecg(r_s, qt_ms, WORKING_HZ, shape, 60), 15, 60, rng)
        yield from _of_signal(lead, r_s, np.full(len(r_s), SINUS), 1, rng)


def timing_examples(rng: material.Rng) -> Iterator[Examples]:
    """The labelled beats' own times, as a list of intervals would have them."""

    def of_series(rr_s: Floats, classes: Integers) -> Examples:
        found = _balanced(timing_features(log_intervals(rr_s)), classes, 1, rng)
        return Examples(found.features, np.minimum(found.classes, 1), found.weights)

    for path in material.tuning_paths(*RECORDS[:2]):
        truth = reference.reference_of(path)
        yield of_series(np.diff(truth.beat_s), _classes(truth))
    for path in material.tuning_paths("nsrdb/*/*.atr"):
        beats = read_beats(path).without_marks()
        for first in range(0, len(beats) - 600, 8000):
            rr_s = np.diff(beats.ticks[first : first + 600]) / beats.rate_hz
            if np.all(beats.labels[first : first + 600] == "N") and rr_s.max() < 1.6:
                yield of_series(rr_s, np.zeros(600, dtype=int))
    for _ in range(15):
        patterned_s, early = patterned_rhythm(200, rng)
        yield of_series(patterned_s, np.insert(early, 0, False).astype(int))
    for _ in range(100):
        yield of_series(breathing_rhythm(200, rng), np.zeros(201, dtype=int))
