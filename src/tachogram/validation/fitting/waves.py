"""Examples for the networks that place the QRS onset and the T end."""

from collections.abc import Iterator
from dataclasses import replace
from functools import cache
from pathlib import Path

import numpy as np

from tachogram.arrays import Floats
from tachogram.formats.opening import open_file
from tachogram.formats.readers.annotations import read_beats
from tachogram.indexing import nearest
from tachogram.signals.conditioning import WORKING_HZ
from tachogram.signals.ecg.delineate import wave_features as places
from tachogram.signals.ecg.delineate.mean_beats import grouped
from tachogram.signals.ecg.delineate.waves import mean_beats
from tachogram.signals.ecg.detect.leads import Lead, detect
from tachogram.signals.ecg.synthetic import sinus_beats, synthetic_ecg
from tachogram.signals.wavelet import STEP_MS
from tachogram.validation.boundaries import reference_marks
from tachogram.validation.fitting import material
from tachogram.validation.fitting.training import Examples

Marked = tuple[list[Floats], dict[str, Floats], float]


def _warped(
    leads: list[Floats], marks: dict[str, Floats], rng: material.Rng
) -> tuple[list[Floats], dict[str, Floats]]:
    """The same beats at another pace, or with the ST segment and T stretched alone."""
    old_s = np.arange(len(leads[0])) / WORKING_HZ
    pace = np.full(len(old_s), np.exp(rng.normal(0, 0.12)))
    if rng.random() < 0.6:
        stretch = rng.uniform(0.8, 1.55)
        for onset_s in marks["qrs_onset"]:
            ends_s = marks["t_end"][marks["t_end"] > onset_s]
            if len(ends_s) and (qt_s := ends_s[0] - onset_s) < 0.7:
                after_s = old_s - onset_s
                pace[(after_s > 0.13) & (after_s < qt_s)] *= stretch
                pace[(after_s > qt_s + 0.04) & (after_s < qt_s + 0.16)] /= stretch**2
    new_s = np.cumsum(pace) / WORKING_HZ
    grid_s = np.arange(0, new_s[-1], 1 / WORKING_HZ)
    return (
        [np.interp(grid_s, new_s, lead).astype(np.float32) for lead in leads],
        {name: np.interp(time_s, old_s, new_s) for name, time_s in marks.items()},
    )


def _excerpt(path: Path) -> tuple[list[Floats], dict[str, Floats]]:
    """The first minute of a qtdb record's marks."""
    marks = reference_marks(read_beats(path))
    start_s = int(marks["qrs_onset"][0]) - 1
    stop_s = min(start_s + 60, int(marks["qrs_onset"][-1]) + 2)
    leads = [lead[start_s * WORKING_HZ : stop_s * WORKING_HZ] for lead in material.leads_of(path)]
    return leads, {name: time_s[time_s < stop_s] - start_s for name, time_s in marks.items()}


def _marked(rng: material.Rng) -> Iterator[Marked]:
    """Leads, marks and a weight. The first lead gives R, and with a negative weight only that."""
    for path in material.tuning_paths("qtdb/*/*.q1c"):
        leads, marks = _excerpt(path)
        for copy in range(9):
            some, moved = _warped(leads, marks, rng) if copy > 2 else (leads, marks)
            if copy % 3 == 2:
                angle = rng.uniform(0, np.pi)
                some = [np.float32(np.cos(angle)) * some[0] + np.float32(np.sin(angle)) * some[1]]
            if copy > 5:
                some = [material.with_noise(lead, 18, 35, rng) for lead in some]
            yield some[:: -1 if copy % 3 else 1], moved, 1
    for path in material.tuning_paths("ludb/*/data/*.hea"):
        leads, names = material.leads_of(path), open_file(path).names
        for number, name in enumerate(names):
            marks = reference_marks(read_beats(path.with_suffix(f".{name}")))
            yield [leads[number]], marks, 1.5
            # A lead is also read on the beats of another.
            noisy = material.with_noise(leads[number], 22, 40, rng)
            for pair in ([leads[rng.integers(12)], leads[number]], [noisy, noisy]):
                some, moved = _warped(pair, marks, rng)
                yield some, moved, -1
    for rr_ms in np.geomspace(265, 2100, 600):
        qt_ms, shape = material.random_shape(rr_ms, rng)
        if rng.random() < 0.25:
            shape = replace(shape, t_second=-shape.t * rng.uniform(0.4, 1.3))
        r_s = sinus_beats(14, rr_ms, rng.uniform(0.01, 0.05) * rr_ms, rng)
        lead = material.with_noise(synthetic_ecg(r_s, qt_ms, WORKING_HZ, shape, 14), 25, 60, rng)
        onset_s = r_s - shape.qrs_ms / 2000
        yield [lead], {"qrs_onset": onset_s, "t_end": onset_s + qt_ms / 1000}, 0.5


@cache
def _both() -> dict[str, list[Examples]]:
    rng = np.random.default_rng(0)
    found: dict[str, list[Examples]] = {"qrs_onset": [], "t_end": []}
    for leads, marks, weight in _marked(rng):
        beats = detect([Lead(leads[0], [])], 0, len(leads[0]))[0]
        if beats is None or len(beats.r_ms) < 3:
            continue
        r_ms, every = beats.r_ms, np.ones(len(beats.r_ms), dtype=bool)
        groups = grouped(r_ms, beats.family, beats.family == 0, beats.family != 0)
        for lead in leads[1:] if weight < 0 else leads:
            means = mean_beats(lead, r_ms, groups, every)
            for name, features, place_ms, usual_ms, sd_ms in (
                ("qrs_onset", means.onset_features, STEP_MS * places.ONSETS, -50, 4),
                ("t_end", means.t_features, STEP_MS * places.ENDS, 340, 8),
            ):
                owner = nearest(r_ms, 1000 * marks[name] - usual_ms)
                if name == "t_end":
                    owner = np.maximum(r_ms.searchsorted(1000 * marks[name] - 100) - 1, 0)
                after_ms = 1000 * marks[name] - r_ms[owner]
                fits = (after_ms > place_ms[0]) & (after_ms < place_ms[-1] + 4)
                for group in np.unique(groups.of_beat[owner[fits]]):
                    own_ms = after_ms[fits & (groups.of_beat[owner] == group)]
                    rows = features[group]
                    share = abs(weight) * min(1, 0.25 + len(own_ms) / 6)
                    found[name].append(
                        _around(rows, (place_ms - np.median(own_ms)) / sd_ms, share, rng)
                    )
    return found


def _around(rows: Floats, apart_sd: Floats, weight: float, rng: material.Rng) -> Examples:
    """Places near the mark against all places, so that the odds are a density over them."""
    near = np.abs(apart_sd) < 2.2
    chosen = Examples(
        rows[near], np.ones(near.sum(), dtype=int), weight * np.exp(-0.5 * apart_sd[near] ** 2)
    )
    every = Examples(rows, np.zeros(len(rows), dtype=int), np.full(len(rows), weight * 0.3))
    return Examples.joined([chosen, every.thinned(np.where(np.abs(apart_sd) < 6, 1, 0.4), rng)])


def onset_examples(_: material.Rng) -> Iterator[Examples]:
    """Places in marked beats of qtdb and ludb, and in synthetic ones."""
    yield from _both()["qrs_onset"]


def t_end_examples(_: material.Rng) -> Iterator[Examples]:
    """The same for the end of T."""
    yield from _both()["t_end"]
