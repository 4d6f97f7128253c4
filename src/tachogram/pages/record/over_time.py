"""The charts that run along the recording: its intervals, its trends and its QT."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from tachogram.analysis.beats import Beats
from tachogram.analysis.measure.exercise import LEVELS, alpha1_course
from tachogram.analysis.measure.hours import segment_indices
from tachogram.analysis.measure.qt_row import qt_series
from tachogram.analysis.measure.record import Result
from tachogram.analysis.measure.spans import window_spans
from tachogram.analysis.names import REASONS, axis_label, label_of, unit_of
from tachogram.arrays import Flags
from tachogram.indices.exercise import falling_fit
from tachogram.pages.record.chart import GLYPHS, Axis, Chart
from tachogram.series.clock import clock_text
from tachogram.series.intervals import Reason
from tachogram.series.replacement import Interpolated
from tachogram.settings.analysis import Dfa, ShortTerm

WIDTH = 700
TRENDS = ("mean_hr_bpm", "rmssd_ms", "hf_ms2", "dfa_alpha1")
LONG_S, MOST_JOINED, CROWD = 3300, 3000, 300
CLOCK_STEPS_S = tuple(60 * minutes for minutes in (10, 15, 30, 60, 120, 180, 360, 720, 1440))
REASON_GLYPHS = {
    Reason.LABEL: "diamond",
    Reason.RANGE: "square",
    Reason.ECTOPIC: "cross",
    Reason.MISSED: "up",
    Reason.EXTRA: "down",
    Reason.LONG_SHORT: "plus",
    Reason.REVIEWER: "square",
    Reason.RHYTHM: "dot",
}


class Key(NamedTuple):
    """One entry of the tachogram's legend."""

    kind: str
    path: str
    text: str


def time_axis(beats: Beats) -> tuple[Axis, float]:
    """The time of day for a long record that has one, or else elapsed time; and its zero."""
    series = beats.series
    span_s, is_long = series.beat_ticks[[0, -1]] / series.rate_hz, series.duration_s >= LONG_S
    has_clock = is_long and beats.clock.started is not None
    zero_s = beats.clock.time_of_day_s(0.0) if has_clock else beats.clock.origin_s
    low, high = zero_s + span_s[0], zero_s + max(span_s[1], span_s[0] + 1)
    if not is_long:
        return Axis("Elapsed time (s)", low, high), zero_s
    if has_clock:
        name = "Time of day (UTC)" if beats.clock.is_utc else "Time of day"
        return Axis(name, low, high, False, CLOCK_STEPS_S, lambda s: clock_text(s)[:5]), zero_s

    def hours(time_s: float) -> str:
        return f"{time_s // 3600:.0f}:{time_s % 3600 // 60:02.0f}"

    return Axis("Elapsed time (h:min)", low, high, False, CLOCK_STEPS_S, hours), zero_s


def tachogram(beats: Beats, doubtful: Flags) -> tuple[Chart, list[Key]]:
    """Every interval. One that is far from all NN intervals stands on the edge."""
    series, (x, zero_s) = beats.series, time_axis(beats)
    time_s, rr_ms, is_gap = zero_s + series.time_s, series.rr_ms, series.reasons == Reason.GAP
    usual_ms = series.nn_ms if len(series.nn_ms) > 0.2 * len(series) else rr_ms[~is_gap]
    shown_ms = np.clip(
        rr_ms[~is_gap], 0.4 * usual_ms.min(initial=1e9), 1.6 * usual_ms.max(initial=0)
    )
    chart = Chart("Tachogram", x, Axis.around("RR (ms)", shown_ms, 50), WIDTH, 175)
    keys = [Key("nn", "m-5 0h10", f"{len(series.nn_ms):,} NN")]
    if is_gap.any():
        ends_s = np.column_stack([time_s - rr_ms / 1000, time_s])[is_gap]
        is_wide = np.ptp(ends_s, axis=1) > (x.high - x.low) / WIDTH
        heights = np.tile([0, 1e9, 1e9, 0, np.nan], is_wide.sum())
        chart.line(ends_s[is_wide][:, [0, 0, 1, 1, 1]].ravel(), heights, "gap")
        chart.marks(ends_s[~is_wide, 1], np.zeros(np.sum(~is_wide)), "brief", "tick")
        keys.append(Key("gap", GLYPHS["square"], f"{is_gap.sum():,} gaps"))
    if len(series) <= MOST_JOINED:
        chart.line(time_s, series.gapped_ms, "nn")
    elif len(series.nn_ms):
        chart.ranges(time_s[series.kept], series.nn_ms, "nn")
    if beats.detrended_intervals is not series:
        step = 1 + len(series) // MOST_JOINED
        trend_ms = series.gapped_ms - beats.detrended_intervals.rr_ms + series.nn_ms.mean()
        chart.line(time_s[::step], trend_ms[::step], "fit")
        keys.append(Key("fit", "m-5 0h10", f"trend taken away (λ = {beats.detrend_lambda:g})"))
    marked = [
        (series.reasons == r, r.name.lower(), g, REASONS[r]) for r, g in REASON_GLYPHS.items()
    ]
    if isinstance(series, Interpolated):
        marked.append((series.is_replaced, "missed", "diamond", "replaced"))
    # Hundreds of rings would hide the intervals, and become ticks along the top.
    marked.append((doubtful, "doubtful", "ring" if doubtful.sum() < CROWD else "tick", "doubtful"))
    for which, kind, glyph, text in marked:
        if which.any():
            at_ms = np.full(which.sum(), np.inf) if glyph == "tick" else rr_ms[which]
            look = f"{kind} faint" if which.sum() >= CROWD else kind
            chart.marks(time_s[which], at_ms, look, glyph)
            keys.append(Key(f"{kind} {glyph}", GLYPHS[glyph], f"{which.sum():,} {text}"))
    return chart, keys


def trends(beats: Beats, segment_s: float) -> Iterator[Chart]:
    """For a long record, the main indices of each segment."""
    if beats.series.duration_s < LONG_S or not len(beats.series.nn_ms):
        return
    x, zero_s = time_axis(beats)
    skipped_s = x.low // segment_s * segment_s
    mean_ms, sdnn_ms, rmssd_ms = segment_indices(beats, segment_s, zero_s - skipped_s)
    time_s = skipped_s + segment_s * (np.arange(len(mean_ms)) + 0.5)
    for name, unit, values in (
        ("Heart rate", "bpm", 60_000 / mean_ms),
        ("SDNN", "ms", sdnn_ms),
        ("RMSSD", "ms", rmssd_ms),
    ):
        title = f"{name} of each {segment_s / 60:g} minutes"
        chart = Chart(title, x, Axis.around(unit, values, 10), WIDTH, 115)
        chart.line(time_s, values, "nn")
        yield chart


def epoch_trends(beats: Beats, epochs: Sequence[Result]) -> Iterator[Chart]:
    """The main indices of each usable epoch, and whatever was carried beside them."""
    x, zero_s = time_axis(beats)
    spans_s = np.array(
        [[one.values["start_s"], one.values["end_s"]] for one in epochs], dtype=float
    )
    middle_s = spans_s.mean(axis=1) - beats.clock.origin_s + zero_s
    breaks = np.flatnonzero(spans_s[1:, 0] > spans_s[:-1, 1] + 1) + 1
    breaks = breaks if len(beats.window.spans_s) > 1 else breaks[:0]
    for name in (*TRENDS, *(f"carried_{one}" for one in beats.carried)):
        values = np.array(
            [np.nan if one.values["excluded"] else one.values[name] for one in epochs], dtype=float
        )
        title = f"{label_of(name)} in epochs of {np.ptp(spans_s[0]):g} s"
        reasons = [one.reasons[name] for one in epochs if name in one.reasons]
        if np.isnan(values).all() and reasons:
            title += f": not defined ({reasons[0]})"
        chart = Chart(title, x, Axis.around(unit_of(name), values, 0.2), WIDTH, 105)
        chart.line(np.insert(middle_s, breaks, np.nan), np.insert(values, breaks, np.nan), "nn")
        if len(values) < CROWD:
            chart.marks(middle_s, values, "nn large")
        yield chart


def alpha1_chart(beats: Beats, end_s: float, dfa: Dfa) -> Chart:
    """DFA α1 against the heart rate during the effort, with the curve that gives the crossings."""
    course = alpha1_course(beats, end_s, dfa)
    hr_bpm, fitted = falling_fit(course.hr_bpm, course.alpha1)
    x = Axis.around(axis_label("mean_hr_bpm"), course.hr_bpm, 20)
    y = Axis.around("DFA α1", np.append(course.alpha1, [0.4, 1]), 0.5)
    chart = Chart("DFA α1 of two-minute windows during the effort", x, y, WIDTH, 170)
    for level in LEVELS.values():
        chart.line([x.low, x.high], [level, level], "outline mark")
    chart.marks(course.hr_bpm, course.alpha1, "nn large")
    chart.line(hr_bpm, fitted, "fit")
    return chart


def qt_chart(beats: Beats, settings: ShortTerm, width: int) -> Chart:
    """The QT intervals that the indices rest on."""
    series, (x, zero_s) = beats.series, time_axis(beats)
    parts = [
        qt_series(series.part(first, stop), beats.waves.qt_template_ms[1:][first:stop], settings)
        for first, stop in window_spans(series, settings.window_s, keep_all=True)
    ]
    time_s, qt_ms = np.hstack([[part.time_s + zero_s, part.qt_ms] for part in parts])
    title = "QT of each beat, by template" if len(qt_ms) else "QT: not found"
    chart = Chart(title, x, Axis.around("QT (ms)", qt_ms, 40), width, 165)
    chart.marks(time_s, qt_ms, "nn")
    return chart
