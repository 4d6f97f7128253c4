"""Numbers and clock times as people write them."""

import re
import unicodedata
from collections.abc import Callable
from datetime import UTC, datetime
from pathlib import Path

import numpy as np

from tachogram.arrays import Floats
from tachogram.errors import TachogramError
from tachogram.formats.tables.moments import moment_in
from tachogram.series.clock import second_of_day

MISSING = {"nan", "na", "n/a", "#n/a", "null", "none", "-", "--", "?", "."}
NUMBER = re.compile(r"[-+]?(\d[\d.,' ’]*|[.,]\d+)([eE][-+]?\d+)?", re.ASCII)
UNIT_SUFFIX = re.compile(r"(?<=\d) ?(ms|s|bpm)$", re.IGNORECASE)
LOCAL_STAMP = re.compile(r"[-\d:.,/ T]+( ?[AP]M)?", re.IGNORECASE)
LIST = re.compile(r"\[? *\d{3,4}(\.\d+)?([ ,;|/]+\d{3,4}(\.\d+)?)* *\]?")
CLOCK = re.compile(r"(\d+):(\d\d)(?::(\d\d))?([.,]\d+)?")


def is_number(cell: str) -> bool:
    """Whether a cell holds one number, in any locale."""
    return not np.isnan(to_number(cell))


def to_number(cell: str) -> float:
    """One number or NaN. Of a comma and a point, the last is the decimal mark."""
    cell = cell if cell.isascii() else unicodedata.normalize("NFKC", cell)
    cell = UNIT_SUFFIX.sub("", cell.strip().lstrip("'"))
    if not NUMBER.fullmatch(cell):
        return np.nan
    cell = re.sub(r"(?<=\d)[' ’](?=\d{3}(\D|$))", "", cell)
    if "," in cell and "." in cell:
        cell = cell.replace("," if cell.rindex(",") < cell.rindex(".") else ".", "")
    elif re.fullmatch(r"\d{1,3}([.,]\d{3}){2,}", cell):
        cell = re.sub("[.,]", "", cell)
    try:
        return float(cell.replace(",", "."))
    except ValueError:
        return np.nan


def to_numbers(cells: list[str]) -> Floats:
    """A column of numbers, NaN where a cell holds none.

    `1,012` among whole numbers in the hundreds is a thousand and twelve, not one and a bit.
    """
    try:
        values = np.array(cells, dtype=float)
    except ValueError:
        values = np.array([to_number(cell) for cell in cells])
    hundreds, small = (
        (values >= 100) & (values < 1000),
        np.flatnonzero((values >= 1) & (values < 100)),
    )
    if hundreds.any() and len(small) and np.all(values[hundreds] % 1 == 0):
        grouped = [i for i in small if re.fullmatch(r"\d{1,2}[.,]\d{3}( ?ms)?", cells[i].strip())]
        values[grouped] = np.rint(values[grouped] * 1000)
    return np.where(np.isfinite(values), values, np.nan)


def to_seconds(cell: str) -> float:
    """A clock time (`h:mm:ss.f` or `mm:ss.f`) or an ISO time stamp in seconds, or NaN."""
    cell = cell.strip(" \t'[]")
    if clock := CLOCK.fullmatch(cell):
        seconds = 0.0
        for part in filter(None, clock.groups()[:3]):
            seconds = 60 * seconds + float(part)
        return seconds + float((clock[4] or "0").replace(",", "."))
    try:
        moment = datetime.fromisoformat(cell) if ":" in cell else None
    except ValueError:
        # Of a date in some local order, the time of day is enough to follow the clock.
        started = moment_in(cell) if LOCAL_STAMP.fullmatch(cell) else None
        return second_of_day(started) if started else np.nan
    return moment.replace(tzinfo=moment.tzinfo or UTC).timestamp() if moment else np.nan


def is_clock_text(cells: list[str]) -> bool:
    """Whether a column is written as times, such as 12:30:05."""
    return any(":" in cell and not np.isnan(to_seconds(cell)) for cell in cells[:3])


def column_numbers(cells: list[str]) -> Floats:
    """A column as numbers, or as seconds if it is written as times. NaN where a cell is neither."""
    return (
        np.array([to_seconds(cell) for cell in cells])
        if is_clock_text(cells)
        else to_numbers(cells)
    )


def checked_numbers(
    path: Path, cells: list[str], line_of: Callable[[int], int], infinite_is_missing: bool = False
) -> Floats:
    """The same, but refusing a cell that is neither empty nor marked as missing."""
    values = column_numbers(cells)
    allowed = MISSING | {""} | ({"inf", "-inf"} if infinite_is_missing else set())
    for i in np.flatnonzero(np.isnan(values)).tolist():
        if cells[i].strip().lower() not in allowed:
            raise TachogramError(
                f"{path}, line {line_of(i)}: {cells[i].strip()[:40]!r} is not a number. "
                "Correct it, or write NaN for a missing value."
            )
    return values


def all_numbers(path: Path, cells: list[str]) -> Floats:
    """A device's list of intervals, in which nothing may be missing."""
    values = to_numbers(cells)
    if np.isnan(values).any():
        cell = cells[int(np.isnan(values).argmax())]
        raise TachogramError(
            f"{path}: {cell[:40]!r} among its intervals is not a number. Correct it."
        )
    return values
