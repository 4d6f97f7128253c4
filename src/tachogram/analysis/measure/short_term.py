"""The time-domain indices and autoregressive spectra of windows of about five minutes."""

import math
from collections.abc import Sequence

import numpy as np

from tachogram.analysis.measure.row import Row, pooled
from tachogram.analysis.measure.spans import nn_spans
from tachogram.arrays import Floats
from tachogram.errors import UndefinedIndexError, require
from tachogram.indices import time_domain
from tachogram.indices.autoregressive import ArSpectrum, ar_spectra, ar_spectrum, centred
from tachogram.indices.poincare import poincare_line
from tachogram.series.interpolation import resample, without_long_gaps
from tachogram.series.intervals import Intervals
from tachogram.settings.analysis import ShortTerm

SHORTEST_SPECTRUM_S = 120
LEAST_COVERAGE = 0.7


def _require_coverage(time_s: Floats) -> None:
    require(len(time_s), 4, "beats")
    span_s, steps_s = time_s[-1] - time_s[0], np.sort(time_s[1:] - time_s[:-1])
    require(int(span_s), SHORTEST_SPECTRUM_S, "s of beats")
    step_s = (steps_s[len(steps_s) // 2] + steps_s[(len(steps_s) - 1) // 2]) / 2
    covered_pct = round(100 * len(time_s) * step_s / span_s)
    require(covered_pct, 100 * LEAST_COVERAGE, "% of its window covered by beats")


def spectrum_of(time_s: Floats, values_ms: Floats, settings: ShortTerm) -> ArSpectrum:
    """The autoregressive spectrum of a beat series, which must cover most of its span."""
    _require_coverage(time_s)
    even_ms = resample(time_s, values_ms, settings.resample_hz, "bridged_spline")
    return ar_spectrum(even_ms, settings.resample_hz, settings.ar_order)


def window_spectra(series: Intervals, settings: ShortTerm) -> ArSpectrum:
    """That of each window that allows one. The series is resampled once for all of them."""
    rate_hz, time_s = settings.resample_hz, without_long_gaps(series.nn_time_s)
    even_ms = resample(time_s, series.nn_ms, rate_hz, "bridged_spline")
    windows, refusals = [], []
    for span in nn_spans(series, settings.window_s):
        try:
            _require_coverage(time_s[span])
            first, last = ((time_s[at] - time_s[0]) * rate_hz for at in (span.start, span.stop - 1))
            part_ms = even_ms[math.ceil(first) : int(last + 1e-9) + 1]
            windows.append(centred(part_ms, rate_hz, settings.ar_order))
        except UndefinedIndexError as error:
            refusals.append(error)
    if not windows:
        raise refusals[0]
    return ar_spectra(windows, rate_hz, settings.ar_order)


def autoregressive_row(pieces: Sequence[Intervals], settings: ShortTerm) -> Row:
    """The medians over the windows of VLF, LF, HF and LF/HF."""

    def medians(series: Intervals) -> Floats:
        spectra = window_spectra(series, settings)
        powers = {band: spectra.power_ms2(*edges) for band, edges in settings.bands_hz.items()}
        ratios = powers["lf"] / np.maximum(powers["hf"], 1e-9)
        return np.median([*powers.values(), ratios], axis=1)

    row = Row()
    row.add(
        [*(f"ar_{band}_ms2" for band in settings.bands_hz), "ar_lf_hf"], pooled, medians, pieces
    )
    if row.values["ar_hf_ms2"] <= 1e-9:
        row.leave_empty(["ar_lf_hf"], "the series is constant")
    return row


def band_powers(prefix: str, time_s: Floats, values_ms: Floats, settings: ShortTerm) -> Row:
    """VLF, LF, HF and LF/HF."""

    def powers() -> list[float]:
        spectrum = spectrum_of(time_s, values_ms, settings)
        return [spectrum.power_ms2(*band) for band in settings.bands_hz.values()]

    row = Row()
    row.add([f"{prefix}{band}_ms2" for band in settings.bands_hz], powers)
    row.add_ratio(f"{prefix}lf_hf", f"{prefix}lf_ms2", [f"{prefix}hf_ms2"])
    return row


def successive_pairs(series: Intervals) -> tuple[Floats, Floats]:
    """Each NN interval that is followed by another, and that other."""
    return series.rr_ms[:-1][series.neighbours], series.rr_ms[1:][series.neighbours]


def basic_hrv(series: Intervals) -> Row:
    """The time-domain indices, and the Poincaré plot's line."""
    row, differences_ms = Row(), series.differences_ms()
    row.add("mean_nn_ms", time_domain.mean_nn, series.nn_ms)
    row.add("sdnn_ms", time_domain.sdnn, series.nn_ms)
    row.add("rmssd_ms", time_domain.rmssd, differences_ms)
    row.add("pnn50_pct", time_domain.pnn, differences_ms)
    line = ["poincare_r", "poincare_slope", "poincare_intercept_ms"]
    row.add(line, poincare_line, *successive_pairs(series))
    return row
