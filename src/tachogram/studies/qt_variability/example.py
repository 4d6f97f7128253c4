"""One record through the whole chain: marks, series, spectra and Poincaré plots."""

import numpy as np
from matplotlib.figure import Figure

from tachogram.analysis.detected_intervals import sinus_intervals
from tachogram.analysis.measure import short_term
from tachogram.analysis.measure.qt_row import QtSeries, qt_series
from tachogram.analysis.measure.spans import exact_spans
from tachogram.errors import UndefinedIndexError
from tachogram.formats.contents import Signal
from tachogram.indices.poincare import poincare_line
from tachogram.plots import style
from tachogram.series.intervals import Intervals
from tachogram.settings.analysis import ShortTerm
from tachogram.signals.marks import EcgMarks

METHODS = {"marks": ("By marks", style.ORANGE), "template": ("By template", style.GREEN)}


def example_figures(
    title: str, signal: Signal, beats: EcgMarks, settings: ShortTerm, unit: str = "mV"
) -> dict[str, Figure]:
    """The figures of a record's first window, or none if it lacks a series."""
    series = sinus_intervals(beats)
    first, stop = next(exact_spans(series, settings.window_s))
    window = series.part(first, stop)
    qt = {
        method: qt_series(window, qt_ms[first:stop], settings)
        for method, qt_ms in beats.qt_by_method().items()
    }
    try:
        return {
            "strip.png": strip(title, signal, beats, unit),
            "series.png": tachograms(title, window, qt),
            "spectra.png": spectra(title, window, qt, settings),
            "poincare.png": poincare(title, window, qt["template"]),
        }
    except UndefinedIndexError:
        return {}


def strip(title: str, signal: Signal, beats: EcgMarks, unit: str) -> Figure:
    """Four beats with their marks."""
    figure, axes = style.new_figure(height_in=2.5)
    start_s, end_s = beats.r_s[1] - 0.35, beats.r_s[min(5, len(beats) - 1)] - 0.3
    shown = np.arange(max(int(start_s * signal.rate_hz) + 1, 0), int(end_s * signal.rate_hz))
    time_s, samples = shown / signal.rate_hz, signal.samples[shown]
    axes.plot(time_s, samples, color=style.BLACK, lw=0.7)
    marks = {"QRS onset": beats.qrs_onset_s, "Q": beats.q_s, "R": beats.r_s, "S": beats.s_s}
    marks |= {"T peak": beats.t_peak_s, "T end": beats.t_end_s}
    for marker, (name, at_s) in zip(">voD^<", marks.items(), strict=True):
        at_s = at_s[(at_s > start_s) & (at_s < end_s)]
        if len(at_s):
            axes.plot(at_s, np.interp(at_s, time_s, samples), marker, ms=4, label=name)
    axes.set(title=title, xlabel="Time (s)", ylabel=f"ECG ({unit})")
    figure.legend(loc="outside right center")
    return figure


def tachograms(title: str, window: Intervals, qt: dict[str, QtSeries]) -> Figure:
    """RR above QT by both methods."""
    figure, (top, bottom) = style.new_figure(2, 1, 3.2, sharex=True)
    top.plot(window.nn_time_s, window.nn_ms, lw=0.7)
    top.set(title=title, ylabel="RR (ms)")
    for method, (name, colour) in METHODS.items():
        label = f"{name}, SD {qt[method].qt_ms.std(ddof=1):.1f} ms"
        bottom.plot(qt[method].time_s, qt[method].qt_ms, color=colour, lw=0.7, label=label)
    bottom.set(xlabel="Time (s)", ylabel="QT (ms)")
    bottom.legend(ncols=2, loc="lower right", bbox_to_anchor=(1, 0.95))
    return figure


def spectra(title: str, window: Intervals, qt: dict[str, QtSeries], settings: ShortTerm) -> Figure:
    """The autoregressive spectra, with the bands marked."""
    figure, (left, right) = style.new_figure(1, 2, 2.7)
    frequency_hz = np.linspace(0, settings.resample_hz / 2, 1000)
    curves = [(left, window.nn_time_s, window.nn_ms, "RR", style.BLUE)]
    curves += [(right, qt[m].time_s, qt[m].qt_ms, *look) for m, look in METHODS.items()]
    for axes, time_s, values_ms, name, colour in curves:
        density = short_term.spectrum_of(time_s, values_ms, settings).density_ms2_hz(frequency_hz)
        axes.plot(frequency_hz, density, color=colour, label=name)
    for axes, name in ((left, "RR"), (right, "QT")):
        for band, (low_hz, high_hz) in settings.bands_hz.items():
            axes.axvline(high_hz, color=style.GREY, lw=0.5, ls=":")
            place = {"transform": axes.get_xaxis_transform(), "ha": "center", "fontsize": 6.5}
            axes.text((low_hz + high_hz) / 2, 0.02, band.upper(), **place)
        axes.set(xlabel="Frequency (Hz)", ylabel=f"Density of {name} (ms²/Hz)", xlim=(0, None))
        style.log_scale(axes.yaxis)
    left.set_title(title)
    right.legend(loc="upper right")
    return figure


def poincare(title: str, window: Intervals, qt: QtSeries) -> Figure:
    """Each RR against the next and against its QTc, with the fitted lines."""
    figure, panels = style.new_figure(1, 2, 3.1)
    pairs = {
        "Next RR": short_term.successive_pairs(window),
        "QTc by template": (qt.rr_ms, qt.qtc_ms),
    }
    for axes, (name, (x_ms, y_ms)) in zip(panels, pairs.items(), strict=True):
        line, ends_ms = poincare_line(x_ms, y_ms), np.array([x_ms.min(), x_ms.max()])
        axes.plot(x_ms, y_ms, "o", ms=2.5, alpha=0.6, mew=0)
        label = f"r = {line.r:.2f}, slope {line.slope:.2f}, intercept {line.intercept_ms:.0f} ms"
        axes.plot(ends_ms, line.intercept_ms + line.slope * ends_ms, label=label)
        axes.set(xlabel="RR (ms)", ylabel=f"{name} (ms)", ymargin=0.15)
        axes.legend(loc="upper center")
    panels[0].set_title(title)
    return figure
