"""An incremental exercise test: where DFA α1 falls, and how fast the heart rate recovers."""

from dataclasses import dataclass

import numpy as np

from tachogram.analysis.beats import Beats
from tachogram.analysis.detrended import KUBIOS_SMOOTHING, detrend
from tachogram.analysis.exclusion import rejected_pct
from tachogram.analysis.measure.row import Row
from tachogram.analysis.windows import cut
from tachogram.arrays import Floats
from tachogram.indices.exercise import alpha1_crossing, heart_rate_at
from tachogram.indices.fluctuation import dfa_alpha
from tachogram.series.replacement import Interpolated
from tachogram.series.window import Window
from tachogram.settings.analysis import Dfa

# The windows, the detrending and the limit of artefacts are those of Rogers and others (2021).
WINDOW_S, STEP_S, MOST_REJECTED_PCT = 120, 5, 5
LEVELS = {"075": 0.75, "050": 0.5}
RECOVERY_S = (60, 120)
LEAST_COVERED = 0.9


@dataclass(frozen=True)
class Alpha1Course:
    """For each window of the effort: its start and end, its heart rate, and α1 if it is clean."""

    spans_s: Floats
    hr_bpm: Floats
    alpha1: Floats


def alpha1_course(beats: Beats, end_s: float, dfa: Dfa) -> Alpha1Course:
    """α1 of the last two minutes, every 5 s until the effort ends."""
    first_s = beats.series.beat_s[0] // STEP_S * STEP_S
    starts_s = np.arange(first_s, end_s - WINDOW_S + 1e-6, STEP_S)
    spans_s, rows = np.column_stack([starts_s, starts_s + WINDOW_S]), []
    for start_s, stop_s in spans_s.tolist():
        row = Row()
        if (part := cut(beats, Window(((start_s, stop_s),)))) and _is_clean(part):
            steady = detrend(part.series, beats.detrend_lambda or KUBIOS_SMOOTHING)
            row.add("alpha1", dfa_alpha, steady.gapped_ms, *dfa.alpha1_range_beats)
            row.values["hr_bpm"] = 60_000 / part.series.nn_ms.mean()
        rows.append([row.values.get(name, np.nan) for name in ("hr_bpm", "alpha1")])
    return Alpha1Course(spans_s, *np.reshape(rows, (-1, 2)).T)


def _is_clean(part: Beats) -> bool:
    series = part.series
    replaced_pct = series.replaced_pct if isinstance(series, Interpolated) else 0
    is_covered = series.nn_ms.sum() >= LEAST_COVERED * 1000 * WINDOW_S
    return bool(is_covered and rejected_pct(series) + replaced_pct <= MOST_REJECTED_PCT)


def exercise_row(beats: Beats, end_s: float, dfa: Dfa) -> Row:
    """The loads at which α1 crosses its two levels, and the heart rate's recovery."""
    row, course, series = Row(), alpha1_course(beats, end_s, dfa), beats.series
    row.values["effort_end_s"] = round(end_s + beats.clock.origin_s, 3)
    for name, level in LEVELS.items():
        row.add(f"hr_at_alpha1_{name}_bpm", alpha1_crossing, course.hr_bpm, course.alpha1, level)
    for carried_name, carried in beats.carried.items():
        loads = np.array([carried.mean(span_s) for span_s in course.spans_s])
        for name, level in LEVELS.items():
            row.add(
                f"{carried_name}_at_alpha1_{name}", alpha1_crossing, loads, course.alpha1, level
            )

    def hr_bpm(middle_s: float) -> float:
        return heart_rate_at(series.nn_time_s, series.nn_ms, middle_s)

    row.add("hr_at_effort_end_bpm", hr_bpm, end_s - 5)
    for after_s in RECOVERY_S:
        row.add(
            f"hr_recovery_{after_s}s_bpm", lambda s: hr_bpm(end_s - 5) - hr_bpm(end_s + s), after_s
        )
    return row
