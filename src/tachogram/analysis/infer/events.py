"""Which events belong to a recording, and where they lie on its clock."""

from dataclasses import replace
from datetime import UTC, datetime
from pathlib import Path

import numpy as np

from tachogram.analysis.infer.names import listed
from tachogram.analysis.infer.reading import Reading
from tachogram.analysis.infer.side_channels import side_channel, side_names
from tachogram.analysis.infer.triggers import TRIGGER_NAME, trigger_events
from tachogram.analysis.options import Source
from tachogram.arrays import Floats
from tachogram.errors import TachogramError
from tachogram.formats.companions import events_beside
from tachogram.formats.contents import Contents
from tachogram.formats.events.files import read_markers
from tachogram.formats.events.markers import NO_MARKERS, Markers, Timebase
from tachogram.formats.tables.moments import UNIX_S, clock_of
from tachogram.notices.notice import Notice, notice
from tachogram.series.clock import DAY_S, Clock, second_of_day
from tachogram.series.events import Event

NO_EVENTS = "none"
Placed = tuple[list[Event], list[Notice]]


def with_events(reading: Reading, contents: Contents, source: Source) -> Reading:
    """The reading with its events. Markers that nobody asked for never cost it its beats."""
    try:
        markers, origin = _chosen(reading, contents, source)
        clock = replace(reading.clock, started=clock_of(source.started) or reading.clock.started)
        events, notices = _best_placed(markers, replace(reading, clock=clock))
    except TachogramError as error:
        if source.events:
            raise
        reason = error.template.replace("<<", "").replace(">>", "")
        events, origin, notices = [], "", [notice("events_not_read", reason=reason)]
    events.sort(key=lambda event: event.onset_s)
    return replace(
        reading,
        events=events,
        events_origin=origin,
        notices=[*reading.notices, *notices],
    )


def _chosen(reading: Reading, contents: Contents, source: Source) -> tuple[Markers, str]:
    """Those that the user names; or else a companion file's, the file's own, or a trigger's."""
    rate_hz = reading.content.rate_hz
    if source.events and source.events.lower() == NO_EVENTS:
        return NO_MARKERS, ""
    if source.events and not source.events_file:
        return _of_named_channel(reading, contents, source.events)
    if path := source.events_file or events_beside(source.path):
        if not (markers := read_markers(path, source.path, rate_hz)).events:
            raise TachogramError(f"{path}: holds no event markers. Check the file.")
        return markers, path.name
    if contents.markers.events:
        return contents.markers, "the file itself"
    if contents.annotations:
        return Markers(contents.annotations.events(rate_hz)), "the file itself"
    for index, name in enumerate(contents.names):
        if TRIGGER_NAME.fullmatch(name.strip()) and (contents.channels or name != "Status"):
            channel = side_channel(contents, reading, str(index))
            return Markers(trigger_events(channel)), f"the channel {name}"
    return NO_MARKERS, ""


def _of_named_channel(reading: Reading, contents: Contents, name: str) -> tuple[Markers, str]:
    try:
        channel = side_channel(contents, reading, name)
    except TachogramError:
        if name in side_names(contents):
            raise
        channels = (
            f" Its channels are: {listed(names)}."
            if (names := side_names(contents)) and not Path(name).suffix
            else ""
        )
        raise TachogramError(
            f"has no channel {name!r}, and no file has that name. Correct <<events>>.{channels}"
        ) from None
    if not (events := trigger_events(channel)):
        raise TachogramError(f"its channel {channel.name} never changes. Correct <<events>>.")
    return Markers(events), f"the channel {channel.name}"


def _best_placed(markers: Markers, reading: Reading) -> Placed:
    """Of two ways to read the times, the one that puts more events inside the recording."""
    placed = _placed(markers, reading)
    if markers.otherwise is None:
        return placed
    first_s, last_s = reading.span_s

    def count_inside(events: list[Event]) -> int:
        return sum(first_s - 5 <= event.onset_s <= last_s for event in events)

    if reading.clock.started is None and count_inside(placed[0]):
        return placed
    other = _placed(markers.otherwise, reading)
    inside, other_inside = count_inside(placed[0]), count_inside(other[0])
    onsets_s = [[event.onset_s for event in events] for events in (placed[0], other[0])]
    if (
        inside == other_inside > 0
        and onsets_s[0][0] > 0
        and not np.allclose(onsets_s[0], onsets_s[1], atol=1)
    ):
        raise TachogramError(
            "the times of its events fit both as elapsed times and as times of day. Name their "
            "column elapsed or clock."
        )
    return other if other_inside > inside else placed


def _placed(markers: Markers, reading: Reading) -> Placed:
    if not markers.events:
        return [], []
    clock, notices = reading.clock, list(markers.notices)
    onsets_s = np.array([event.onset_s for event in markers.events], dtype=float)
    # A list of beats counts from the start of the recording, which lies before its first beat.
    first_sample_s = clock.origin_s if reading.kind.is_sampled else 0.0
    match markers.timebase:
        case Timebase.ELAPSED if clock.start_time_s:
            notices.append(notice("start_time_offset", start_time_s=clock.start_time_s))
        case Timebase.BIDS:
            onsets_s += first_sample_s - clock.start_time_s
        case Timebase.FIRST_SAMPLE:
            onsets_s += first_sample_s + _later_start_s(markers, reading, notices)
        case Timebase.STAMPS:
            if clock.stamp_s is None:
                raise TachogramError(
                    "cannot be synchronised with its events. Give them as a table."
                )
            onsets_s = clock.origin_s + (onsets_s - clock.stamp_s) * clock.pace
        case Timebase.WALL:
            since_s = _since_start_s(onsets_s, markers.zone_s, clock, reading, notices)
            onsets_s = clock.origin_s + since_s * clock.pace
    pairs = zip(markers.events, onsets_s.round(6).tolist(), strict=True)
    return [event._replace(onset_s=onset_s) for event, onset_s in pairs], notices


def _later_start_s(markers: Markers, reading: Reading, notices: list[Notice]) -> float:
    """A hypnogram in a file of its own may start later than the recording. Midnight is no start."""
    own, theirs = markers.started, reading.clock.started
    if own is None or theirs is None or not second_of_day(own) or not second_of_day(theirs):
        return 0.0
    late_s = (second_of_day(own) - second_of_day(theirs) + DAY_S / 2) % DAY_S - DAY_S / 2
    late_s += 0 if reading.kind.is_sampled else reading.clock.origin_s
    if abs(late_s) > 1:
        notices.append(notice("events_shifted", shift_s=late_s))
    return late_s


def _since_start_s(
    wall_s: Floats, zone_s: float | None, clock: Clock, reading: Reading, notices: list[Notice]
) -> Floats:
    if (started := clock.started) is None:
        raise TachogramError(
            "its events have times of day, and it does not say when it starts. Give that with "
            "<<started>>."
        )
    if (zone_s is None) if clock.is_utc else (zone_s == 0):
        notices.append(notice("events_zone_assumed"))
    if not clock.is_utc:
        wall_s = wall_s + (zone_s or 0)
    is_dated = wall_s[0] > UNIX_S[0] / 2
    if is_dated and isinstance(started, datetime):
        return wall_s - started.replace(tzinfo=started.tzinfo or UTC).timestamp()
    if not is_dated:
        wall_s = wall_s + DAY_S * np.cumsum(np.diff(wall_s, prepend=wall_s[0]) < -DAY_S / 2)
    first_s = (wall_s[0] - second_of_day(started)) % DAY_S
    is_early = first_s > max(DAY_S / 2, min(np.ptp(reading.span_s), DAY_S - 600))
    return np.asarray(wall_s - wall_s[0] + first_s - DAY_S * is_early)
