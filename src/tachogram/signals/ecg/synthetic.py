"""A synthetic ECG whose beat times and QT intervals are known, for testing the measurement."""

from dataclasses import dataclass

import numpy as np

from tachogram.arrays import Floats

QRS_SHAPE = ((-0.65, -0.10, 0.14), (0.0, 1.0, 0.22), (0.6, -0.22, 0.16))


@dataclass(frozen=True)
class Morphology:
    """Amplitudes relative to the R wave, and durations. `t_second` makes the T wave biphasic."""

    p: float = 0.12
    t: float = 0.3
    t_second: float = 0.0
    qrs_ms: float = 90.0
    t_ms: float = 220.0
    pr_ms: float = 160.0


def synthetic_ecg(
    r_s: Floats,
    qt_ms: Floats | float,
    rate_hz: float,
    shape: Morphology | None = None,
    duration_s: float | None = None,
) -> Floats:
    """An ECG in mV. The QRS starts half its width before R, and T ends `qt_ms` after that."""
    shape = shape or Morphology()
    ecg = np.zeros(round((duration_s or r_s[-1] + 1) * rate_hz))
    index = np.rint(r_s * rate_hz).astype(int)[:, None] + np.arange(
        -rate_hz // 2, rate_hz, dtype=int
    )
    time_ms = 1000 * (index / rate_hz - r_s[:, None])
    half_ms = shape.qrs_ms / 2
    waves = sum(
        height * np.exp(-0.5 * ((time_ms / half_ms - centre) / width) ** 2)
        for centre, height, width in QRS_SHAPE
    )

    def hump(end_ms: Floats | float, width_ms: float, skew: float = 1.0) -> Floats:
        phase = np.clip((time_ms - end_ms) / width_ms + 1, 0, 1)
        return np.sin(np.pi * phase**skew) ** 2

    t_end_ms = np.reshape(qt_ms, (-1, 1)) - half_ms
    waves += shape.p * hump(-half_ms - 0.4 * shape.pr_ms, 0.6 * shape.pr_ms)
    if shape.t_second:
        waves += shape.t * hump(t_end_ms - 0.4 * shape.t_ms, 0.6 * shape.t_ms)
        waves += shape.t_second * hump(t_end_ms, 0.6 * shape.t_ms)
    else:
        waves += shape.t * hump(t_end_ms, shape.t_ms, skew=1.3)
    inside = (index >= 0) & (index < len(ecg))
    np.add.at(ecg, index[inside], np.asarray(waves)[inside])
    return ecg


def sinus_beats(duration_s: float, rr_ms: float, sd_ms: float, rng: np.random.Generator) -> Floats:
    """Beat times whose intervals swing at 0.1 and 0.25 Hz, with a little noise."""
    time_s = np.arange(int(duration_s * 1000 / rr_ms) + 5) * rr_ms / 1000
    waves = sum(np.sin(2 * np.pi * (hz * time_s + rng.random())) for hz in (0.1, 0.25))
    lengths_ms = rr_ms + sd_ms * (0.95 * waves + 0.3 * rng.standard_normal(len(time_s)))
    r_s = np.cumsum(lengths_ms) / 1000 - rr_ms / 2000
    return r_s[r_s < duration_s - 0.3]


def with_noise(ecg: Floats, below_db: float, rng: np.random.Generator) -> Floats:
    """Add white noise whose power is `below_db` under the ECG's."""
    return ecg + rng.normal(0, ecg.std() * 10 ** (-below_db / 20), len(ecg))
