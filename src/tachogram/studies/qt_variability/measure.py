"""HRV and QT variability in each 5-minute window of the stand-in records."""

import numpy as np
import pandas as pd

from tachogram.analysis.detected_intervals import sinus_intervals
from tachogram.analysis.infer.signals import read_signal
from tachogram.analysis.measure import short_term
from tachogram.analysis.measure.qt_row import qt_indices
from tachogram.analysis.measure.spans import exact_spans
from tachogram.arrays import Cells, Floats, Outputs
from tachogram.datasets.manifest import Manifest
from tachogram.series.intervals import Intervals
from tachogram.settings.analysis import ShortTerm
from tachogram.signals.conditioning import NotAnEcgError
from tachogram.signals.ecg.chain import wavelet_beats
from tachogram.studies.qt_variability.example import example_figures
from tachogram.studies.qt_variability.settings import Measurement


def measure(dataset: Manifest, measurement: Measurement, indices: ShortTerm) -> Outputs:
    """One row for each window and QT method, and the figures of the first record."""
    rows: list[Cells] = []
    figures: Outputs = {}
    for path in dataset.paths(".hea"):
        signal = read_signal(path, str(measurement.lead))
        try:
            beats = wavelet_beats(signal.samples, signal.rate_hz)
        except NotAnEcgError:
            rows.append({"record": path.stem, "rejected_pct": 100.0})
            continue
        rows += [
            {"record": path.stem} | row
            for row in window_rows(sinus_intervals(beats), beats.qt_by_method(), indices)
        ]
        figures = figures or {
            **example_figures(f"Stand-in: qtdb {path.stem}", signal, beats, indices)
        }
    return {"windows.csv": pd.DataFrame(rows)} | figures


def window_rows(series: Intervals, qt: dict[str, Floats], settings: ShortTerm) -> list[Cells]:
    """The indices of each window, beside how irregular the whole record is before rejection."""
    rows: list[Cells] = []
    rr_ms = series.rr_ms
    rhythm = {
        "step_pct": 100 * np.median(np.abs(np.diff(rr_ms))) / np.median(rr_ms),
        "step_correlation": np.corrcoef(rr_ms[:-1], rr_ms[1:])[0, 1],
    }
    for number, (first, stop) in enumerate(exact_spans(series, settings.window_s)):
        window = series.part(first, stop)
        hrv = short_term.basic_hrv(window)
        hrv.update(short_term.band_powers("", window.nn_time_s, window.nn_ms, settings))
        for method, qt_ms in qt.items():
            of_qt = qt_indices(window, qt_ms[first:stop], settings)
            place: Cells = {
                "window": number + 1,
                "method": method,
                "rejected_pct": window.rejected_pct,
            }
            rows.append(place | rhythm | hrv.values | of_qt.values)
    return rows
