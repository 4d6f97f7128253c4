"""Fit the weights in signals/ecg/qrs.py, on the tuning half of mitdb and qtdb alone.

Usage: python -m tachogram.validation.fit_detector, with TACHOGRAM_MIRROR naming a folder.
It prints the constants.
"""

import os
from collections.abc import Iterator
from pathlib import Path

import numpy as np
import pandas as pd
import wfdb
from scipy import signal
from sklearn.linear_model import LogisticRegression

from tachogram.arrays import Floats
from tachogram.formats.annotations import read_beats
from tachogram.signals.ecg.conditioning import WORKING_HZ, condition
from tachogram.signals.ecg.qrs_candidates import find_candidates
from tachogram.signals.ecg.synthetic import Morphology, sinus_beats, synthetic_ecg, with_noise
from tachogram.stats.matching import nearest
from tachogram.validation.halves import is_tuning

CHUNK = 120 * WORKING_HZ
RNG = np.random.default_rng(0)


def with_bursts(samples: Floats) -> Floats:
    """Add bursts of noise in the bands of electrode motion and of muscle."""
    height = np.percentile(np.abs(samples - signal.medfilt(samples, 101)), 99.5)
    for band_hz, size in (((1, 8), 0.5), ((3, 20), 0.25), ((20, 100), 0.3)):
        sos = signal.butter(2, band_hz, "bandpass", fs=WORKING_HZ, output="sos")
        noise = signal.sosfilt(sos, RNG.standard_normal(len(samples)))
        seconds = np.arange(len(samples)) / WORKING_HZ
        knots = np.arange(0, seconds[-1] + 1)
        gate = np.interp(seconds, knots, np.maximum(RNG.standard_normal(len(knots)) - 0.5, 0))
        samples = samples + size * height * gate * noise / noise.std()
    return samples.astype(np.float32)


def examples() -> Iterator[tuple[Floats, Floats, float]]:
    """Conditioned signals, their beat times and their weight."""
    mirror = Path(os.environ["TACHOGRAM_MIRROR"])
    for path in sorted(mirror.glob("[mq]*tdb/1.0.0/*.atr")):
        if is_tuning(path.stem):
            record, beats = wfdb.rdrecord(str(path.with_suffix(""))), read_beats(path)
            beat_s: Floats = beats.without_marks().ticks / beats.rate_hz
            flutter_s = beats.ticks[beats.labels == "!"] / beats.rate_hz
            if beat_s[-1] < record.sig_len / record.fs - 10:
                continue  # Labelled only in part.
            for lead, ecg in enumerate(record.p_signal.T):
                samples = condition(ecg, record.fs).samples
                for time_s in flutter_s:
                    samples[int((time_s - 0.3) * WORKING_HZ) : int((time_s + 0.3) * WORKING_HZ)] = 0
                weight = 4.0 if "mitdb" in path.parts and lead == 0 else 0.5
                yield samples, beat_s, weight
                if lead == 0:
                    yield with_bursts(samples), beat_s, 0.2
    for rr_ms in np.geomspace(270, 2000, 200):
        qt_ms = min(RNG.uniform(370, 460) * np.sqrt(rr_ms / 1000), 0.8 * rr_ms)
        qrs_ms = min(RNG.uniform(70, 180), 0.45 * qt_ms)
        shape = Morphology(
            p=RNG.uniform(0, 0.3), t=RNG.uniform(-0.9, 0.9), qrs_ms=qrs_ms, t_ms=0.55 * qt_ms
        )
        beat_s = sinus_beats(120, rr_ms, 0.04 * rr_ms, RNG)
        ecg = with_noise(synthetic_ecg(beat_s, qt_ms, WORKING_HZ, shape), RNG.uniform(10, 40), RNG)
        yield condition(ecg, WORKING_HZ).samples, beat_s, 0.5


def labelled_candidates() -> pd.DataFrame:
    """Every candidate's features, and whether a reference beat lies on it."""
    tables = []
    for samples, beat_s, weight in examples():
        for start in range(0, len(samples) - CHUNK // 2, CHUNK):
            found = find_candidates(samples[start : start + CHUNK])
            time_s = (start + found.positions) / WORKING_HZ
            owner = nearest(beat_s, time_s)
            on_beat = np.abs(beat_s[owner] - time_s) <= 0.15
            # A wide complex can give two candidates. The lesser is neither a beat nor a mistake.
            tallest = pd.Series(found.heights * on_beat).groupby(owner).transform("max")
            table = pd.DataFrame(found.features | {"beat": on_beat, "weight": weight})
            tables.append(table[~on_beat | (found.heights == tallest)])
    return pd.concat(tables)


if __name__ == "__main__":
    table = labelled_candidates()
    features = table.drop(columns=["beat", "weight"])
    model = LogisticRegression(max_iter=1000).fit(features, table["beat"], table["weight"])
    print(f"INTERCEPT = {model.intercept_[0]:.2f}")
    print("WEIGHTS =", dict(zip(features, model.coef_[0].round(2).tolist(), strict=True)))
