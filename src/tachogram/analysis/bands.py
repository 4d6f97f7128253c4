"""The band powers of a user's record, which may be short or full of gaps."""

from functools import cache

import numpy as np

from tachogram.analysis.row import Row
from tachogram.analysis.short_term import LEAST_COVERAGE
from tachogram.arrays import Floats
from tachogram.indices import spectral
from tachogram.indices.interpolation import resample
from tachogram.indices.requirements import require
from tachogram.series.intervals import Intervals
from tachogram.settings.analysis import SeriesMeasurement, Welch

# The Task Force's shortest recordings for each band, less a few beats.
SHORTEST_S = {"ulf": 3600, "vlf": 270, "lf": 110, "hf": 50}
# A gap of days holds nothing to measure, and resampling all of it could fill the memory.
LONGEST_GAP_S = 600
ULF_THINNING = 8


def frequency_row(series: Intervals, settings: SeriesMeasurement) -> Row:
    """Welch's band powers. ULF, which Welch's segments cannot hold, comes from the whole record."""
    row, options = Row(), settings.spectrum
    rate_hz, steps_s = options.resample_hz, np.diff(series.nn_time_s, prepend=0)
    time_s = series.nn_time_s - np.cumsum(np.maximum(steps_s - LONGEST_GAP_S, 0))

    @cache
    def even_ms() -> Floats:
        return resample(time_s, series.nn_ms, rate_hz, options.interpolation)

    @cache
    def welch() -> spectral.Spectrum:
        return _covered_welch(even_ms(), time_s, series.nn_ms, options)

    def whole_record() -> spectral.Spectrum:
        rows_ms = even_ms()[: len(even_ms()) // ULF_THINNING * ULF_THINNING].reshape(
            -1, ULF_THINNING
        )
        return spectral.periodogram(rows_ms.mean(axis=1), rate_hz / ULF_THINNING)

    def power(band: str) -> float:
        require(round(np.ptp(time_s)) if len(time_s) else 0, SHORTEST_S[band], "s of beats")
        spectrum = whole_record() if band == "ulf" else welch()
        return spectrum.power_ms2(*options.bands_hz[band])

    for band in SHORTEST_S:
        row.add(f"{band}_ms2", power, band)
    if "vlf_ms2" in row.reasons:
        row.leave_empty(["total_ms2"], row.reasons["vlf_ms2"])
    else:
        row.values["total_ms2"] = float(np.nansum(list(row.values.values())))
    row.add_ratio("lf_hf", "lf_ms2", ["hf_ms2"])
    for band in ("lf", "hf"):
        row.add_ratio(f"{band}_nu", f"{band}_ms2", ["lf_ms2", "hf_ms2"], 100)
    return row


def _covered_welch(
    even_ms: Floats, time_s: Floats, nn_ms: Floats, options: Welch
) -> spectral.Spectrum:
    """Leave out the segments that are largely bridged gap, which would pass for a quiet heart."""
    rate_hz = options.resample_hz
    length = min(round(options.window_s * rate_hz), len(even_ms))
    overlap = int(length * options.overlap_pct / 100)
    starts_s = time_s[0] + np.arange(0, len(even_ms) - length + 1, length - overlap) / rate_hz
    before_s, after_s = np.interp(
        [starts_s, starts_s + length / rate_hz], time_s, nn_ms.cumsum() / 1000
    )
    used = after_s - before_s >= LEAST_COVERAGE * length / rate_hz
    require(used.sum(), 1, f"segment that NN intervals cover to {100 * LEAST_COVERAGE:g} %")
    return spectral.welch(even_ms, rate_hz, length, overlap, used=used)
