"""What a file holds, and what would be analysed and why, without measuring anything."""

from collections import Counter
from collections.abc import Iterator

import numpy as np

from tachogram.advice import Audience
from tachogram.analysis.beats import Beats, SignalKind
from tachogram.analysis.coverage import EDGE_S
from tachogram.analysis.event_checks import outside_notices, overlap_notices
from tachogram.analysis.infer.reading import Leads, Reading
from tachogram.analysis.load import find_beats_of, in_window_of, read
from tachogram.analysis.options import Source
from tachogram.errors import TachogramError, prefix_errors_with_path
from tachogram.formats.contents import Contents
from tachogram.formats.opening import open_file
from tachogram.notices.catalogue import listing
from tachogram.notices.notice import Notice, notice
from tachogram.series.events import matching_labels, phases
from tachogram.series.intervals import Reason
from tachogram.series.window import Window
from tachogram.settings.analysis import SeriesMeasurement
from tachogram.signals.conditioning import LOWEST_HZ

SHOWN = 40
Fact = tuple[str, str]


def inspect(
    source: Source, settings: SeriesMeasurement, audience: Audience = Audience.COMMAND
) -> Iterator[Fact]:
    """Facts by name. A file that would be refused gives those up to its refusal, and raises it."""
    with prefix_errors_with_path(source.path):
        contents = open_file(source.path)
        yield from _streams(contents)
        reading = read(source, settings, contents)
        yield "start", reading.clock.start_text() or "the file gives no time of day"
        if offset_s := reading.clock.start_time_s:
            yield (
                "StartTime",
                f"{offset_s:g} s, so an onset of 0 in events.tsv is {-offset_s:g} s after the "
                "first sample",
            )
        yield from _events(reading)
        if isinstance(reading.content, Leads):
            notices = [*reading.notices, *_check_leads(reading, reading.content, source)]
            yield from _leads(reading, reading.content)
        else:
            part = in_window_of(source, find_beats_of(reading))
            notices = list(part.notices)
            yield from _beats(reading, reading.content, part)
    yield "reason", reading.why
    notices = [
        one
        for one in notices
        if one.code not in ("events_not_used", "events_outside", "events_overlap")
    ]
    notices += outside_notices(reading.events, *reading.span_s)
    notices += list(overlap_notices(reading.events, reading.span_s[1]).values())[:SHOWN]
    if edits := reading.corrections.edits:
        yield "corrections", f"{len(edits)} edits, from {source.corrections}"
    for one in notices:
        yield one.severity, f"{one.text(audience)} [{one.code}]"


def _streams(contents: Contents) -> Iterator[Fact]:
    yield "format", contents.format
    for number, channel in enumerate(contents.channels[:SHOWN]):
        rate = f"{channel.rate_hz:g} Hz" if channel.rate_hz else "no sampling rate"
        length = (
            f", {_span(channel.count / channel.rate_hz)}"
            if channel.count and channel.rate_hz
            else ""
        )
        yield f"channel {number}", f"{channel.name or '(no name)'}, {rate}{length}"
    for number, stream in enumerate(one for one in contents.intervals if one.name):
        yield f"intervals {number}", f"{stream.name}, {len(stream.rr_ms)} values"
    for number, column in enumerate(contents.columns[:SHOWN]):
        values = column.first[np.isfinite(column.first)]
        holds = "times" if column.is_clock_text else "no numbers in the first rows"
        if len(values) and not column.is_clock_text:
            holds = f"{values.min():.6g} to {values.max():.6g} in the first rows"
        holds += f", {column.rate_hz:g} Hz" if column.rate_hz else ""
        yield f"column {number}", f"{column.name or '(no name)'}, {holds}"
    if contents.telemetry:
        yield "also logs", listing(list(contents.telemetry))
    if len(contents.names) > SHOWN:
        yield "and", f"{len(contents.names) - SHOWN} more"


def _events(reading: Reading) -> Iterator[Fact]:
    """Each label, with when it first comes and how much of the recording it takes."""
    if not reading.events:
        return
    yield "events", f"{len(reading.events)}, from {reading.events_origin}"
    counts, windows = Counter(e.label for e in reading.events), phases(reading.events)
    for label, window in list(windows.items())[:SHOWN]:
        length_s = window.within(Window((reading.span_s,))).length_s
        first_s = window.spans_s[0][0]
        when = (
            f"at {first_s:.6g} s"
            if counts[label] == 1
            else f"{counts[label]} times from {first_s:.6g} s on"
        )
        yield "event", f"{label}: {when}, for {_span(length_s)}"
    if len(windows) > SHOWN:
        yield "and", f"{len(windows) - SHOWN} more labels"


def _beats(reading: Reading, whole: Beats, part: Beats) -> Iterator[Fact]:
    first_s = reading.clock.origin_s + whole.series.beat_s[0]
    yield "length", f"{_span(whole.series.duration_s)}, from {first_s:.6g} s"
    is_gap = part.series.reasons == Reason.GAP
    median_ms = np.nan if is_gap.all() else np.median(part.series.rr_ms[~is_gap])
    yield "analysed", f"{np.sum(~is_gap)} intervals, median {median_ms:.0f} ms"
    how = "by the file's beat labels" if whole.has_classes else "by automatic artefact detection"
    how += ", with interpolation of the rejected intervals" if reading.interpolates else ""
    yield "rejection", how if reading.rejects else "none"


def _leads(reading: Reading, leads: Leads) -> Iterator[Fact]:
    yield "length", f"{_span(leads.duration_s)}, from {reading.clock.origin_s:.6g} s"
    kind = "an ECG" if reading.kind is SignalKind.ECG else "a pulse wave"
    yield "analysed", f"channel {leads.name} at {leads.rate_hz:g} Hz, as {kind}"
    if leads.respiration:
        signal = leads.respiration.signal
        yield "respiration", f"{signal.name or '(no name)'} at {signal.rate_hz:g} Hz"


def _check_leads(reading: Reading, leads: Leads, source: Source) -> list[Notice]:
    """What would stop or shorten the analysis, as far as that shows without detecting beats."""
    if reading.kind is SignalKind.ECG and leads.rate_hz < LOWEST_HZ:
        raise TachogramError(
            f"an ECG needs at least {LOWEST_HZ} Hz, and this one has {leads.rate_hz:g} Hz. Check "
            "the sampling rate."
        )
    start_s, end_s = source.span_s()
    first_s, last_s = reading.clock.origin_s, reading.clock.origin_s + leads.duration_s
    if start_s >= last_s or end_s <= first_s:
        raise TachogramError("the window lies outside the recording. Correct <<window>>.")
    if source.from_clock and reading.clock.started is None and not source.started:
        raise TachogramError(
            "does not say at what time of day it starts. Give that with <<started>>."
        )
    if source.event is not None and not matching_labels(reading.events, source.event):
        raise TachogramError(f"has no event labelled {source.event!r}. Correct <<event>>.")
    notices = []
    if last_s + EDGE_S < end_s < np.inf:
        notices.append(notice("window_ends_after_beats", last_s=last_s, end_s=end_s))
    if reading.clock.start_time_s and (source.start_s, source.end_s) != (None, None):
        notices.append(notice("start_time_offset", start_time_s=reading.clock.start_time_s))
    return notices


def _span(seconds: float) -> str:
    if not seconds < 1e9:
        return "of an impossible length"
    if seconds <= 600:
        return f"{seconds:.1f} s"
    minutes, rest = divmod(round(seconds), 60)
    return f"{seconds:.1f} s ({minutes // 60}:{minutes % 60:02}:{rest:02})"
