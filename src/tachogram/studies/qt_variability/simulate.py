"""The QT variability that each method reports where there is none, and its gain where there is."""

from itertools import product

import numpy as np
import pandas as pd

from tachogram.analysis.detected_intervals import sinus_intervals
from tachogram.analysis.measure.qt_row import qt_indices
from tachogram.indexing import nearest
from tachogram.settings.analysis import ShortTerm
from tachogram.signals.ecg.chain import wavelet_beats
from tachogram.signals.ecg.synthetic import Morphology, sinus_beats, synthetic_ecg, with_noise
from tachogram.stats.resampling import stream
from tachogram.studies.qt_variability.settings import Simulation

PROBE_SD_MS = 5.0


def simulate(simulation: Simulation, indices: ShortTerm, seed: int) -> dict[str, pd.DataFrame]:
    """One window for each T amplitude and noise level, with QT constant and then varying."""
    rng, rate_hz, rows = stream(seed, "jitter"), simulation.rate_hz, []
    for t_amplitude, noise_db in product(simulation.t_amplitudes, simulation.noise_db):
        r_s = sinus_beats(indices.window_s, simulation.rr_ms, simulation.rr_sd_ms, rng)
        changes_ms = rng.normal(0, PROBE_SD_MS, len(r_s))
        steady, varying = (
            wavelet_beats(
                with_noise(
                    synthetic_ecg(r_s, qt_ms, rate_hz, Morphology(t=t_amplitude)), noise_db, rng
                ),
                rate_hz,
            )
            for qt_ms in (simulation.qt_ms, simulation.qt_ms + changes_ms)
        )
        true_ms = changes_ms[nearest(r_s, varying.r_s[1:])]
        for method, qt_ms in steady.qt_by_method().items():
            values = qt_indices(sinus_intervals(steady), qt_ms, indices).values
            measured_ms = pd.Series(varying.qt_by_method()[method])
            rows.append(
                {"t_amplitude": t_amplitude, "noise_db": noise_db, "method": method}
                | {"found_pct": 100 * np.isfinite(qt_ms).mean()}
                | {"false_qt_sd_ms": pd.Series(qt_ms).std(), "false_qtvi": values["qtvi"]}
                | {"gain": measured_ms.cov(pd.Series(true_ms)) / true_ms.var(ddof=1)}
            )
    return {"jitter": pd.DataFrame(rows)}
