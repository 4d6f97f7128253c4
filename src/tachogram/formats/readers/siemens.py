"""The physiological logs of Siemens MRI scanners: .puls, .ecg, .resp and .log."""

import re
from datetime import time

import numpy as np

from tachogram.errors import TachogramError
from tachogram.formats.contents import Channel, Contents, on_clock
from tachogram.formats.file import File, Format, damage_reported
from tachogram.formats.limits import MOST_SAMPLES, check_count
from tachogram.formats.tables.moments import later
from tachogram.series.clock import DAY_S, Clock

NAMES = {".puls": "pulse wave", ".ecg": "ECG", ".resp": "respiration", ".ext": "trigger"}
OPENING = re.compile(rb"\s*[1-4] \d{1,2} \d{1,3} \d{1,3} (\d+ ){3}")
# Among the samples stand marks of triggers, blocks of text, and the end.
TRIGGERS, TEXT, END = (5000, 6000), re.compile(r"(?s)\b5002 .*? 6002\b"), re.compile(r"\b5003\b")
RATES_HZ, ECG_HZ, TICK_S = (50, 100, 200, 400), 400, 0.0025
LOG_ROW = re.compile(r"^ *(\d+) +(PULS|ECG\d|RESP) +(\d+)", re.MULTILINE)


def _read(file: File) -> Contents:
    with damage_reported(file.path):
        return _log(file) if b"ACQ_TIME_TICS" in file.start else _pmu(file)


def _pmu(file: File) -> Contents:
    """The rate is in no header, and follows from the times at which logging started and stopped."""
    text = file.text()
    times_ms = dict(re.findall(r"Log(Start|Stop)MDHTime: *(\d+)", text))
    if len(times_ms) < 2:
        raise TachogramError(
            f"{file.path}: this Siemens log lacks its last lines, whose times give the sampling "
            "rate. Copy it from the scanner again."
        )
    body = END.split(TEXT.sub(" ", text), 1)[0].split()
    values = np.array(body[5 if file.suffix == ".ecg" else 4 :], dtype=np.float32)
    values = values[~np.isin(values, TRIGGERS)]
    start_s = int(times_ms["Start"]) / 1000
    total_hz = len(values) / ((int(times_ms["Stop"]) / 1000 - start_s) % DAY_S)
    width = max(round(total_hz / ECG_HZ), 1) if file.suffix == ".ecg" else 1  # Leads take turns.
    rate_hz = min(RATES_HZ, key=lambda one: abs(total_hz / width / one - 1))
    if abs(total_hz / width / rate_hz - 1) > 0.05:
        raise TachogramError(
            f"{file.path}: this Siemens log has {total_hz:.0f} values for each second between its "
            "start and its stop, which is not one of the scanner's rates. Convert it to BIDS or "
            "CSV."
        )
    rows = values[: len(values) // width * width].reshape(-1, width).T
    name = NAMES[file.suffix]
    channels = (
        Channel(f"{name} {n}" if width > 1 else name, rate_hz, row.copy, len(row))
        for n, row in enumerate(rows, 1)
    )
    return Contents(
        file.path, on_clock(channels, Clock(started=later(time(), start_s), stamp_s=start_s))
    )


def _log(file: File) -> Contents:
    """Each row has a time in ticks. A value that stays the same may be left out."""
    text = file.text()
    step = int(found[1]) if (found := re.search(r"SampleTime *= *([1-9]\d*)", text)) else 1
    rows, channels = np.array(LOG_ROW.findall(text)).reshape(-1, 3), []
    for name in dict.fromkeys(rows[:, 1].tolist()):
        ticks, values = rows[rows[:, 1] == name][:, [0, 2]].astype(np.int64).T
        check_count(file.path, np.ptp(ticks) / step, MOST_SAMPLES / 100, "samples")
        even = np.arange(ticks[0], ticks[-1] + 1, step)
        before = ticks.searchsorted(even, "right") - 1
        samples = np.where((even - ticks[before]) * TICK_S < 0.25, values[before], np.nan)
        clock = Clock(started=later(time(), ticks[0] * TICK_S), stamp_s=ticks[0] * TICK_S)
        title = NAMES.get(f".{name.lower()}", name)
        channels.append(
            Channel(title, 1 / (step * TICK_S), samples.copy, len(samples), clock=clock)
        )
    if not channels:
        raise TachogramError(
            f"{file.path}: this Siemens log has no pulse or ECG. Give the _PULS.log."
        )
    return Contents(file.path, channels)


def _claims(file: File) -> bool:
    is_log = file.suffix == ".log" and b"ACQ_TIME_TICS" in file.start
    return is_log or (file.suffix in NAMES and bool(OPENING.match(file.start)))


FORMAT = Format("Siemens physiological log", _claims, _read)
