"""Every index of an interval series."""

from collections.abc import Sequence

import numpy as np

from tachogram.analysis.detrended import KUBIOS_SMOOTHING, detrend
from tachogram.analysis.measure import short_term
from tachogram.analysis.measure.bands import frequency_row
from tachogram.analysis.measure.complexity import entropy_row
from tachogram.analysis.measure.lomb import lomb_row
from tachogram.analysis.measure.row import Row, median_row
from tachogram.analysis.measure.spans import nn_spans
from tachogram.arrays import Flags
from tachogram.errors import require
from tachogram.indices import time_domain
from tachogram.indices.aci import aci
from tachogram.indices.capacity import phase_rectified_capacity
from tachogram.indices.fluctuation import dfa_alpha
from tachogram.indices.fragmentation import Fragmentation, fragmentation
from tachogram.indices.geometric import stress_index, tinn, triangular_index
from tachogram.indices.poincare import sd1_sd2
from tachogram.indices.trimmed import trimmed_rmssd
from tachogram.indices.turbulence import responses_ms, turbulence
from tachogram.series.intervals import Intervals
from tachogram.settings.analysis import AnalysisSettings, RrSettings


def hrv_row(
    series: Intervals,
    settings: AnalysisSettings,
    detrended: Intervals | None = None,
    parts: Sequence[tuple[int, int]] = (),
) -> Row:
    """All families of indices. Those of variability are taken of `detrended`.

    Where a window has several `parts`, as spans of intervals, each gets a spectrum of its own.
    """
    detrended = series if detrended is None else detrended
    pieces = [detrended.part(*span) for span in parts] if len(parts) > 1 else [detrended]
    row = time_row(series, settings, detrended)
    row.update(shape_row(series, detrended, settings))
    row.update(frequency_row(pieces, settings))
    if detrended is not series:
        row.leave_empty(["ulf_ms2"], "detrending removes it")
    row.update(short_term.autoregressive_row(pieces, settings.short_term))
    row.update(nonlinear_row(series, detrended, settings))
    row.update(lomb_row(detrended, settings.spectrum))
    return row


def time_row(series: Intervals, settings: RrSettings, detrended: Intervals | None = None) -> Row:
    """The time-domain indices and those of the Poincaré plot."""
    detrended = series if detrended is None else detrended
    row, differences_ms = short_term.basic_hrv(detrended), detrended.differences_ms()
    row.add("mean_hr_bpm", lambda: 60_000 / time_domain.mean_nn(series.nn_ms))
    row.add("sdsd_ms", time_domain.sdsd, differences_ms)
    ordered_ms = np.sort(differences_ms)
    for trim_pct in settings.trims_pct:
        row.add(f"rmssd_trim{trim_pct:g}_ms", trimmed_rmssd, ordered_ms, trim_pct)

    def segments() -> tuple[float, float]:
        length_s = settings.segment_s
        require(series.duration_s, 1.9 * length_s, "s of beats")
        from_start_s = series.nn_time_s - series.beat_ticks[0] / series.rate_hz
        used = time_domain.in_filled_segments(from_start_s, series.nn_ms, length_s)
        require(used.sum(), 4, "NN intervals in segments that they fill half of")
        return (
            time_domain.sdann(from_start_s[used], series.nn_ms[used], length_s),
            time_domain.sdnn_index(from_start_s[used], detrended.nn_ms[used], length_s),
        )

    row.add(["sdann_ms", "sdnn_index_ms"], segments)
    row.add("triangular_index", triangular_index, detrended.nn_ms)
    row.add(["sd1_ms", "sd2_ms"], sd1_sd2, *short_term.successive_pairs(detrended))
    row.add_ratio("sd1_sd2", "sd1_ms", ["sd2_ms"])
    row.add_logarithm("ln_rmssd", "rmssd_ms")
    row.add("pnn20_pct", time_domain.pnn, differences_ms, 20)
    return row


def shape_row(series: Intervals, detrended: Intervals, settings: AnalysisSettings) -> Row:
    """The extremes of the heart rate, and the width of the histogram."""
    row, beats = Row(), settings.heart_rate_beats
    row.add(["min_hr_bpm", "max_hr_bpm"], time_domain.heart_rate_range, series.gapped_ms, beats)
    row.add("tinn_ms", tinn, detrended.nn_ms)
    # It rests on the range, which over hours is set by one interval and by the day's own trend.
    steady_ms, parts = detrend(series, KUBIOS_SMOOTHING).nn_ms, []
    for span in nn_spans(series, settings.segment_s):
        level_ms = (series.nn_ms[span] - steady_ms[span]).sum() / max(len(steady_ms[span]), 1)
        parts.append(Row())
        parts[-1].add("stress_index", stress_index, steady_ms[span] + level_ms)
    row.update(median_row(parts))
    return row


def nonlinear_row(series: Intervals, detrended: Intervals, settings: AnalysisSettings) -> Row:
    """The indices of the order of intervals. None of them reaches across a rejected one."""
    row = Row()
    row.add("aci", aci, series.rr_ticks, settings.tie_rule, series.kept)
    row.add("dfa_alpha1", dfa_alpha, detrended.gapped_ms, *settings.dfa.alpha1_range_beats)
    row.add("dfa_alpha2", dfa_alpha, detrended.gapped_ms, *settings.dfa.alpha2_range_beats)
    row.update(entropy_row(detrended.gapped_ms, settings.entropy))
    row.add(Fragmentation._fields, fragmentation, series.gapped_ms)
    row.add("dc_ms", phase_rectified_capacity, series.gapped_ms, 1)
    row.add("ac_ms", phase_rectified_capacity, series.gapped_ms, -1)
    return row


def turbulence_row(series: Intervals, is_ventricular: Flags | None) -> Row:
    """Heart rate turbulence, where the beats have classes."""
    row, names = Row(), ["turbulence_onset_pct", "turbulence_slope_ms"]
    if is_ventricular is None:
        row.leave_empty(names, "needs labelled beats or an ECG")
        row.values["n_turbulence_beats"] = 0
    else:
        rows_ms = responses_ms(series.rr_ms, series.kept, is_ventricular)
        row.add(names, turbulence, rows_ms)
        row.values["n_turbulence_beats"] = len(rows_ms)
    return row
