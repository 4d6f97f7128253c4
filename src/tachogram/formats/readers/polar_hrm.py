"""Polar's `.hrm` files, which hold intervals only when their recording interval is 238."""

import re

from tachogram.errors import TachogramError
from tachogram.formats.contents import Contents, DeviceIntervals
from tachogram.formats.file import File, Format
from tachogram.formats.tables.moments import moment_in
from tachogram.formats.tables.numbers import all_numbers
from tachogram.series.clock import Clock

BEAT_TO_BEAT = "238"


def _read(file: File) -> Contents:
    path, text = file.path, file.text()
    mode = re.search(r"^\s*Interval\s*=\s*(\d+)", text, re.MULTILINE | re.IGNORECASE)
    data = re.search(r"^\s*\[HRData\][^\n]*\n([^\[]*)", text, re.MULTILINE | re.IGNORECASE)
    if not mode or not data:
        raise TachogramError(
            f"{path}: lacks Interval= or [HRData], so is not a complete Polar file. Export it "
            "again."
        )
    if mode[1] != BEAT_TO_BEAT:
        raise TachogramError(
            f"{path}: holds a heart rate every {mode[1][:9]} s, not intervals. Record in R-R mode."
        )
    cells = [line.split()[0] for line in data[1].split("\n") if line.strip()]
    start = re.search(r"^\s*StartTime\s*=(.*)", text, re.MULTILINE | re.IGNORECASE)
    clock = Clock(started=moment_in(start[1]) if start else None)
    return Contents(path, [DeviceIntervals(all_numbers(path, cells), clock=clock)])


FORMAT = Format(
    "Polar HRM",
    lambda file: file.suffix == ".hrm" or file.top.lstrip().startswith("[Params]"),
    _read,
)
