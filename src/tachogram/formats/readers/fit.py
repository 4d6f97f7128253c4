"""The intervals of FIT files, with the pauses between them, the laps and what else was logged."""

import io
import warnings
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import datetime, timedelta
from itertools import pairwise
from typing import Any

import numpy as np

from tachogram.arrays import Floats
from tachogram.errors import TachogramError
from tachogram.formats.contents import Contents, DeviceIntervals
from tachogram.formats.events.markers import NO_MARKERS, Markers
from tachogram.formats.file import File, Format, damage_reported
from tachogram.formats.readers.fit_strap import strap_beats
from tachogram.formats.tables.moments import later
from tachogram.series.clock import Clock
from tachogram.series.events import Event

TO_MS = {"hrv": 1000, "beat_intervals": 1}
# Intervals have no stamp of their own, and those around them may be several seconds apart.
SILENT_S, PAUSED_S = 12.0, 2.0
TELEMETRY = ("power", "speed", "cadence", "altitude", "temperature")


@dataclass(frozen=True)
class Message:
    """What is used of a message. `timer` is start or stop, for an event of the timer."""

    name: str
    stamp: datetime | None
    rr_ms: list[float]
    timer: str
    zone: timedelta | None
    fields: dict[str, Any]


def _messages(file: File) -> Iterator[Message]:
    import fitdecode

    stream = io.BytesIO(file.content())
    with fitdecode.FitReader(stream, check_crc=fitdecode.CrcCheck.RAISE) as frames:
        for frame in frames:
            if not isinstance(frame, fitdecode.FitDataMessage):
                continue
            if frame.name == "hr":
                raw = {
                    field.name: field.raw_value for field in frame.fields if not field.is_expanded
                }
                yield Message(
                    "hr",
                    None,
                    [],
                    "",
                    None,
                    raw | {"timestamp": frame.get_value("timestamp", fallback=None)},
                )
            if frame.name not in (*TO_MS, "record", "event", "activity", "lap"):
                continue
            fields: dict[str, Any] = {field.name: field.value for field in frame.fields}
            stamp, local = fields.get("timestamp"), fields.get("local_timestamp")
            stamp = stamp if isinstance(stamp, datetime) else None
            value = fields.get("time") if frame.name in TO_MS else None
            values = value if isinstance(value, tuple) else (value,)
            yield Message(
                frame.name,
                stamp,
                [one * TO_MS[frame.name] for one in values if one is not None],
                str(fields.get("event_type"))[:5].strip("_") * (fields.get("event") == "timer"),
                local - stamp if stamp and isinstance(local, datetime) else None,
                fields,
            )


def _read(file: File) -> Contents:
    try:
        with warnings.catch_warnings(action="ignore"):  # About fields that are not read.
            messages = list(_messages(file))
    except (TachogramError, MemoryError):
        raise
    except Exception as error:  # fitdecode lets the errors of its parts through.
        raise TachogramError(
            f"{file.path}: not a complete FIT file ({error}). Copy it again."
        ) from None
    kind = next((name for name in TO_MS if any(m.rr_ms for m in messages if m.name == name)), "")
    if kind:
        rr_ms, lost_ms, started = _logged(
            [m for m in messages if m.name in (kind, "record", "event")]
        )
    else:
        with damage_reported(file.path):
            rr_ms, lost_ms, started = strap_beats([m.fields for m in messages if m.name == "hr"])
    if not len(rr_ms):
        raise TachogramError(
            f"{file.path}: holds no RR intervals. Turn on 'Log HRV' on the device."
        )
    zone = next((m.zone for m in messages if m.zone is not None), None)
    laps = [m.fields for m in messages if m.name == "lap"]
    markers = Markers(_laps(laps, started)) if started else NO_MARKERS
    telemetry = _telemetry(messages, started) if started else {}
    if started and zone is not None:
        started = started.replace(tzinfo=None)
    clock = Clock(started=later(started, zone.total_seconds() if zone else 0))
    intervals = DeviceIntervals(rr_ms, lost_ms=lost_ms, clock=clock)
    return Contents(file.path, [intervals], markers=markers, telemetry=telemetry)


def _logged(messages: list[Message]) -> tuple[Floats, Floats, datetime | None]:
    """The intervals that a watch logged, the time lost before each, and the start."""
    rr_ms = np.array([one for message in messages for one in message.rr_ms], dtype=float)
    first = next(i for i, message in enumerate(messages) if message.rr_ms)
    is_appended = not any(m.stamp for m in messages[first:] if m.name != "event" or m.timer)
    lost_ms = _lost_at_pauses(messages, rr_ms) if is_appended else _lost_in_order(messages)
    stamps = [m.stamp for m in messages[: first + 1] if m.stamp]
    return rr_ms, lost_ms, stamps[0 if is_appended else -1] if stamps else None


def _laps(laps: list[dict[str, Any]], started: datetime) -> list[Event]:
    """A lap's elapsed time includes its pauses, as the recording's clock does."""
    return [
        Event(
            (start - started).total_seconds(),
            lap.get("total_elapsed_time") or np.nan,
            f"lap {number}",
        )
        for number, lap in enumerate(laps, 1)
        if isinstance(start := lap.get("start_time"), datetime)
    ]


def _telemetry(messages: list[Message], started: datetime) -> dict[str, tuple[Floats, Floats]]:
    records = [(m.stamp, m.fields) for m in messages if m.name == "record" and m.stamp]
    times_s = np.array([(stamp - started).total_seconds() for stamp, _ in records])
    logged = {}
    for name in TELEMETRY:
        given = (fields.get(name, fields.get(f"enhanced_{name}")) for _, fields in records)
        values = np.array([one if isinstance(one, int | float) else np.nan for one in given])
        if np.isfinite(values).any():
            logged[name] = times_s, values
    return logged


def _lost_in_order(messages: list[Message]) -> np.ndarray:
    """Time that the stamps show and the intervals do not. Some watches log through a pause."""
    lost_ms: list[float] = []
    then, owed_s, paused = None, 0.0, False
    behind_s = 0.0  # As `owed_s`, but nothing lapses, so that a gap brings the series to the clock.
    for message in messages:
        if message.stamp:
            step_s = (message.stamp - then).total_seconds() if then else 0
            then, owed_s, behind_s = (
                message.stamp,
                max(owed_s + step_s, -PAUSED_S),
                behind_s + step_s,
            )
        paused |= message.timer == "start"
        if message.rr_ms:
            owed_s, behind_s = (s - sum(message.rr_ms) / 1000 for s in (owed_s, behind_s))
            is_gap = bool(lost_ms) and owed_s > (PAUSED_S if paused else SILENT_S)
            gap_s = max(behind_s, PAUSED_S) * is_gap
            lost_ms += [1000 * gap_s, *[0] * (len(message.rr_ms) - 1)]
            behind_s -= gap_s
            # Small debts lapse, or the drift between the two clocks would add up to a gap.
            owed_s, paused = (0 if is_gap else min(owed_s, PAUSED_S / 2)), False
    return np.array(lost_ms)


def _lost_at_pauses(messages: list[Message], rr_ms: np.ndarray) -> np.ndarray:
    """Where all intervals come at the end of the file, they cover the timer's running time."""
    lost_ms, running_ms = np.zeros(len(rr_ms) + 1), 0.0
    timers = [(m.timer, m.stamp) for m in messages if m.timer and m.stamp]
    for (timer, then), (following, now) in pairwise(timers):
        length_ms = 1000 * (now - then).total_seconds()
        if timer == "start":
            running_ms += length_ms
        elif following == "start":
            lost_ms[rr_ms.cumsum().searchsorted(running_ms, "right")] += max(length_ms, 0)
    return lost_ms[:-1]


FORMAT = Format("FIT", lambda file: file.suffix == ".fit" or file.start[8:12] == b".FIT", _read)
