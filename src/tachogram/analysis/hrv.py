"""Every index of an interval series."""

import numpy as np

from tachogram.analysis import short_term
from tachogram.analysis.bands import frequency_row
from tachogram.analysis.row import Row, median_row
from tachogram.arrays import Floats
from tachogram.indices import time_domain
from tachogram.indices.aci import aci
from tachogram.indices.capacity import phase_rectified_capacity
from tachogram.indices.entropy import sample_entropy
from tachogram.indices.fluctuation import dfa_alpha
from tachogram.indices.fragmentation import Fragmentation, fragmentation
from tachogram.indices.geometric import triangular_index
from tachogram.indices.poincare import sd1_sd2
from tachogram.indices.requirements import require
from tachogram.indices.trimmed import trimmed_rmssd
from tachogram.series.intervals import Intervals
from tachogram.settings.analysis import AnalysisSettings, Entropy, RrSettings


def hrv_row(series: Intervals, settings: AnalysisSettings) -> Row:
    """All families of indices."""
    row = time_row(series, settings)
    for family in (frequency_row, autoregressive_row, nonlinear_row):
        row.update(family(series, settings))
    return row


def time_row(series: Intervals, settings: RrSettings) -> Row:
    """The time-domain and geometric indices."""
    row, differences_ms = short_term.basic_hrv(series), series.differences_ms()
    row.add("mean_hr_bpm", lambda: 60_000 / time_domain.mean_nn(series.nn_ms))
    row.add("sdsd_ms", time_domain.sdsd, differences_ms)
    for trim_pct in settings.trims_pct:
        row.add(f"rmssd_trim{trim_pct:g}_ms", trimmed_rmssd, differences_ms, trim_pct)

    def segments() -> tuple[float, float]:
        require(series.duration_s, 1.9 * settings.segment_s, "s of beats")
        from_start_s = series.nn_time_s - series.beat_ticks[0] / series.rate_hz
        used = time_domain.in_filled_segments(from_start_s, series.nn_ms, settings.segment_s)
        require(used.sum(), 4, "NN intervals in segments that they fill half of")
        arguments = (from_start_s[used], series.nn_ms[used], settings.segment_s)
        return time_domain.sdann(*arguments), time_domain.sdnn_index(*arguments)

    row.add(["sdann_ms", "sdnn_index_ms"], segments)
    row.add("triangular_index", triangular_index, series.nn_ms)
    row.add(["sd1_ms", "sd2_ms"], sd1_sd2, *short_term.successive_pairs(series))
    row.add_ratio("sd1_sd2", "sd1_ms", ["sd2_ms"])
    return row


def autoregressive_row(series: Intervals, settings: AnalysisSettings) -> Row:
    """The autoregressive band powers: their medians over the windows."""
    options = settings.short_term
    windows = (series.part(*span) for span in short_term.window_spans(series, options.window_s))
    return median_row(
        [short_term.band_powers("ar_", w.nn_time_s, w.nn_ms, options) for w in windows]
    )


def nonlinear_row(series: Intervals, settings: AnalysisSettings) -> Row:
    """The indices of the order of intervals. None of them reaches across a rejected one."""
    row, rr_ms = Row(), np.where(series.kept, series.rr_ms, np.nan)
    row.add("aci", aci, series.ticks, settings.tie_rule, series.kept)
    row.add("dfa_alpha1", dfa_alpha, rr_ms, *settings.dfa.alpha1_range_beats)
    row.add("dfa_alpha2", dfa_alpha, rr_ms, *settings.dfa.alpha2_range_beats)
    row.update(_entropy_row(rr_ms, settings.entropy))
    row.add(Fragmentation._fields, fragmentation, rr_ms)
    row.add("dc_ms", phase_rectified_capacity, rr_ms, 1)
    row.add("ac_ms", phase_rectified_capacity, rr_ms, -1)
    return row


def _entropy_row(rr_ms: Floats, options: Entropy) -> Row:
    rows = []
    parts_ms = np.array_split(rr_ms, max(1, -(-len(rr_ms) // options.window_beats)))
    fullest = max(np.isfinite(part_ms).sum() for part_ms in parts_ms)
    for part_ms in (part for part in parts_ms if 2 * np.isfinite(part).sum() >= fullest):
        rows.append(row := Row())
        row.add("sample_entropy", sample_entropy, part_ms, options.length, options.tolerance_sd)
    return median_row(rows)
