"""The QT intervals of one window, and their indices."""

from dataclasses import dataclass

import numpy as np

from tachogram.analysis.measure.row import Row
from tachogram.analysis.measure.short_term import band_powers
from tachogram.arrays import Floats
from tachogram.errors import require
from tachogram.indices.poincare import poincare_line
from tachogram.indices.qt import corrected_qt, qtvi
from tachogram.series.intervals import Intervals
from tachogram.settings.analysis import ShortTerm

FEWEST_FOR_VARIABILITY = 25


@dataclass(frozen=True)
class QtSeries:
    """The QT intervals that are used, each with the NN interval before it."""

    time_s: Floats
    rr_ms: Floats
    qt_ms: Floats
    qtc_ms: Floats


def qt_series(series: Intervals, qt_ms: Floats, settings: ShortTerm) -> QtSeries:
    """`qt_ms` has the QT of the beat that ends each interval. Outliers are mismarked waves."""
    used = series.kept & np.isfinite(qt_ms)
    if used.any():
        distance_ms = np.abs(qt_ms - np.median(qt_ms[used]))
        robust_sd_ms = 1.4826 * np.median(distance_ms[used])
        used &= distance_ms <= max(settings.qt_outlier_sd * robust_sd_ms, settings.qt_outlier_ms)
    rr_ms = series.rr_ms[used]
    qtc_ms = corrected_qt(qt_ms[used], rr_ms, settings.qtc_formula)
    return QtSeries(series.time_s[used], rr_ms, qt_ms[used], qtc_ms)


def qt_indices(series: Intervals, qt_ms: Floats, settings: ShortTerm) -> Row:
    """QT, QTc, QTVI, the bands of QT, and QTc against RR."""
    qt = qt_series(series, qt_ms, settings)

    def summary() -> tuple[float, ...]:
        require(len(qt.qt_ms), max(3, len(series.nn_ms) // 2), "QT intervals")
        return qt.qt_ms.mean(), qt.qtc_ms.mean(), qt.qt_ms.std(ddof=1)

    row = Row()
    row.add(["qt_ms", "qtc_ms", "qt_sd_ms"], summary)
    row.add("qtvi", qtvi, qt.qt_ms, qt.rr_ms)
    if "qt_ms" not in row.reasons and len(qt.qt_ms) < FEWEST_FOR_VARIABILITY:
        why = f"needs {FEWEST_FOR_VARIABILITY} QT intervals, has {len(qt.qt_ms)}"
        row.leave_empty(["qt_sd_ms", "qtvi"], why)
    row.update(band_powers("qt_", qt.time_s, qt.qt_ms, settings))
    row.add(["rr_qtc_r", "rr_qtc_slope", "rr_qtc_intercept_ms"], poincare_line, qt.rr_ms, qt.qtc_ms)
    if "qt_ms" in row.reasons:
        row.leave_empty(list(row.values), row.reasons["qt_ms"])
    return row
