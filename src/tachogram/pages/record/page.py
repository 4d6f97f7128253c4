"""Put a record's warnings, charts and indices on one page."""

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from functools import partial
from typing import Any, NamedTuple

from markupsafe import Markup

from tachogram import __version__
from tachogram.advice import Audience
from tachogram.analysis.beats import Beats, SignalKind
from tachogram.analysis.measure.beat_tables import nn_table
from tachogram.analysis.measure.record import Result
from tachogram.analysis.names import (
    KIND_NAMES,
    axis_label,
    duration_text,
    label_of,
    rhythm_text,
    unit_of,
)
from tachogram.analysis.rmssd_range import doubtful_intervals
from tachogram.errors import UndefinedIndexError
from tachogram.formats.export.csv_text import columns_text
from tachogram.notices.catalogue import Severity
from tachogram.notices.notice import sentences
from tachogram.pages.html import data_url, number, render
from tachogram.pages.journal import p_text
from tachogram.pages.record import over_time, panels
from tachogram.pages.record.chart import Chart
from tachogram.pages.record.phases import phases_of
from tachogram.settings.analysis import AnalysisSettings

# Each column goes under the first heading that it matches.
HEADINGS = {
    "": r"n_|rsa_n_|.*_ci_|rmssd_(low|high)|rejected|duration|rate_hz|resolution|detrend"
    r"|replaced|effort_end",
    "Exercise": r"hr_at_|hr_recovery|.*_at_alpha1|carried_",
    "Breathing": r"rsa_|breathing",
    "QT": r"qt|marks_|rr_qtc",
    "Other spectra": r"ar_|lomb_",
    "Welch spectrum": r"(ln_)?(ulf|vlf|lf|hf|total)",
    "Nonlinear and other": r"sd[12]|poincare|aci|dfa|.*entropy|mse|pip|ials|p[sa]s|[ad]c_"
    r"|turbulence",
    "Time domain": r"",
}
# The indices that most papers report, which open the page.
MAIN_COLUMNS = (
    *("mean_hr_bpm", "mean_nn_ms", "sdnn_ms", "rmssd_ms", "pnn50_pct"),
    *("lf_ms2", "hf_ms2", "lf_hf"),
)
MOST_EMBEDDED = 10_000


class Entry(NamedTuple):
    """One index, to be read by a person."""

    name: str
    value: str
    unit: str


def record_body(
    beats: Beats,
    result: Result,
    settings: AnalysisSettings,
    audience: Audience,
    whole: Beats | None = None,
    epochs: Sequence[Result] = (),
    log_spectra: bool = False,
) -> str:
    """All of the page but its title, which a cohort adds. `beats` were cut from `whole`."""
    whole = replace(whole or beats, clock=beats.clock)
    detrended = beats.detrended_intervals
    longest = detrended.part(*max(beats.parts, key=lambda span: span[1] - span[0]))
    drawings: dict[str, Callable[[], Chart]] = {
        "Histogram": partial(panels.histogram_chart, detrended),
        "Welch spectrum": partial(panels.welch_chart, longest, settings.spectrum, log_spectra),
        "Autoregressive spectrum": partial(
            panels.autoregressive_chart, longest, settings.short_term, log_spectra
        ),
        "Poincaré plot": partial(panels.poincare_chart, detrended),
        "Detrended fluctuation": partial(panels.dfa_chart, detrended, settings.dfa),
    }
    if result.polar:
        share_pct = settings.polar.inspiration_pct
        drawings["Breathing"] = partial(panels.polar_chart, result.polar, share_pct)
    if beats.kind is SignalKind.PULSE:
        drawings["Mean pulse"] = partial(panels.mean_pulse_chart, beats)
    of_ecg: dict[str, Callable[[], Chart]] = {}
    if beats.kind is SignalKind.ECG:
        width = over_time.WIDTH - panels.WIDTH - 8
        of_ecg["Mean beat"] = partial(panels.mean_beat_chart, beats)
        of_ecg["QT"] = partial(over_time.qt_chart, beats, settings.short_term, width)
    of_effort: dict[str, Callable[[], Chart]] = {}
    if beats.effort_end_s is not None:
        of_effort["DFA α1 during the effort"] = partial(
            over_time.alpha1_chart, beats, beats.effort_end_s, settings.dfa
        )
    trends = (
        over_time.epoch_trends(beats, epochs)
        if epochs
        else over_time.trends(beats, settings.segment_s)
    )
    chart, keys = over_time.tachogram(beats, doubtful_intervals(beats, settings.doubt))
    empty: dict[str, list[str]] = {}
    for column, reason in result.reasons.items():
        if _heading_of(column):
            # Without its unit, normalised HF would be taken for HF power.
            name = axis_label(column) if column.endswith("_nu") else label_of(column)
            empty.setdefault(reason, []).append(name)
    is_short = len(beats.series) <= MOST_EMBEDDED
    table = columns_text(nn_table(beats, settings.doubt, False)) if is_short else ""
    return render(
        "record/body.html",
        values=result.values,
        main=[_entry(column, result.values[column]) for column in MAIN_COLUMNS],
        facts=list(_facts(beats, result)),
        warnings=sentences(
            (n for n in result.notices if n.severity is not Severity.INFO), audience
        ),
        choices=sentences((n for n in result.notices if n.severity is Severity.INFO), audience),
        tachogram=chart.svg(),
        keys=keys,
        n_parts=len(beats.parts),
        panels=list(_drawn(drawings)),
        of_ecg=list(_drawn(of_ecg)),
        trends=[one.svg() for one in trends],
        effort=list(_drawn(of_effort)),
        phases=phases_of(whole, beats, settings) if whole.events or beats.window.label else None,
        sections=_sections(result),
        empty=empty,
        nn_url=table and data_url(table.encode(), "text/csv"),
    )


def record_page(title: str, body: str, about: str = "", back: str = "") -> str:
    """One self-contained page around a `record_body`. `back` is where it was reached from."""
    values = {"title": title, "about": about, "back": back, "version": __version__}
    return render("record/page.html", body=Markup(body), **values)


def _drawn(drawings: dict[str, Callable[[], Chart]]) -> Iterator[Markup]:
    for name, draw in drawings.items():
        try:
            yield draw().svg()
        except UndefinedIndexError as error:
            yield Markup('<p class="undrawn"><b>{}</b><br>Not drawn: {}.</p>').format(name, error)


def _heading_of(column: str) -> str:
    return next(heading for heading, pattern in HEADINGS.items() if re.match(pattern, column))


def _band_of(column: str) -> int:
    """Welch's columns go band by band, and the others keep their order."""
    bands, words = ("ulf", "vlf", "lf", "hf", "total"), column.removeprefix("ln_").split("_")
    return len(bands) if column == "lf_hf" else bands.index(words[0]) if words[0] in bands else 0


def _entry(column: str, value: Any) -> Entry:
    text = p_text(value) if column.endswith("_p") else number(value)
    return Entry(label_of(column), text, unit_of(column))


def _sections(result: Result) -> dict[str, list[Entry]]:
    sections: dict[str, list[Entry]] = {heading: [] for heading in reversed(HEADINGS)}
    for column, value in sorted(result.values.items(), key=lambda item: _band_of(item[0])):
        if isinstance(value, float) and value == value:
            sections[_heading_of(column)].append(_entry(column, value))
    return {heading: entries for heading, entries in sections.items() if heading and entries}


def _facts(beats: Beats, result: Result) -> Iterator[str]:
    values: dict[str, Any] = result.values
    yield KIND_NAMES[beats.kind] + (f" at {beats.rate_hz:.5g} Hz" if beats.rate_hz else "")
    if beats.kind is SignalKind.PULSE:
        yield "pulse rate variability (PRV)"
    if beats.window.label:
        yield f"window: {beats.window.label}"
    yield duration_text(values["duration_s"])
    if started := beats.clock.start_text():
        yield f"file starts at {started}"
    yield f"{values['n_intervals']:,} intervals, {values['rejected_pct']:.1f} % rejected"
    yield f"rhythm: {rhythm_text(values['rhythm'], result.notices)}"
    if "replaced_pct" in values:
        yield f"{values['replaced_pct']:.1f} % replaced"
    if beats.n_edits:
        yield f"{beats.n_edits} edits by a reviewer"
