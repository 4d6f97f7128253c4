"""The small charts of a record. Each raises `UndefinedIndexError` where its index does."""

from contextlib import suppress

import numpy as np

from tachogram.analysis.beats import Beats
from tachogram.analysis.measure import short_term
from tachogram.analysis.measure.bands import Spectra
from tachogram.analysis.measure.lomb import lomb_spectrum
from tachogram.analysis.measure.polar import PolarAnalysis, fitted_curve
from tachogram.arrays import Floats
from tachogram.errors import UndefinedIndexError, require
from tachogram.indices.fluctuation import fluctuations
from tachogram.indices.geometric import BIN_MS, histogram
from tachogram.indices.poincare import sd1_sd2
from tachogram.pages.record.chart import BOTTOM, LEFT, RIGHT, TOP, Axis, Chart
from tachogram.series.intervals import Intervals
from tachogram.settings.analysis import Dfa, ShortTerm, Welch
from tachogram.settings.kinds import Range

WIDTH, HEIGHT = 228, 165
SQUARE = WIDTH - LEFT - RIGHT + TOP + BOTTOM
MOST_BEATS, MOST_LEADS = 2000, 3
# A linear axis ends at this multiple of the highest LF or HF peak, since VLF can dwarf both.
MAX_PEAK_RATIO = 4


def histogram_chart(series: Intervals) -> Chart:
    """The histogram of NN intervals, in the bins of the triangular index."""
    first_ms, counts = histogram(series.nn_ms)
    edges_ms = first_ms + BIN_MS * np.arange(len(counts) + 1)
    x, y = Axis.around("NN (ms)", edges_ms, 50), Axis("Intervals", 0, 1.08 * counts.max())
    chart = Chart("Histogram", x, y, WIDTH, HEIGHT)
    chart.area(np.repeat(edges_ms, 2)[1:-1], np.repeat(counts, 2), "bars")
    return chart


def _spectrum(
    title: str, at_hz: Floats, density: Floats, bands_hz: dict[str, Range], is_log: bool
) -> Chart:
    top_hz = max(high for _, high in bands_hz.values()) * 1.25
    shown = (at_hz > 0) & (at_hz <= top_hz)
    at_hz, density = at_hz[shown], density[shown]
    if not density.max(initial=0) > 1e-6:
        raise UndefinedIndexError("the series is constant")
    peak = top = float(density.max())
    if is_log:
        low = max(float(np.quantile(density, 0.05)), peak / 1e5) / 2
        y = Axis("ms²/Hz", low, 4 * peak, True, text=_short)
    else:
        above_vlf = float(density[at_hz >= bands_hz["lf"][0]].max(initial=0))
        top = min(peak, MAX_PEAK_RATIO * above_vlf) or peak
        y = Axis("ms²/Hz", 0, 1.15 * top, text=_short)
    chart = Chart(title, Axis("Frequency (Hz)", 0, top_hz), y, WIDTH, HEIGHT)
    for band in ("vlf", "lf", "hf"):
        low_hz, high_hz = bands_hz[band]
        inside_hz = np.r_[low_hz, at_hz[(at_hz > low_hz) & (at_hz < high_hz)], high_hz]
        chart.area(inside_hz, np.asarray(np.interp(inside_hz, at_hz, density)), band)
        # Centred on its narrow band, "VLF" would touch the labels of the power axis.
        middle_hz = max((low_hz + high_hz) / 2, 0.07 * top_hz)
        chart.label(middle_hz, y.value_at(0.92), band.upper())
    chart.line(at_hz, density, "outline")
    if peak > y.high:
        chart.label(top_hz, y.value_at(0.78), f"Peak off scale: {peak:,.0f} ms²/Hz", "end cut")
    return chart


def _short(value: float) -> str:
    return (
        f"{value / 1e6:g}M"
        if value >= 1e6
        else f"{value / 1e3:g}k"
        if value >= 1e3
        else f"{value:g}"
    )


def welch_chart(series: Intervals, options: Welch, is_log: bool) -> Chart:
    """The Welch spectrum, or the Lomb-Scargle spectrum if gaps rule Welch's method out."""
    try:
        title, spectrum = "Welch spectrum", Spectra(series, options).of("hf")
    except UndefinedIndexError:
        if series.nn_ms.sum() < 50_000:
            raise
        title, spectrum = "Lomb-Scargle spectrum (gaps)", lomb_spectrum(series, options)
    return _spectrum(
        title, spectrum.frequency_hz, spectrum.density_ms2_hz, options.bands_hz, is_log
    )


def autoregressive_chart(series: Intervals, options: ShortTerm, is_log: bool) -> Chart:
    """The median of the windows' autoregressive spectra."""
    spectra = short_term.window_spectra(series, options)
    at_hz = np.linspace(0, min(0.5, options.resample_hz / 2), 251)
    density = np.median([one.density_ms2_hz(at_hz) for one in spectra.rows()], axis=0)
    return _spectrum(
        f"Autoregressive, order {options.ar_order}", at_hz, density, options.bands_hz, is_log
    )


def poincare_chart(series: Intervals) -> Chart:
    """The Poincaré plot, with the ellipse of SD1 and SD2."""
    earlier_ms, later_ms = short_term.successive_pairs(series)
    sd1_ms, sd2_ms = sd1_sd2(earlier_ms, later_ms)
    x, y = (Axis.around(name, series.nn_ms, 50) for name in ("NN (ms)", "Next NN (ms)"))
    chart = Chart("Poincaré plot, with SD1 and SD2", x, y, WIDTH, SQUARE)
    chart.marks(earlier_ms, later_ms, "nn")
    angle, turn = np.linspace(0, 2 * np.pi, 73), np.exp(0.25j * np.pi)
    centre_ms = earlier_ms.mean() + 1j * later_ms.mean()
    outline = np.r_[sd2_ms * np.cos(angle) + 1j * sd1_ms * np.sin(angle), 0, 1j * sd1_ms]
    chart.line((centre_ms + turn * outline).real, (centre_ms + turn * outline).imag, "fit")
    return chart


def dfa_chart(series: Intervals, options: Dfa) -> Chart:
    """The DFA fits of α1 and, if the record is long enough, of α2."""
    ranges = [fluctuations(series.gapped_ms, *options.alpha1_range_beats)]
    with suppress(UndefinedIndexError):
        ranges.append(fluctuations(series.gapped_ms, *options.alpha2_range_beats))
    sizes, all_ms = np.hstack(ranges)
    x = Axis("Box size (beats)", sizes.min() / 1.15, sizes.max() * 1.15, True)
    y = Axis("Fluctuation (ms)", all_ms.min() / 1.6, all_ms.max() * 1.6, True)
    chart = Chart("Detrended fluctuation", x, y, WIDTH, SQUARE)
    for number, (own, values_ms) in enumerate(ranges, 1):
        slope, level = np.polyfit(np.log(own), np.log(values_ms), 1)
        chart.marks(own, values_ms, "nn large")
        chart.line(own[[0, -1]], np.exp(level) * own[[0, -1]] ** slope, "fit")
        middle = np.sqrt(own[0] * own[-1])
        chart.label(middle, np.exp(level) * middle**slope / 1.35, f"α{number} = {slope:.2f}", "")
    return chart


def polar_chart(analysis: PolarAnalysis, inspiration_pct: float) -> Chart:
    """Each interval at its phase of the breath, anticlockwise from the right, and the fit."""
    sample, step_ms = analysis.sample, 250 if analysis.sample.rr_ms.max() < 1100 else 500
    top_ms = step_ms * np.ceil(sample.rr_ms.max() / step_ms)
    x, y = (Axis(name, -top_ms, top_ms) for name in ("RR (ms); inspiration is shaded", ""))
    chart = Chart("RR by the phase of breathing", x, y, WIDTH, SQUARE, ticks="")

    def placed(phase_pct: Floats, radius_ms: Floats | float) -> tuple[Floats, Floats]:
        return radius_ms * np.cos(np.pi * phase_pct / 50), radius_ms * np.sin(
            np.pi * phase_pct / 50
        )

    chart.line(*placed(np.r_[0, np.linspace(0, inspiration_pct)], np.r_[0, [top_ms] * 50]), "shade")
    for radius_ms in np.arange(step_ms, top_ms + 1, step_ms):
        chart.line(*placed(np.linspace(0, 100, 73), radius_ms), "grid")
    chart.marks(*placed(sample.phase_pct, sample.rr_ms), "nn")
    chart.line(*placed(*fitted_curve(analysis)), "fit")
    for radius_ms in np.arange(step_ms, top_ms + 1, step_ms):
        chart.label(0, -0.98 * radius_ms, f"{radius_ms:.0f}")
    return chart


def mean_pulse_chart(beats: Beats) -> Chart:
    """The mean of the pulses that end NN intervals, by which a reader can tell that it is one."""
    series, (lead,) = beats.series, beats.leads.values()
    require(len(series.nn_ms), 3, "normal pulses")
    beat_s = series.nn_time_s[:: 1 + len(series.nn_ms) // MOST_BEATS]
    time_ms = np.linspace(-0.3, 0.7, 100) * np.median(series.nn_ms)
    at = np.rint((beat_s[:, None] + time_ms / 1000) * lead.rate_hz).astype(int)
    mean = lead.samples.take(at, mode="clip").mean(axis=0)
    x, y = Axis("From the upstroke (ms)", time_ms[0], time_ms[-1]), Axis("", -0.05, 1.05)
    chart = Chart("Mean pulse, as recorded", x, y, WIDTH, HEIGHT, ticks="x")
    chart.line(time_ms, (mean - mean.min()) / (np.ptp(mean) or 1), "outline")
    return chart


def mean_beat_chart(beats: Beats) -> Chart:
    """The mean of the beats that end NN intervals, in each lead, with their median marks."""
    from tachogram.signals.ecg.classify.shapes import beat_rows

    series, marks = beats.series, beats.waves
    require(len(series.nn_ms), 3, "normal beats")
    used = 1 + np.flatnonzero(series.kept)[:: 1 + len(series.nn_ms) // MOST_BEATS]
    cycle_ms = float(np.clip(np.median(series.nn_ms), 400, 1000))
    before, after = round(0.3 * cycle_ms / 4), round(max(0.68 * cycle_ms, 400) / 4)
    leads = dict(list(beats.leads.items())[:MOST_LEADS])
    means = [
        beat_rows(lead, marks.r_s[used], before, after).mean(axis=0) for lead in leads.values()
    ]
    time_ms = 1000 * np.arange(-before, after + 1) / next(iter(leads.values())).rate_hz
    x, y = Axis("From R (ms)", time_ms[0], time_ms[-1]), Axis("", -len(leads) + 0.95, 1.2)
    chart = Chart("Mean beat", x, y, WIDTH, HEIGHT, ticks="x")
    for place, (name, mean) in enumerate(zip(leads, means, strict=True)):
        level = 0.9 * (mean - mean.min()) / (np.ptp(mean) or 1) - place
        chart.line(time_ms, level, "outline")
        chart.label(time_ms[0], level[0] - 0.03, f"{name[:6]}\N{NO-BREAK SPACE}", "end")
    for text, side, marks_s in (
        ("QRS onset", "end", marks.qrs_onset_s),
        ("end", "", marks.qrs_end_s),
        ("T end", "", marks.t_end_s),
    ):
        offsets_ms = 1000 * (marks_s - marks.r_s)[used]
        if np.isfinite(offsets_ms).mean() > 0.5:
            chart.line([at_ms := float(np.nanmedian(offsets_ms))] * 2, [y.low, 1], "mark")
            chart.label(at_ms, 1.05, text, side)
    return chart
