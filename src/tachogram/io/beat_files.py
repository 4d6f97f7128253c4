"""Any file of beats or intervals, as a series."""

from pathlib import Path

import numpy as np

from tachogram.errors import TachogramError
from tachogram.io import devices
from tachogram.io.beat_tables import table_intervals
from tachogram.io.beat_units import Meaning, interval_lengths_ms
from tachogram.io.channels import ECG_NAME
from tachogram.io.column_names import INTERVAL_NAME, words
from tachogram.io.formats import format_of
from tachogram.io.grids import SPREADSHEETS, read_grid, text_grid
from tachogram.io.layout import Table, find_table, text_table
from tachogram.io.limits import BEAT_FILE_BYTES, MOST_BEATS, check_count, check_file
from tachogram.io.numbers import to_numbers
from tachogram.io.text import decode
from tachogram.series.intervals import Intervals

PEEK_BYTES = 2**16


def read_intervals(path: Path, column: str | None, given: Meaning) -> tuple[Intervals, list[str]]:
    """The series in a table or a device's file, and sentences on what was inferred."""
    check_file(path, BEAT_FILE_BYTES)
    kind = format_of(path)
    if kind == "npy":
        return table_intervals(path, _npy_table(path, MOST_BEATS + 1), column, given)
    if path.suffix.lower() in SPREADSHEETS:
        return table_intervals(path, find_table(path, read_grid(path)), column, given)
    if kind == "fit":
        rr_ms = devices.fit_intervals_ms(path)
    else:
        text = decode(path, path.read_bytes())
        check_count(path, text.count("\n"), MOST_BEATS, "lines")
        if kind == "hrm" or text.lstrip().startswith("[Params]"):
            rr_ms = devices.hrm_intervals_ms(path, text)
        elif devices.KUBIOS_TITLE in text[:200]:
            rr_ms = devices.kubios_intervals_ms(path, text)
        else:
            return table_intervals(path, text_table(path, text), column, given)
    return Intervals.from_ms(interval_lengths_ms(path, rr_ms, Meaning("ms", "intervals"))[0]), []


def holds_signal(path: Path, given: Meaning) -> bool:
    """Whether a file holds a sampled ECG and not beats, judging by its start."""
    check_file(path)
    kind = format_of(path)
    if kind not in ("table", "npy") or given.unit or given.kind:
        return kind in ("wfdb", "edf")
    try:
        table = _npy_table(path, 500) if kind == "npy" else _start_of_table(path)
    except TachogramError:
        return False  # Reading it as beats will say what is wrong.
    if any(INTERVAL_NAME.search(words(name)) for name in table.names):
        return False
    rising = [np.all(np.diff(to_numbers(cells[:200])) > 0) for cells in table.columns]
    named = [bool(ECG_NAME.search(name.strip())) and len(name) < 24 for name in table.names]
    return any(
        not up and (bool(given.rate_hz) or ecg) for up, ecg in zip(rising, named, strict=True)
    )


def _start_of_table(path: Path) -> Table:
    if path.suffix.lower() in SPREADSHEETS:
        check_file(path, BEAT_FILE_BYTES)
        return find_table(path, read_grid(path)[:500])
    with path.open("rb") as file:
        lines = decode(path, file.read(PEEK_BYTES)).split("\n")
    return find_table(path, text_grid(path, "\n".join(lines[:-1][:500])))


def _npy_table(path: Path, most: int) -> Table:
    try:
        array = np.atleast_2d(np.load(path, mmap_mode="r", allow_pickle=False).squeeze())
        columns = array.T if array.shape[0] > array.shape[1] else array
        check_count(path, min(columns.shape[1], most), MOST_BEATS, "values")
        cells = [list(map(repr, map(float, column[:most]))) for column in columns[:64]]
    except TachogramError:
        raise
    except Exception as error:  # NumPy parses the header as Python, and fails in Python's ways.
        raise TachogramError(
            f"{path}: not an npy file of numbers ({error}). Save it again."
        ) from None
    return Table([""] * len(cells), cells, list(range(1, min(columns.shape[1], most) + 1)))
