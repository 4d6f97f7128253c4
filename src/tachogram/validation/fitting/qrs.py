"""Examples for the network that tells QRS complexes from other candidates."""

from collections.abc import Iterator

import numpy as np

from tachogram.arrays import Floats
from tachogram.formats.readers.annotations import read_beats
from tachogram.indexing import nearest
from tachogram.signals.conditioning import WORKING_HZ
from tachogram.signals.ecg.detect.candidates import find_candidates
from tachogram.signals.ecg.detect.evidence import Reference, candidate_features
from tachogram.signals.ecg.synthetic import sinus_beats, synthetic_ecg
from tachogram.validation.fitting import material
from tachogram.validation.fitting.training import Examples
from tachogram.validation.reference import reference_of

BLOCK = 116 * WORKING_HZ


def _of_block(
    piece: Floats, beat_s: Floats, earlier: Reference | None, weight: float, rng: material.Rng
) -> tuple[list[Examples], Reference | None]:
    found = find_candidates(piece)
    if not len(found.positions):
        return [], earlier
    features, (reference,) = candidate_features(found, piece, earlier)
    time_s = found.positions / WORKING_HZ
    owner = nearest(beat_s, time_s)
    apart_s = np.abs(beat_s[owner] - time_s)
    closest_s = np.full(len(beat_s), np.inf)
    np.minimum.at(closest_s, owner, apart_s)
    is_beat = (apart_s == closest_s[owner]) & (apart_s < 0.09)
    # A wide complex can give two candidates. The other is neither a beat nor a mistake.
    used = (is_beat | (apart_s > 0.13)) & (time_s > 0.2) & (time_s < len(piece) / WORKING_HZ - 0.2)
    floor, size = found.features["above_floor"], found.features["undersize"]
    is_plain = np.where(
        is_beat, (floor > 2.2) & (features[:, len(found.features)] > 2.5), size < -1.7
    )
    examples = Examples(features[used], is_beat[used].astype(int), np.full(used.sum(), weight))
    thinned = examples.thinned(np.where(is_plain, 0.12, 0.6)[used], rng)
    # Plain cases need not weigh all that they stand for.
    return [
        Examples(thinned.features, thinned.classes, np.sqrt(thinned.weights * weight))
    ], reference


def examples(rng: material.Rng) -> Iterator[Examples]:
    """Real leads as they are and with noise, synthetic ones of every rate, and noise alone."""
    for path in material.tuning_paths("mitdb/*/*.atr", "svdb/*/*.atr"):
        truth, leads = reference_of(path), material.leads_of(path)
        for number, lead in enumerate([*leads, material.turned(leads, rng)]):
            reference = None
            for first in range(0, len(lead) - BLOCK, BLOCK):
                start_s, piece = first / WORKING_HZ, lead[first : first + BLOCK]
                is_flutter = any(
                    s.start_s < start_s + 116 and s.end_s > start_s for s in truth.during("(VFL")
                )
                if is_flutter or rng.random() > (0.8, 0.4, 0.2)[number]:
                    continue
                beat_s = truth.beat_s - start_s
                if rng.random() < 0.2:  # A short strip has few beats to learn from.
                    strip = material.with_noise(piece[: 10 * WORKING_HZ], 3, 25, rng)
                    yield from _of_block(strip, beat_s, None, 1, rng)[0]
                found, reference = _of_block(piece, beat_s, reference, (2, 1, 1)[number], rng)
                yield from found
                if rng.random() < 0.6:
                    earlier = reference if rng.random() < 0.8 else None
                    noisy = material.with_noise(piece, -4, 10, rng)
                    yield from _of_block(noisy, beat_s, earlier, 1, rng)[0]
                if rng.random() < 0.06:  # The electrode comes off.
                    alone = (
                        rng.uniform(0.2, 3) * piece.std() * material.noise(BLOCK // 2, rng)
                    ).astype(np.float32)
                    yield from _of_block(alone, np.array([-9.0]), reference, 1, rng)[0]
    for path in material.tuning_paths("ludb/*/data/*.ii"):
        marks = read_beats(path).without_marks()
        beat_s = marks.ticks / marks.rate_hz
        for lead in material.leads_of(path)[rng.integers(3) :: 3]:
            first, stop = (int(s * WORKING_HZ) for s in (beat_s[0] - 0.3, beat_s[-1] + 0.4))
            yield from _of_block(
                lead[max(first, 0) : stop], beat_s - max(first, 0) / WORKING_HZ, None, 1, rng
            )[0]
    for rr_ms in np.geomspace(265, 2100, 250):
        qt_ms, shape = material.random_shape(rr_ms, rng)
        beat_s = sinus_beats(40, rr_ms, 0.04 * rr_ms, rng)
        clean = synthetic_ecg(beat_s, qt_ms, WORKING_HZ, shape, 40)
        yield from _of_block(material.with_noise(clean, 6, 45, rng), beat_s, None, 1, rng)[0]
    for _ in range(150):
        alone = material.noise(int(rng.uniform(10, 60) * WORKING_HZ), rng)
        alone = (alone, rng.normal(size=len(alone)), alone.cumsum() / 30)[
            rng.choice(3, p=(0.7, 0.2, 0.1))
        ]
        yield from _of_block(alone.astype(np.float32), np.array([-9.0]), None, 1, rng)[0]
