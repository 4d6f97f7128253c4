"""One channel of a sampled recording: WFDB, EDF, delimited text or npy."""

import re
import warnings
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from tachogram.arrays import Floats
from tachogram.errors import TachogramError
from tachogram.io.channels import default_ecg, find_channel
from tachogram.io.formats import format_of
from tachogram.io.grids import SPREADSHEETS, read_grid, sniff_delimiter, text_grid
from tachogram.io.limits import MOST_SAMPLES, SIGNAL_TEXT_BYTES, check_count, check_file
from tachogram.io.numbers import MISSING, is_number, to_numbers
from tachogram.io.text import decode, marked_encoding
from tachogram.io.wfdb_records import read_header

BLOCK = 2**21  # samples read at a time, so that a day's recording is held only once
TIME_NAME = re.compile(r"\W*(t|(elapsed.)?time(stamps?)?|sec(onds)?)(\W|_|$)", re.IGNORECASE)


@dataclass(frozen=True)
class Signal:
    """Evenly spaced samples. NaN is a missing one."""

    samples: Floats
    rate_hz: float
    name: str

    @property
    def duration_s(self) -> float:
        """How long the signal lasts."""
        return len(self.samples) / self.rate_hz


def read_signal(path: Path, channel: str | None = None, rate_hz: float | None = None) -> Signal:
    """Read a channel, by default the ECG. `rate_hz` is needed where the file does not state it."""
    check_file(path)
    readers = {"wfdb": _wfdb, "edf": _edf, "npy": _npy}
    try:
        samples, stated_hz, name = readers.get(format_of(path), _table)(path, channel)
    except TachogramError:
        raise
    except Exception as error:  # The libraries raise all manner of errors on damaged files.
        raise TachogramError(
            f"{path}: cannot be read ({type(error).__name__}: {error}). Check that it is whole, "
            "and that the files it names lie beside it."
        ) from None
    if stated_hz and rate_hz and abs(rate_hz / stated_hz - 1) > 0.01:
        raise TachogramError(
            f"{path}: its sampling rate is {stated_hz:g} Hz, not the {rate_hz:g} Hz given. "
            "Leave out --fs (fs in a sample sheet)."
        )
    if not (rate_hz := rate_hz or stated_hz):
        raise TachogramError(
            f"{path}: does not state its sampling rate. Give it with --fs (fs in a sample sheet)."
        )
    return Signal(samples, rate_hz, name.strip(" ,"))


Channel = tuple[Floats, float | None, str]


def _choose(path: Path, names: Sequence[str], channel: str | None) -> int:
    if not names:
        raise TachogramError(f"{path}: holds no signal. For beats, name the annotation file.")
    if channel is not None:
        return find_channel(path, names, channel)
    return default_ecg(path, names, [i for i, n in enumerate(names) if not TIME_NAME.match(n)])


def _in_blocks(path: Path, count: int, read: Callable[[int, int], Floats]) -> Floats:
    check_count(path, count, MOST_SAMPLES, "samples")
    blocks = range(0, count, BLOCK)
    if blocks:
        read(blocks[-1], count)  # A header that promises too much fails before memory is taken.
    samples = np.empty(count, dtype=np.float32)
    for start in blocks:
        samples[start : start + BLOCK] = read(start, min(start + BLOCK, count))
    return samples


def _wfdb(path: Path, channel: str | None) -> Channel:
    import wfdb

    header, record = read_header(path), str(path.absolute().with_suffix(""))
    layout = wfdb.rdrecord(record, sampto=1) if isinstance(header, wfdb.MultiRecord) else header
    names = [name or "" for name in layout.sig_name or []]
    try:
        index = _choose(path, names, channel)
    except TachogramError:
        if channel is not None or not names:
            raise
        index = 0  # Leads have many names, and by convention the ECG comes first.

    def read(start: int, stop: int | None) -> Floats:
        return wfdb.rdrecord(record, start, stop, [index]).p_signal[:, 0]

    whole = not header.sig_len or header.sig_len <= BLOCK
    return (
        read(0, None) if whole else _in_blocks(path, header.sig_len, read),
        header.fs,
        names[index],
    )


def _edf(path: Path, channel: str | None) -> Channel:
    import edfio

    with warnings.catch_warnings(action="error", category=UserWarning):  # Such as a cut-off file.
        read = edfio.read_bdf if path.suffix.lower() == ".bdf" else edfio.read_edf
        recording = read(path, header_encoding="latin-1")
    if recording.reserved.endswith("+D") and not recording.is_continuous:
        raise TachogramError(f"{path}: is discontinuous (EDF+D). Export each part on its own.")
    signal = recording.signals[_choose(path, recording.labels, channel)]
    rate_hz = signal.sampling_frequency
    count = recording.num_data_records * signal.samples_per_data_record
    samples = _in_blocks(path, count, lambda a, b: signal.get_data_slice(a / rate_hz, b / rate_hz))
    return samples, rate_hz, signal.label


def _npy(path: Path, channel: str | None) -> Channel:
    array = np.load(path, mmap_mode="r", allow_pickle=False)
    if array.dtype.names:
        name = array.dtype.names[_choose(path, array.dtype.names, channel)]
        array = array[name]
    else:
        columns = np.atleast_2d(array.squeeze())
        columns = columns.T if columns.shape[0] > columns.shape[-1] else columns
        index = _choose(path, [""] * len(columns), channel if len(columns) > 1 else None)
        array, name = columns[index], str(index)
    if array.ndim != 1 or array.dtype.kind not in "fiu":
        raise TachogramError(f"{path}: is not rows or columns of real numbers. Save it as such.")
    check_count(path, len(array), MOST_SAMPLES, "samples")
    return array, None, name


def _table(path: Path, channel: str | None) -> Channel:
    check_file(path, SIGNAL_TEXT_BYTES)
    with path.open("rb") as file:
        start = file.read(2**16)
    small = len(start) < 2**16 or path.suffix.lower() in SPREADSHEETS
    encoding = marked_encoding(start) or "cp1252"
    head = "" if small else decode(path, start, encoding).rpartition("\n")[0]
    grid = read_grid(path) if small else text_grid(path, head)
    is_data = [
        any(map(is_number, row)) and sum(map(is_number, row)) >= sum(map(bool, row)) / 2
        for row in grid[:1000]
    ]
    if not any(is_data):
        raise TachogramError(f"{path}: has no rows of numbers. Export the signal as CSV.")
    first = is_data.index(True)
    width = max(map(len, grid[first:]))
    above = [row for row in grid[:first] if any(row)][-2:]
    # A row of units may stand between the names and the numbers.
    above = [row for row in above if len(row) == width] if width > 1 else above[-1:]
    names = [" ".join(row[i].strip() for row in above) for i in range(width)]
    index = _choose(path, names, channel)
    clocks = [i for i, name in enumerate(names) if TIME_NAME.match(name) and i != index][:1]
    if small:
        rows = [row + [""] * (width - len(row)) for row in grid[first:] if any(row) or width == 1]
        columns = [_checked(path, [row[i] for row in rows], i == index) for i in (index, *clocks)]
    else:
        columns = _long_columns(path, head, encoding, first, width, [index, *clocks])
    samples = columns[0][: np.flatnonzero(np.isfinite(columns[0])).max(initial=0) + 1]
    return (
        samples,
        _clock_rate(path, columns[1], names[clocks[0]]) if clocks else None,
        names[index],
    )


def _checked(path: Path, cells: list[str], strict: bool) -> Floats:
    values = to_numbers(cells)
    for i in np.flatnonzero(np.isnan(values)) if strict else ():
        if cells[i].strip() and cells[i].strip().lower() not in MISSING | {"inf", "-inf"}:
            raise TachogramError(f"{path}: {cells[i][:40]!r} is no number. Correct or empty it.")
    return values


def _long_columns(
    path: Path, head: str, encoding: str, first: int, width: int, wanted: list[int]
) -> list[Floats]:
    import pandas as pd

    delimiter = sniff_delimiter(head.split("\n"))
    decimal = "," if delimiter != "," and re.search(r"\d,\d", head[-2000:]) else "."
    parts: list[list[Floats]] = [[] for _ in wanted]
    with pd.read_csv(
        path,
        sep=r"\s+" if delimiter == " " else delimiter,
        decimal=decimal,
        encoding=encoding,
        encoding_errors="replace",
        skiprows=first,
        names=range(width),
        usecols=wanted,
        skip_blank_lines=width > 1,
        chunksize=BLOCK,
        low_memory=False,
    ) as chunks:
        for chunk in chunks:
            for part, i in zip(parts, wanted, strict=True):
                column, is_signal = chunk[i], i == wanted[0]
                if column.dtype.kind not in "fiu":
                    column = _checked(path, column.fillna("").astype(str).tolist(), is_signal)
                part.append(np.array(column, dtype=np.float32 if is_signal else float))
    return [np.concatenate(part) for part in parts]


def _clock_rate(path: Path, times: Floats, name: str) -> float | None:
    """The rate that a column of times shows, in seconds unless its name says ms."""
    times = times[np.isfinite(times)]
    if len(times) < 2 or times[-1] <= times[0]:
        return None
    steps = np.diff(times)
    if steps.min() < 0 or steps.max() > max(20 * steps.mean(), 10 * np.min(steps[steps > 0])):
        raise TachogramError(
            f"{path}: its column {name!r} jumps at {times[np.abs(steps).argmax()]:g}, so samples "
            "are missing. Fill the gap with empty values, or split the file there."
        )
    rate_hz = (1000 if re.search(r"(\b|_)ms\b|milli", name, re.IGNORECASE) else 1) / steps.mean()
    if not 2 <= rate_hz <= 50_000:
        return None
    return float(round(rate_hz) if abs(round(rate_hz) / rate_hz - 1) < 2e-4 else rate_hz)
