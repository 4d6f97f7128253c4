"""Events in a table: onsets with or without durations, clock times, or one stage for each 30 s."""

import re
from contextlib import suppress
from dataclasses import replace
from datetime import datetime
from pathlib import Path

import numpy as np

from tachogram.arrays import Floats
from tachogram.errors import TachogramError
from tachogram.formats.events.columns import LAYOUT, UNREAD, Cells, columns_by_role
from tachogram.formats.events.markers import Markers, Timebase, plain_label
from tachogram.formats.file import File
from tachogram.formats.tables.grids import DECLARED, Grid, spreadsheet_grid, text_grid
from tachogram.formats.tables.moments import UNIX_S
from tachogram.formats.tables.numbers import MISSING, is_clock_text, to_number, to_seconds
from tachogram.notices.notice import notice
from tachogram.series.clock import DAY_S
from tachogram.series.events import Event
from tachogram.series.sleep import STAGE_S, stage_of

SPACED = re.compile(r"\s*(-?[\d:.]+) +(?![AP]M\b)(?:([\d:.]+) +)?(\S.*)")
UNITS_S = {r"ms|msec|milli\w+": 1e-3, r"min|minutes?": 60.0, r"h|hours?": 3600.0}
UNIT = re.compile(rf"\b({'|'.join(UNITS_S)}|s|secs?|seconds?|samples?)\b")


def table_markers(file: File, recording: Path, rate_hz: float | None) -> Markers:
    """`recording` picks the rows of a table that serves several."""
    columns = columns_by_role(_grid(file), recording)
    if "onset" not in columns:
        return _stages(columns)
    onset, is_tags = columns["onset"], file.path.stem.lower().startswith("tags")
    unread = [one.name for role, one in columns.items() if role.startswith(UNREAD)]
    has_ends = bool({"duration", "end", "switch"} & set(columns))
    notices = [notice("event_columns_unread", columns=unread)] if unread and not has_ends else []
    for role in {"duration", "end"} & set(columns):  # onset_ms gives its unit to a bare duration.
        if not UNIT.search(columns[role].name) and (unit := UNIT.search(onset.name)):
            columns[role] = replace(columns[role], name=unit[0])
    onsets_s = _seconds(onset, rate_hz, is_needed=file.suffix != ".tsv")
    if "label" in columns:
        labels = _spelt_alike([plain_label(cell) or "unnamed" for cell in columns["label"].cells])
    elif len(unread) > 1:
        raise TachogramError(
            f"has several columns of times, and none of labels. Give each event a row. {LAYOUT}"
        )
    else:
        labels = [f"{'tag' if is_tags else 'marker'} {n + 1}" for n in range(len(onsets_s))]

    def markers(timebase: Timebase, scale: float = 1, zone_s: float | None = None) -> Markers:
        durations_s = _durations_s(columns, onsets_s * scale, rate_hz, scale)
        rows = zip((onsets_s * scale).tolist(), durations_s.tolist(), labels, strict=True)
        events = [Event(*row) for row in rows if row[0] == row[0]]
        if switch := columns.get("switch"):
            events = _paired(events, switch)
        return Markers(_with_last_stage_closed(events), timebase, zone_s, notices=notices)

    if not is_clock_text(onset.cells):
        if np.nanmin(onsets_s) > UNIX_S[0]:
            return markers(Timebase.WALL, zone_s=0)
        if "sample" in onset.name:
            return markers(Timebase.FIRST_SAMPLE)
        is_bids = file.suffix == ".tsv" and onset.name == "onset"
        return markers(Timebase.BIDS if is_bids else Timebase.ELAPSED)
    if not re.fullmatch(r"[\d:]+([.,]\d+)?", first := onset.cells[0]):
        return markers(Timebase.WALL, zone_s=0 if is_tags else _zone_s(first))
    if "elapsed" in onset.name:
        return markers(Timebase.ELAPSED)
    by_clock = markers(Timebase.WALL, 60 if first.count(":") == 1 else 1)
    if re.search(r"clock|day", onset.name):
        return by_clock
    return replace(markers(Timebase.ELAPSED), otherwise=by_clock)


def _spelt_alike(labels: list[str]) -> list[str]:
    """Rest and rest are one label. Codes such as A and a stay two."""
    firsts: dict[str, str] = {}
    return [firsts.setdefault(one.casefold(), one) if len(one) > 2 else one for one in labels]


def _paired(events: list[Event], switch: Cells) -> list[Event]:
    """One event from each row that says start and the next of its label that says stop."""
    paired: list[Event] = []
    running: dict[str, int] = {}
    for event, word, line in zip(events, switch.cells, switch.lines, strict=False):
        if word.lower() in ("start", "begin", "on"):
            running[event.label] = len(paired)
            paired.append(event)
        elif (at := running.pop(event.label, None)) is None:
            raise TachogramError(f"line {line}: {event.label} stops, but has not started.")
        else:
            paired[at] = paired[at]._replace(
                duration_s=(event.onset_s - paired[at].onset_s) % DAY_S
            )
    return paired


def _grid(file: File) -> Grid:
    if file.start.startswith(b"PK\x03\x04"):
        return spreadsheet_grid(file.path, file.content())
    text = file.text()
    if DECLARED.match(text):
        return text_grid(file.path, text)
    lines = [line for line in text.split("\n")[:200] if line.strip() and line[0] != "#"]
    for delimiter in "\t;|,":
        if 2 * sum(delimiter in line for line in lines) > len(lines):
            return text_grid(file.path, text, delimiter)
    # With spaces for delimiters, the numbers come first and the label is the rest of the line.
    if not any(SPACED.match(line) for line in lines):
        return [[line] for line in text.split("\n")]
    return [
        list(filter(None, found.groups())) if (found := SPACED.match(line)) else line.split()
        for line in text.split("\n")
    ]


def _seconds(column: Cells, rate_hz: float | None, is_needed: bool = False) -> Floats:
    """A column of times. An empty cell is NaN, unless a time `is_needed`."""
    read = to_seconds if is_clock_text([cell for cell in column.cells if cell]) else to_number
    values = np.array([read(_with_seconds(cell)) for cell in column.cells])
    for at in np.flatnonzero(~(np.abs(values) < 1e19)).tolist():
        if is_needed or column.cells[at].lower() not in {"", *MISSING}:
            raise TachogramError(
                f"line {column.lines[at]}: {column.cells[at][:40]!r} is not a time. Write seconds, "
                "or a time of day such as 14:30:00."
            )
    if read is to_seconds:
        return values
    if "sample" in column.name:
        if not rate_hz:
            raise TachogramError("counts in samples, and the recording has no rate. Give <<fs>>.")
        return values / rate_hz
    for unit_s in (1e-9, 1e-6, 1e-3):
        if np.any(values * unit_s > UNIX_S[0]):
            return values * unit_s
    units_s = (s for name, s in UNITS_S.items() if re.search(rf"\b({name})\b", column.name))
    return values * next(units_s, 1.0)


def _with_seconds(cell: str) -> str:
    """9:30 PM and 24.12.2026 09:30 as the same with seconds."""
    is_bare = re.fullmatch(r"[\d:]+([.,]\d+)?", cell)
    return (
        cell if is_bare else re.sub(r"(?<![\d:+-])(\d\d?:\d\d)(?![\d:])", r"\1:00", cell, count=1)
    )


def _durations_s(
    columns: dict[str, Cells], onsets_s: Floats, rate_hz: float | None, scale: float
) -> Floats:
    if column := columns.get("duration"):
        durations_s = _seconds(column, rate_hz)
    elif column := columns.get("end"):
        durations_s = _seconds(column, rate_hz) * scale - onsets_s
        if is_clock_text(column.cells):
            durations_s[durations_s < -DAY_S / 2] += DAY_S
    else:
        return np.full(len(onsets_s), np.nan)
    if np.any(durations_s < 0):
        line = column.lines[int(np.argmax(durations_s < 0))]
        raise TachogramError(f"line {line}: the event ends before it starts. Correct it.")
    return np.where(durations_s > 0, durations_s, np.nan)


def _zone_s(cell: str) -> float | None:
    with suppress(ValueError):
        if (offset := datetime.fromisoformat(cell).utcoffset()) is not None:
            return offset.total_seconds()
    return None


def _stages(columns: dict[str, Cells]) -> Markers:
    """Without times, each row is the stage of one epoch of 30 s."""
    label = columns.get("label")
    if not label or not (
        re.search("stage|hypno", label.name)
        or np.mean([stage_of(c) is not None for c in label.cells]) > 0.9
    ):
        raise TachogramError(
            f"has no column of onsets, and is not a list of sleep stages. {LAYOUT}"
        )
    if epoch := columns.get("epoch"):
        numbers = _seconds(replace(epoch, name=""), None, is_needed=True)
        numbers -= min(numbers.min(), 1)
    else:  # An empty line is an epoch that was not scored.
        numbers = np.array(label.lines, dtype=float) - label.lines[0]
        numbers /= np.gcd.reduce(numbers.astype(int)) or 1
    events = [
        Event(STAGE_S * number, STAGE_S, plain_label(cell))
        for number, cell in zip(numbers.tolist(), label.cells, strict=True)
        if cell
    ]
    return Markers(events, Timebase.FIRST_SAMPLE)


def _with_last_stage_closed(events: list[Event]) -> list[Event]:
    """The last of a row of stages lasts 30 s as the others do, and not until the end."""
    if not events:
        raise TachogramError("holds no event with an onset. Add a row for each.")
    steps_s = np.diff([event.onset_s for event in events])
    last = events[-1]
    if (
        len(steps_s)
        and np.median(steps_s) == STAGE_S
        and stage_of(last.label)
        and not last.duration_s > 0
    ):
        return [*events[:-1], last._replace(duration_s=STAGE_S)]
    return events
