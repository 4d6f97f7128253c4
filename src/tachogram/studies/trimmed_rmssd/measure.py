"""The indices on real records: errors from artefacts (Table II), and saturation (Figures 2, 3)."""

import numpy as np
import pandas as pd
from numpy.lib.stride_tricks import sliding_window_view

from tachogram.arrays import Floats, Outputs
from tachogram.datasets.manifest import Manifest
from tachogram.datasets.stand_ins import read_actes
from tachogram.formats.annotations import read_beats
from tachogram.series.intervals import Intervals
from tachogram.series.rejection import all_intervals
from tachogram.studies.trimmed_rmssd.moving import moving_figure
from tachogram.studies.trimmed_rmssd.panel import UNTRIMMED, panel, relative_error_pct
from tachogram.studies.trimmed_rmssd.settings import Index, Measurement

MIN_DIFFERENCES = 10


def measure(dataset: Manifest, measurement: Measurement, index: Index) -> Outputs:
    """Errors for each nsrdb record; moving windows for the exercise tests and for sel103."""
    if dataset.name == "actes":
        tests = read_actes(dataset.path("test_measure.csv"))
        series = {test.subject: test.series for test in tests}
    else:
        series = {path.stem: all_intervals(read_beats(path)) for path in dataset.paths(".atr")}
    if dataset.name == "nsrdb":
        tables = {name: artefact_errors(one, measurement, index) for name, one in series.items()}
        return {"errors.csv": pd.concat(tables, names=["record", "index"]).reset_index()}

    width, name = measurement.moving_window_beats, f"rmssd_{max(index.trims_pct):g}"
    windows = {record: moving_windows(one, width, index) for record, one in series.items()}
    rows = [
        {
            "record": record,
            "pnn50_min_pct": values["pnn50"].min(),
            "pnn50_median_pct": values["pnn50"].median(),
            "pnn50_max_pct": values["pnn50"].max(),
            "saturated_pct": 100 * (values["pnn50"].dropna() == 0).mean(),
            "trimmed_min_saturated_ms": values.loc[values["pnn50"] == 0, name].min(),
            "trimmed_max_saturated_ms": values.loc[values["pnn50"] == 0, name].max(),
        }
        for record, values in windows.items()
    ]
    shown = next(iter(series))
    title = f"Stand-in: actes, subject {shown}" if dataset.name == "actes" else f"qtdb, {shown}"
    figure = moving_figure(title, series[shown], windows[shown], name)
    return {"saturation.csv": pd.DataFrame(rows), "moving.png": figure}


def segment_rows(values: Floats, length: int) -> Floats:
    """Consecutive whole segments as rows."""
    return values[: len(values) // length * length].reshape(-1, length)


def artefact_errors(series: Intervals, settings: Measurement, index: Index) -> pd.DataFrame:
    """Over a record's segments: each index's error, and how it follows rMSDD once cleaned."""
    ticks = segment_rows(series.ticks.astype(float), settings.segment_beats)
    differences_ms = np.diff(ticks) * 1000 / series.rate_hz
    sound = np.abs(differences_ms) <= settings.artefact_ms
    usable = sound.sum(axis=1) >= MIN_DIFFERENCES
    differences_ms, sound = differences_ms[usable], sound[usable]
    raw = pd.DataFrame(panel(differences_ms, index))
    clean = raw.copy()
    # Segments that keep equally many differences are measured together.
    for count in np.unique(sound.sum(axis=1)):
        rows = sound.sum(axis=1) == count
        kept_ms = differences_ms[rows][sound[rows]].reshape(-1, count)
        clean.loc[rows] = pd.DataFrame(panel(kept_ms, index)).to_numpy()
    errors = pd.DataFrame(relative_error_pct(raw.to_numpy(), clean.to_numpy()), columns=raw.columns)
    with np.errstate(
        invalid="ignore", divide="ignore"
    ):  # A constant pNN50 correlates with nothing.
        correlation = clean.corrwith(clean[UNTRIMMED])
    return pd.DataFrame(
        {
            "segments": errors.count(),
            "clean_mean": clean.mean(),
            "error_mean_pct": errors.mean(),
            "error_sd_pct": errors.std(),
            "correlation": correlation,
        }
    )


def moving_windows(series: Intervals, width: int, index: Index) -> pd.DataFrame:
    """The indices over each run of `width` intervals, at its middle. A gap leaves them empty."""
    differences_ms = np.diff(series.ticks) * 1000 / series.rate_hz
    values = pd.DataFrame(panel(sliding_window_view(differences_ms, width - 1), index))
    values.loc[~sliding_window_view(series.kept, width).all(axis=1)] = np.nan
    return values.assign(time_s=series.time_s[width // 2 :][: len(values)])
