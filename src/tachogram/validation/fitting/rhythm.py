"""Examples for naming fibrillation from intervals: real rhythms, and simulated ones."""

from collections.abc import Iterator
from pathlib import Path

import numpy as np
from scipy.signal import lfilter

from tachogram.arrays import Floats
from tachogram.formats.readers.annotations import read_beats
from tachogram.series.fibrillation import WINDOW, irregularity, is_restless
from tachogram.signals.stretches import overlaps
from tachogram.validation.fitting import material
from tachogram.validation.fitting.training import Examples
from tachogram.validation.reference import FIBRILLATION, FLUTTER, reference_of
from tachogram.validation.rhythm_sets import VITALDB_FIBRILLATION, vitaldb_beats

LENGTHS = (WINDOW, WINDOW, WINDOW, 40, 24, 16, 9)


def _windows(
    rr_s: Floats, is_fibrillation: bool, weight: float, most: int, rng: material.Rng
) -> Iterator[Examples]:
    logs = np.log(np.clip(rr_s, 0.15, 4)).astype(np.float32)
    for length in (length for length in LENGTHS if length < len(logs)):
        rows = np.lib.stride_tricks.sliding_window_view(logs, length)[
            rng.integers(length) % (len(logs) - length) :: 24
        ]
        rows = rows[is_restless(rows)]
        if len(rows := rng.permutation(rows)[:most]):
            rows = rows + rng.normal(0, 0.1, (len(rows), 1)).astype(np.float32)
            yield Examples(
                irregularity(rows),
                np.full(len(rows), int(is_fibrillation)),
                np.full(len(rows), weight),
            )


def fibrillating_rhythm(rng: material.Rng) -> Floats:
    """A refractory time and a skewed, nearly independent wait, perhaps with ventricular beats."""
    memory = rng.uniform(-0.08, 0.28)
    normal = lfilter([np.sqrt(1 - memory**2)], [1, -memory], rng.normal(size=130))
    skew = rng.uniform(-0.12, 0.45)
    wait = np.expm1(skew * normal) / skew
    rr_s = rng.uniform(0.38, 1.2) * np.maximum(1 + rng.uniform(0.1, 0.3) * wait / wait.std(), 0.45)
    if rng.random() < 0.4:
        early = np.flatnonzero(rng.random(len(rr_s) - 1) < rng.uniform(0, 0.2))
        rr_s[early + 1] *= rng.uniform(1, 1.4)
        rr_s[early] = np.median(rr_s) * (rng.uniform(0.55, 0.8) + rng.normal(0, 0.04, len(early)))
    return rr_s


def demand_paced_rhythm(rng: material.Rng) -> Floats:
    """Fibrillation in which a pacemaker ends each interval that would outlast its own."""
    rr_s = fibrillating_rhythm(rng)
    paced_s = np.quantile(rr_s, rng.uniform(0.55, 0.9)) + rng.normal(0, 0.005, len(rr_s))
    return np.minimum(rr_s, paced_s)


def fluttering_rhythm(rng: material.Rng) -> Floats:
    """Flutter with changing conduction: each interval is near a whole number of atrial cycles."""
    waves = rng.choice(4, 130, p=rng.dirichlet((6, 6, 1, 0.5))) + rng.integers(2, 4)
    delays_s = rng.normal(0, rng.uniform(0.008, 0.035), 131)
    return waves * rng.uniform(0.19, 0.34) + np.diff(delays_s)


def breathing_rhythm(count: int, rng: material.Rng) -> Floats:
    """Strong sinus arrhythmia, with uneven breaths of 2.5 to 14 beats."""

    def wandering(size: float) -> Floats:
        return size * lfilter([0.45], [1, -0.9], rng.normal(size=count))

    phase = np.cumsum(
        2
        * np.pi
        / np.exp(rng.uniform(np.log(2.8), np.log(14)))
        * np.exp(wandering(rng.uniform(0.03, 0.3)))
    )
    wave = np.sin(phase) + rng.uniform(0, 0.4) * np.sin(2 * phase)
    depth, fastest_s = rng.uniform(0.04, 0.22), rng.uniform(0.72, 1.25)
    if rng.random() < 0.4:
        # The vagus acts within a beat, and its effect dies away over several.
        kicks = np.diff(phase // (2 * np.pi), prepend=0) * np.exp(rng.normal(0, 0.3, count))
        share = rng.uniform(0.5, 1, count)
        kicks = kicks * (1 - share) + np.roll(kicks * share, 1)
        tone = lfilter([1], [1, -rng.uniform(0.45, 0.8)], kicks) * rng.uniform(0.15, 0.6)
        logs = np.minimum(tone, 0.75) + wandering(0.025) + rng.normal(0, 0.008, count)
        return 0.75 * fastest_s * np.exp(logs)
    logs = (
        depth * wave * np.exp(wandering(0.3))
        + wandering(0.04)
        + rng.normal(0, depth * rng.uniform(0.05, 0.3), count)
    )
    return fastest_s * np.exp(logs)


def deep_rhythm(count: int, rng: material.Rng) -> Floats:
    """A slow heart that swings widely: with each of a few beats to a breath, or at random."""
    if rng.random() < 0.5:
        pace = 2 * np.pi / rng.uniform(3, 7) * (1 + rng.normal(0, rng.uniform(0.01, 0.12), count))
        logs = rng.uniform(0.1, 0.33) * np.sin(np.cumsum(pace))
        logs += rng.normal(0, rng.uniform(0.01, 0.04), count)
    else:
        radius, angle = rng.uniform(0.65, 0.92), 2 * np.pi / rng.uniform(4.5, 10)
        poles = [1, -2 * radius * np.cos(angle), radius**2]
        swing, drift = (lfilter([1], a, rng.normal(size=count)) for a in (poles, [1, -0.9]))
        logs = swing / swing.std() + rng.uniform(0, 0.8) * drift / drift.std()
        logs = rng.uniform(0.06, 0.15) * (logs + rng.normal(0, 0.2, count))
    return rng.uniform(0.85, 1.3) * np.exp(logs)


def of_surgical_patient(path: Path, rng: material.Rng) -> Iterator[Examples]:
    """A `vitaldb` patient's fibrillation, and sinus rhythm with ectopy, pauses or block."""
    time_s, rhythms = vitaldb_beats(path)
    rr_s, rhythms = np.diff(time_s), rhythms[1:]
    yield from _windows(rr_s[rhythms == VITALDB_FIBRILLATION], True, 2, 25, rng)
    is_sinus = np.isin(rhythms, ("N", "SR-mPVC-BT", "SR-mPAC-BT", "SND", "AVB"))
    yield from _windows(rr_s[is_sinus], False, 2, 25, rng)


def examples(rng: material.Rng) -> Iterator[Examples]:
    """Real rhythms of every kind, and simulated ones on both sides."""
    for path in material.tuning_paths("vitaldb/*/*/*/*.csv"):
        yield from of_surgical_patient(path, rng)
    yield from other_examples(rng)


def other_examples(rng: material.Rng) -> Iterator[Examples]:
    """Holter records, and the simulated rhythms."""
    for path in material.tuning_paths("mitdb/*/*.atr", "svdb/*/*.atr", "edb/*/*.atr"):
        truth = reference_of(path)
        rr_s, spans = np.diff(truth.beat_s), (truth.beat_s[:-1], truth.beat_s[1:])
        inside = overlaps(*spans, truth.during(*FIBRILLATION))
        yield from _windows(rr_s[inside], True, 2, 60, rng)
        yield from _windows(
            rr_s[~inside & ~overlaps(*spans, truth.during(*FLUTTER))], False, 2, 60, rng
        )
    for path in material.tuning_paths("nsrdb/*/*.atr", "nsr2db/*/*.ecg"):
        beats = read_beats(path).without_marks()
        rr_s = np.diff(beats.ticks) / beats.rate_hz
        yield from _windows(rr_s, False, 2, 80, rng)
        # A loose strap misses beats and adds false ones.
        time_s = np.cumsum(rr_s[:3000])
        kept_s = time_s[rng.random(len(time_s)) > rng.uniform(0, 0.2)]
        spoilt_s = np.sort(np.append(kept_s, rng.uniform(0, time_s[-1], rng.integers(500))))
        yield from _windows(np.diff(spoilt_s), False, 1, 15, rng)
    for _ in range(500):
        yield from _windows(fibrillating_rhythm(rng), True, 1, 3, rng)
    for _ in range(100):
        yield from _windows(demand_paced_rhythm(rng), True, 1, 3, rng)
        yield from _windows(fluttering_rhythm(rng), True, 1, 3, rng)
    for _ in range(300):
        yield from _windows(breathing_rhythm(130, rng), False, 1, 3, rng)
        yield from _windows(deep_rhythm(130, rng), False, 2, 3, rng)
        yield from _windows(
            rng.uniform(0.5, 1.2) * rng.normal(1, rng.uniform(0.03, 0.075), 130), False, 1, 3, rng
        )
