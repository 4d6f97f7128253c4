"""One row of results, for a recording or for a window of it."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import TYPE_CHECKING

import numpy as np

from tachogram.advice import Audience
from tachogram.analysis.beats import Beats, SignalKind
from tachogram.analysis.exclusion import rejected_pct
from tachogram.analysis.measure.breathing import breathing_row
from tachogram.analysis.measure.exercise import exercise_row
from tachogram.analysis.measure.hrv import hrv_row, turbulence_row
from tachogram.analysis.measure.qt_row import qt_indices
from tachogram.analysis.measure.row import Row, explain_empty, median_row
from tachogram.analysis.measure.spans import window_spans
from tachogram.analysis.quality import assess_quality
from tachogram.arrays import Cells
from tachogram.errors import UndefinedIndexError
from tachogram.indices.detrending import cut_off_hz
from tachogram.machine import one_thread
from tachogram.notices.notice import Notice, codes_of, gravest_first, notice, sentences
from tachogram.series.intervals import Intervals, Reason
from tachogram.series.replacement import Interpolated
from tachogram.settings.analysis import AnalysisSettings, ShortTerm

if TYPE_CHECKING:
    from tachogram.analysis.measure.polar import PolarAnalysis

LEADING = (
    *("n_intervals", "rejected_pct", "mean_nn_ms", "sdnn_ms", "rmssd_ms", "pnn50_pct"),
    *("aci", "lf_ms2", "hf_ms2"),
)


@dataclass(frozen=True)
class Result:
    """The values by column, the notices, why columns are empty, and any polar fit."""

    kind: SignalKind
    values: Cells
    notices: Sequence[Notice]
    reasons: dict[str, str] = field(default_factory=dict)
    polar: "PolarAnalysis | None" = None

    def row(self, audience: Audience) -> Cells:
        """Every column. Only here do the notices become sentences."""
        return self.values | {
            "notes": " ".join(sentences(self.notices, audience)),
            "empty_because": explain_empty(self.reasons),
            "notices": codes_of(self.notices),
            "signal_kind": self.kind.value,
        }


@one_thread()
def measure_beats(beats: Beats, settings: AnalysisSettings) -> Result:
    """Every index that the beats allow, their description, and their quality."""
    row, polar = hrv_row(beats.series, settings, beats.detrended_intervals, beats.parts), None
    evidence, quality = beats.evidence, assess_quality(beats, settings)
    notices = [*beats.notices, *quality.notices]
    row.update(turbulence_row(beats.series, evidence.is_ventricular if evidence else None))
    if isinstance(beats.series, Interpolated):
        row.leave_empty(
            ["turbulence_onset_pct", "turbulence_slope_ms"], "ectopic beats were replaced"
        )
        row.values["replaced_pct"] = beats.series.replaced_pct
    spans_s = np.clip(beats.window.spans_s, *beats.series.beat_s[[0, -1]])
    row.values |= {f"carried_{name}": one.mean(spans_s) for name, one in beats.carried.items()}
    if beats.effort_end_s is not None:
        row.update(exercise_row(beats, beats.effort_end_s, settings.dfa))
    if beats.kind is SignalKind.ECG:
        row.update(qt_row(beats, settings.short_term))
    breathing, of_breathing = breathing_row(beats, settings.spectrum.bands_hz["hf"])
    row.update(breathing)
    notices += of_breathing
    if beats.breaths is not None:
        from tachogram.analysis.measure.polar import (  # Imports SciPy.
            analyse,
            polar_sample,
            rsa_row,
        )

        try:
            sample = polar_sample(beats.series, beats.breaths, settings.polar)
            polar = analyse(sample, settings.polar, settings.alpha)
            row.update(rsa_row(polar, beats.breaths, settings.polar).prefixed("rsa_"))
        except UndefinedIndexError as error:
            notices.append(notice("rsa_not_measured", reason=str(error).partition(". ")[0]))
    smoothing = beats.detrend_lambda
    if smoothing and (edge_hz := cut_off_hz(smoothing)) > settings.spectrum.bands_hz["lf"][0]:
        notices.append(notice("detrending_cuts_lf", cut_off_hz=float(edge_hz)))
    values: Cells = {**row.values, **description(beats), **quality.columns()}
    if "rmssd_ms" in row.reasons:
        row.leave_empty(["rmssd_low_ms", "rmssd_high_ms"], row.reasons["rmssd_ms"])
    values = {name: values[name] for name in LEADING} | values
    return Result(beats.kind, values, gravest_first(notices), row.reasons, polar)


def qt_row(beats: Beats, options: ShortTerm) -> Row:
    """The medians over windows of the QT indices by template, and of the main ones by marks."""
    series, qt_ms, rows = beats.series, beats.waves.qt_by_method(), []
    spans = [
        (start + first, start + stop)
        for start, end in beats.parts
        for first, stop in window_spans(series.part(start, end), options.window_s)
    ]
    for first, stop in spans:
        window = series.part(first, stop)
        row, marks = (
            qt_indices(window, qt_ms[method][first:stop], options)
            for method in ("template", "marks")
        )
        row.update(marks.prefixed("marks_", ["qt_ms", "qt_sd_ms", "qtvi"]))
        rows.append(row)
    return median_row(rows)


def description(beats: Beats) -> dict[str, float]:
    """How long and how fine the series is, and what was rejected for which reason."""
    series = beats.series
    counts = np.bincount(series.reasons, minlength=len(Reason))
    reasons = [reason for reason in Reason if reason not in (Reason.KEPT, Reason.GAP)]
    return {
        "n_intervals": len(series) - int(counts[Reason.GAP]),
        "rejected_pct": rejected_pct(series),
        "duration_s": beats.duration_s,
        "rate_hz": beats.rate_hz or np.nan,
        "resolution_ms": 1000 / beats.rate_hz if beats.rate_hz else resolution_ms(series),
        "n_gaps": int(counts[Reason.GAP]),
        **{f"n_rejected_{reason.name.lower()}": int(counts[reason]) for reason in reasons},
        "n_edits": beats.n_edits,
        "detrend_lambda": beats.detrend_lambda,
    }


def resolution_ms(series: Intervals) -> float:
    """The usual step between neighbouring values, which shows the clock behind a list of them."""
    steps_ms = np.diff(np.unique(series.nn_ms))
    return float(np.percentile(steps_ms, 25, method="lower")) if len(steps_ms) >= 4 else np.nan
