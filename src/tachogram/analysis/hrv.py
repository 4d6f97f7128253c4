"""Every index of an interval series."""

import numpy as np

from tachogram.analysis import short_term
from tachogram.analysis.row import Row, median_row
from tachogram.arrays import Floats, Settings
from tachogram.indices import spectral, time_domain
from tachogram.indices.aci import aci
from tachogram.indices.capacity import phase_rectified_capacity
from tachogram.indices.entropy import sample_entropy
from tachogram.indices.fluctuation import dfa_alpha
from tachogram.indices.fragmentation import Fragmentation, fragmentation
from tachogram.indices.geometric import triangular_index
from tachogram.indices.interpolation import resample
from tachogram.indices.poincare import sd1_sd2
from tachogram.indices.requirements import require
from tachogram.indices.trimmed import trimmed_rmssd
from tachogram.series.intervals import Intervals

# The Task Force's shortest recordings for each band, less a few beats.
SHORTEST_S = {"ulf": 3600, "vlf": 270, "lf": 110, "hf": 50}
LEAST_COVERAGE = 0.7


def hrv_row(series: Intervals, settings: Settings) -> Row:
    """All families of indices."""
    row = time_row(series, settings)
    for family in (frequency_row, autoregressive_row, nonlinear_row):
        row.update(family(series, settings))
    return row


def time_row(series: Intervals, settings: Settings) -> Row:
    """The time-domain and geometric indices."""
    row, differences_ms = short_term.basic_hrv(series), series.differences_ms()
    row.add("mean_hr_bpm", lambda: 60_000 / time_domain.mean_nn(series.nn_ms))
    row.add("sdsd_ms", time_domain.sdsd, differences_ms)
    for trim_pct in settings["trims_pct"]:
        row.add(f"rmssd_trim{trim_pct:g}_ms", trimmed_rmssd, differences_ms, trim_pct)

    def segments() -> tuple[float, float]:
        require(series.duration_s, 1.9 * settings["segment_s"], "s of beats")
        from_start_s = series.nn_time_s - series.beat_ticks[0] / series.rate_hz
        arguments = (from_start_s, series.nn_ms, settings["segment_s"])
        return time_domain.sdann(*arguments), time_domain.sdnn_index(*arguments)

    row.add(["sdann_ms", "sdnn_index_ms"], segments)
    row.add("triangular_index", triangular_index, series.nn_ms)
    row.add(["sd1_ms", "sd2_ms"], sd1_sd2, *short_term.successive_pairs(series))
    row.add_ratio("sd1_sd2", "sd1_ms", ["sd2_ms"])
    return row


def frequency_row(series: Intervals, settings: Settings) -> Row:
    """Welch's band powers. ULF, which Welch's segments cannot hold, comes from the whole record."""
    row, options = Row(), settings["spectrum"]
    rate_hz, time_s = options["resample_hz"], series.nn_time_s
    span_s = float(np.ptp(time_s)) if len(time_s) > 3 else 0.0
    if span_s >= min(SHORTEST_S.values()):
        even_ms = resample(time_s, series.nn_ms, rate_hz, options["interpolation"])
        length = min(round(options["window_s"] * rate_hz), len(even_ms))
        overlap = min(int(length * options["overlap_pct"] / 100), length - 1)
        # A segment that is mostly bridged gap would pass for a quiet heart.
        starts_s = time_s[0] + np.arange(0, len(even_ms) - length + 1, length - overlap) / rate_hz
        covered_s = np.cumsum(series.nn_ms) / 1000
        ends_s = np.interp([starts_s, starts_s + length / rate_hz], time_s, covered_s)
        whole = ends_s[1] - ends_s[0] >= LEAST_COVERAGE * length / rate_hz
        welch = (
            spectral.welch(even_ms, rate_hz, length, overlap, used=whole) if whole.any() else None
        )

    def power(band: str) -> float:
        require(round(span_s), SHORTEST_S[band], "s of beats")
        if band == "ulf":
            slow_ms = even_ms[: len(even_ms) // 8 * 8].reshape(-1, 8).mean(axis=1)
            return spectral.periodogram(slow_ms, rate_hz / 8).power_ms2(*options["bands_hz"][band])
        require(whole.sum(), 1, f"segment that NN intervals cover to {LEAST_COVERAGE:.0%}")
        assert welch
        return welch.power_ms2(*options["bands_hz"][band])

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


def autoregressive_row(series: Intervals, settings: Settings) -> Row:
    """The autoregressive band powers: their medians over the windows."""
    options = settings["short_term"]
    windows = (series.part(*span) for span in short_term.window_spans(series, options["window_s"]))
    return median_row(
        [short_term.band_powers("ar_", w.nn_time_s, w.nn_ms, options) for w in windows]
    )


def nonlinear_row(series: Intervals, settings: Settings) -> Row:
    """The indices of the order of intervals. None of them reaches across a rejected one."""
    row, rr_ms = Row(), np.where(series.kept, series.rr_ms, np.nan)
    row.add("aci", aci, series.ticks, settings["tie_rule"], series.kept)
    for name in ("alpha1", "alpha2"):
        row.add(f"dfa_{name}", dfa_alpha, rr_ms, *settings["dfa"][f"{name}_range_beats"])
    row.update(_entropy_row(rr_ms, settings["entropy"]))
    row.add(Fragmentation._fields, fragmentation, rr_ms)
    row.add("dc_ms", phase_rectified_capacity, rr_ms, 1)
    row.add("ac_ms", phase_rectified_capacity, rr_ms, -1)
    return row


def _entropy_row(rr_ms: Floats, options: Settings) -> Row:
    rows = []
    for part_ms in np.array_split(rr_ms, max(1, -(-len(rr_ms) // options["window_beats"]))):
        rows.append(row := Row())
        row.add(
            "sample_entropy", sample_entropy, part_ms, options["length"], options["tolerance_sd"]
        )
    return median_row(rows)
