"""The figure of `Recording.plot`."""

import textwrap
from itertools import cycle

import matplotlib.pyplot as plt
import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from tachogram.analysis.beats import Beats
from tachogram.analysis.measure.bands import Spectra
from tachogram.analysis.measure.short_term import successive_pairs
from tachogram.analysis.names import REASONS
from tachogram.analysis.phases import event_windows
from tachogram.analysis.rmssd_range import doubtful_intervals
from tachogram.errors import UndefinedIndexError
from tachogram.plots import style
from tachogram.series.intervals import Intervals, Reason
from tachogram.settings.analysis import AnalysisSettings, Doubt, Welch
from tachogram.signals.marks import NORMAL, BeatMarks

STRIP_S = 20
MARKERS = dict(zip((r for r in REASONS if r is not Reason.GAP), "Dsx^v+*.", strict=True))
BESIDE = {"loc": "upper left", "bbox_to_anchor": (1, 1)}


def recording_figure(
    name: str, beats: Beats, settings: AnalysisSettings, log_spectra: bool
) -> Figure:
    """A pyplot figure, so that a notebook shows it. The user's own style is not changed."""
    rows = [["tachogram"] * 2, ["spectrum", "poincare"]]
    if beats.leads:
        rows.insert(0, ["signal"] * 2)
    with plt.rc_context(style.STYLE):
        figure = plt.figure(figsize=(9, 2.1 * len(rows) + 0.3), layout="constrained")
        panels = figure.subplot_mosaic(rows)  # type: ignore[arg-type]
        figure.suptitle(name, x=0.01, ha="left", fontweight="bold")
        if beats.marks is not None and beats.leads:
            _strip(panels["signal"], beats, beats.marks)
        _tachogram(panels["tachogram"], beats, settings.doubt)
        _spectrum(panels["spectrum"], beats.detrended_intervals, settings.spectrum, log_spectra)
        _poincare(panels["poincare"], beats.detrended_intervals)
        figure.draw_without_rendering()  # Ticks take their style when they are first drawn.
    return figure


def _strip(axes: Axes, beats: Beats, marks: BeatMarks) -> None:
    (name, lead), origin_s = next(iter(beats.leads.items())), beats.clock.origin_s
    start_s = max(marks.r_s[0] - 0.5, 0)
    end_s = min(start_s + STRIP_S, marks.r_s[-1] + 0.5)
    shown = np.arange(
        int(start_s * lead.rate_hz), min(int(end_s * lead.rate_hz), len(lead.samples))
    )
    time_s, samples = shown / lead.rate_hz, lead.samples[shown]
    axes.plot(time_s + origin_s, samples, color=style.BLACK, lw=0.6)
    for label in np.unique(marks.label[marks.r_s <= end_s]):
        at_s = marks.r_s[(marks.r_s <= end_s) & (marks.label == label)]
        marker = "o" if label == NORMAL else "s" if label == "odd_shape" else "^"
        colour = style.BLUE if label == NORMAL else style.VERMILION
        heights = np.interp(at_s, time_s, samples)
        axes.plot(at_s + origin_s, heights, marker, color=colour, label=label.replace("_", " "))
    axes.set(title=f"Channel {name}, with the first beats", xlabel="Time (s)", yticks=[])
    axes.legend(**BESIDE)


def _tachogram(axes: Axes, beats: Beats, doubt: Doubt) -> None:
    series, origin_s = beats.series, beats.clock.origin_s
    time_s, is_gap = series.time_s + origin_s, series.reasons == Reason.GAP
    # One interval of a minute must not flatten all the others.
    rr_ms = np.minimum(series.rr_ms, 1.6 * series.nn_ms.max() if len(series.nn_ms) else np.inf)
    look = {"lw": 0.7, "marker": ".", "ms": 1.5, "color": style.BLUE}
    axes.plot(time_s, series.gapped_ms, label=f"NN ({len(series.nn_ms):,})", **look)  # type: ignore[arg-type]
    for reason, marker in MARKERS.items():
        if (which := series.reasons == reason).any():
            label = f"rejected: {REASONS[reason]} ({which.sum():,})"
            axes.plot(
                time_s[which],
                rr_ms[which],
                marker,
                color=style.VERMILION,
                ms=3,
                mew=0.6,
                label=label,
            )
    if (which := doubtful_intervals(beats, doubt)).any():
        label = f"doubtful ({which.sum():,})"
        axes.plot(
            time_s[which],
            rr_ms[which],
            "o",
            mfc="none",
            mec=style.BLACK,
            mew=0.5,
            ms=5,
            label=label,
        )
    gaps_s = np.column_stack([series.beat_s[:-1], series.time_s])[is_gap]
    _shade(axes, gaps_s + origin_s, "gap", style.GREY, 1)
    first_s, last_s = series.beat_s[[0, -1]]
    colours = (style.GREEN, style.ORANGE, style.PURPLE, style.SKY, style.BLACK, style.VERMILION)
    # Colours go by the whole recording's labels, so that a crop keeps them.
    coloured = zip(event_windows(beats), cycle(colours))
    windows = [pair for pair in coloured if pair[0].within(beats.window).spans_s]
    if windows:
        low_ms, high_ms = axes.get_ylim()
        axes.set_ylim(low_ms - 0.08 * (high_ms - low_ms), high_ms)
    for window, colour in windows[: len(colours)]:
        spans_s = np.clip(window.spans_s, first_s, last_s) + origin_s
        _shade(axes, spans_s, f"event: {window.label[:24]}", colour, 0.06)
    title = "Tachogram"
    if len(windows) > len(colours):
        title += f", with {len(colours)} of its {len(windows)} event labels"
    axes.set(title=title, xlabel="Time (s)", ylabel="Interval (ms)")
    axes.legend(**BESIDE)


def _shade(axes: Axes, spans_s: np.ndarray, label: str, colour: str, height: float) -> None:
    """Bands that rise from the bottom of the axes by a share of its height."""
    if len(spans_s):
        bars = [(start_s, end_s - start_s) for start_s, end_s in spans_s]
        look = {"color": colour, "alpha": 0.25 if height == 1 else 0.7, "lw": 0, "label": label}
        limits = axes.get_ylim()
        axes.broken_barh(bars, (0, height), transform=axes.get_xaxis_transform(), **look)  # type: ignore[arg-type]
        axes.set_ylim(limits)


def _spectrum(axes: Axes, series: Intervals, options: Welch, is_log: bool) -> None:
    axes.set(title="Welch spectrum", xlabel="Frequency (Hz)", ylabel="Power (ms²/Hz)")
    try:
        spectrum = Spectra(series, options).of("hf")
    except UndefinedIndexError as error:
        axes.text(
            0.5,
            0.5,
            textwrap.fill(f"Not drawn: {error}.", 40),
            ha="center",
            transform=axes.transAxes,
        )
        axes.set(xticks=[], yticks=[])
        return
    at_hz, density = spectrum.frequency_hz, spectrum.density_ms2_hz
    shown = at_hz <= 1.25 * options.bands_hz["hf"][1]
    axes.plot(at_hz[shown], density[shown], color=style.BLACK, lw=0.7)
    for band, colour in (("vlf", style.GREY), ("lf", style.ORANGE), ("hf", style.GREEN)):
        low_hz, high_hz = options.bands_hz[band]
        inside_hz = np.r_[low_hz, at_hz[(at_hz > low_hz) & (at_hz < high_hz)], high_hz]
        heights = np.interp(inside_hz, at_hz, density)
        axes.fill_between(inside_hz, heights, color=colour, alpha=0.5, lw=0, label=band.upper())
    if is_log and density[shown].max() > 0:
        axes.set_yscale("log")
    else:
        axes.set_ylim(bottom=0)
    axes.legend(loc="upper right")


def _poincare(axes: Axes, series: Intervals) -> None:
    axes.plot(*successive_pairs(series), ".", color=style.BLUE, ms=2.5, alpha=0.5, mew=0)
    axes.set(title="Poincaré plot", xlabel="NN (ms)", ylabel="Next NN (ms)")
    axes.set_aspect("equal", adjustable="datalim")
