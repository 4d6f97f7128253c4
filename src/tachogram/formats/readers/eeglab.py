"""EEGLAB's .set files, with their samples inside or in an .fdt file beside them."""

import warnings
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np

from tachogram.arrays import Floats
from tachogram.errors import TachogramError
from tachogram.formats.contents import Channel, Contents
from tachogram.formats.events.markers import Markers, Timebase, plain_label
from tachogram.formats.file import File, Format, damage_reported, in_blocks
from tachogram.formats.gaps import times_across_gaps_s, unknown_break_notices, with_gaps
from tachogram.formats.limits import (
    MOST_COLUMNS,
    WHOLE_SIGNAL_BYTES,
    check_count,
    check_file,
    check_unpacked,
)
from tachogram.formats.readers.matlab_elements import check_elements
from tachogram.notices.notice import notice
from tachogram.series.events import Event

FIELDS = ("data", "srate", "nbchan", "trials", "pnts", "chanlocs", "event")
PARTS = ("labels", "type", "latency", "duration")
BOUNDARIES = ("boundary", "-99")


def _read(file: File) -> Contents:
    check_file(file.path, WHOLE_SIGNAL_BYTES)
    with damage_reported(file.path), warnings.catch_warnings(action="ignore"):
        eeg = _from_hdf5(file) if file.start.startswith(b"MATLAB 7.3") else _from_classic(file)
        if eeg["trials"] > 1:
            raise TachogramError(
                f"{file.path}: is cut into {eeg['trials']:g} epochs, and so is not a continuous "
                "recording. Give the dataset from before epoching."
            )
        rate_hz, width = float(eeg["srate"]), int(eeg["nbchan"])
        check_count(file.path, width, MOST_COLUMNS, "channels")
        rows = _samples(file.path, eeg["data"], width)
        names = [_name(one) for one in _listed(eeg.get("chanlocs"))]
        marks = sorted(
            (_number(e["latency"]) - 1, _number(e.get("duration")), _text(e["type"]))
            for e in _listed(eeg.get("event"))
        )
    # A boundary stands where samples were cut out, and its duration is how many.
    cuts = [
        (np.ceil(at), size)
        for at, size, kind in marks
        if kind in BOUNDARIES and 0 < at < rows.shape[1] - 1
    ]
    at = np.array([first for first, _ in cuts], dtype=int)
    lost_s = np.array([size / rate_hz if size > 1 else np.nan for _, size in cuts])
    time_s = partial(times_across_gaps_s, rate_hz=rate_hz, at=at, lost_s=lost_s)

    def samples(index: int) -> Floats:
        whole = in_blocks(file.path, rows.shape[1], lambda start, stop: rows[index, start:stop])
        return with_gaps(file.path, whole, rate_hz, at, lost_s)

    names = names if len(names) == width else [""] * width
    channels = [
        Channel(name, rate_hz, partial(samples, i), rows.shape[1]) for i, name in enumerate(names)
    ]
    events = [
        Event(
            float(time_s(first)),
            float(time_s(first + size) - time_s(first)) if size > 1 else np.nan,
            kind,
        )
        for first, size, kind in marks
        if kind not in BOUNDARIES and first == first
    ]
    notices = unknown_break_notices(lost_s)
    if (promised := _number(eeg.get("pnts"))) > 0 and promised != rows.shape[1]:
        notices.append(
            notice(
                "file_length_differs", count=rows.shape[1], promised=int(promised), unit="samples"
            )
        )
    return Contents(file.path, channels, notices, Markers(events, Timebase.FIRST_SAMPLE))


def _from_classic(file: File) -> dict[str, Any]:
    from scipy.io import loadmat

    check_elements(file)
    variables = loadmat(file.path, appendmat=False, simplify_cells=True)
    return dict(variables.get("EEG", variables))


def _from_hdf5(file: File) -> dict[str, Any]:
    import h5py

    def value(item: Any) -> Any:
        if isinstance(item, h5py.Group):
            fields = {name: value(item[name]) for name in PARTS if name in item}
            if not any(isinstance(one, list) for one in fields.values()):
                return fields
            return [
                dict(zip(fields, row, strict=True)) for row in zip(*fields.values(), strict=True)
            ]
        if item.external or item.is_virtual or item.attrs.get("MATLAB_empty"):
            return np.empty(0)
        check_unpacked(file.path, item.nbytes, WHOLE_SIGNAL_BYTES)
        if item.dtype == h5py.ref_dtype:
            return [value(root[reference]) for reference in item[()].ravel()]
        is_text = item.attrs.get("MATLAB_class") == b"char"
        return "".join(map(chr, item[()].ravel())) if is_text else item[()].T.squeeze()

    with h5py.File(file.path, "r") as root:
        eeg = root.get("EEG", root)
        return {name: value(eeg[name]) for name in FIELDS if name in eeg}


def _samples(path: Path, data: Any, width: int) -> np.ndarray:
    """A row for each channel. A renamed dataset keeps the old name of its samples' file inside."""
    if not isinstance(data, str):
        return np.asarray(data).reshape(width, -1)
    named = path.with_name(Path(data.replace("\\", "/")).name)
    beside = path.with_suffix(".fdt")
    values = np.memmap(beside if beside.is_file() else named, "<f4", "r")
    return values[: len(values) // width * width].reshape(-1, width).T


def _listed(structures: Any) -> list[dict[str, Any]]:
    return (
        [structures]
        if isinstance(structures, dict)
        else structures
        if isinstance(structures, list)
        else []
    )


def _number(value: Any) -> float:
    return float(np.ravel(value)[0]) if value is not None and np.size(value) else np.nan


def _text(value: Any) -> str:
    return (
        plain_label(value)
        if isinstance(value, str)
        else f"{_number(value):.10g}"
        if np.size(value)
        else ""
    )


def _name(channel: dict[str, Any]) -> str:
    """EXG1 of the type ECG is `EXG1 ECG`."""
    label, kind = _text(channel.get("labels", "")), _text(channel.get("type", ""))
    return (
        f"{label} ECG"
        if kind.upper() in ("ECG", "EKG") and kind.upper() not in label.upper()
        else label
    )


FORMAT = Format(
    "EEGLAB",
    lambda file: file.suffix == ".set" and file.start.startswith(b"MATLAB "),
    _read,
    needs_path=True,
)
