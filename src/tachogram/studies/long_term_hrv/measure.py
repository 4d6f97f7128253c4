"""The paper's nine measures on each 24 h record."""

import pandas as pd

from tachogram.arrays import Cells
from tachogram.datasets.manifest import Manifest
from tachogram.errors import UndefinedIndexError
from tachogram.formats.annotations import read_beats
from tachogram.formats.wfdb_records import read_subject
from tachogram.indices import spectral, time_domain
from tachogram.indices.interpolation import resample
from tachogram.series.beats import Beats
from tachogram.series.intervals import Intervals
from tachogram.series.rejection import normal_intervals
from tachogram.studies.long_term_hrv.settings import Measurement


def measure(dataset: Manifest, measurement: Measurement) -> dict[str, pd.DataFrame]:
    """One row for each record. Who is excluded is decided later, from `rejected_pct`."""
    rows = []
    for path in dataset.paths(".ecg"):
        series = nn_series(read_beats(path), measurement)
        age_years, sex = read_subject(path)
        row: Cells = {"record": path.stem, "age_years": age_years, "sex": sex}
        row |= {"duration_h": series.duration_s / 3600, "n_intervals": len(series)}
        row |= {"rejected_pct": series.rejected_pct}
        try:
            row |= {"longest_nn_ms": series.nn_ms.max(initial=0)}
            row |= time_measures(series, measurement)
            row |= band_powers(welch_spectrum(series, measurement), measurement)
        except UndefinedIndexError as error:
            row["problem"] = str(error)
        rows.append({"problem": ""} | row)
    table = pd.DataFrame(rows)
    return {"records.csv": table[[*table.columns.drop("problem"), "problem"]]}


def nn_series(beats: Beats, settings: Measurement) -> Intervals:
    """The intervals with the paper's rejection."""
    marks = beats if settings.break_at_marks else beats.without_marks()
    return normal_intervals(marks, settings.normal_labels)


def time_measures(series: Intervals, settings: Measurement) -> dict[str, float]:
    """The mean interval and the four time-domain measures of Table I."""
    segmented = (series.nn_time_s, series.nn_ms, settings.segment_s)
    return {
        "mean_nn_ms": time_domain.mean_nn(series.nn_ms),
        "sdnn_ms": time_domain.sdnn(series.nn_ms),
        "sdann_ms": time_domain.sdann(*segmented),
        "sdnn_index_ms": time_domain.sdnn_index(*segmented),
        "sdsd_ms": time_domain.sdsd(series.differences_ms(settings.sdsd_across_gaps)),
    }


def welch_spectrum(series: Intervals, settings: Measurement) -> spectral.Spectrum:
    """The spectrum as section II.B describes it."""
    rate_hz = settings.resample_hz
    even_ms = resample(series.nn_time_s, series.nn_ms, rate_hz, settings.interpolation)
    window = (settings.welch_points, settings.welch_overlap_points)
    return spectral.welch(even_ms, rate_hz, *window, settings.double_zero_bin)


def band_powers(spectrum: spectral.Spectrum, settings: Measurement) -> dict[str, float]:
    """The five frequency-domain measures of Table I."""
    return {f"{name}_ms2": spectrum.power_ms2(*band) for name, band in settings.bands_hz.items()}
