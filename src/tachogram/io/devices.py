"""Intervals as devices and Kubios export them."""

import re
import warnings
from pathlib import Path

import numpy as np

from tachogram.arrays import Floats
from tachogram.errors import TachogramError
from tachogram.io.numbers import to_numbers

HRM_BEAT_TO_BEAT = "238"
KUBIOS_TITLE = "HRV ANALYSIS RESULTS"


def hrm_intervals_ms(path: Path, text: str) -> Floats:
    """A Polar `.hrm` file, which holds intervals only when its recording interval is 238."""
    mode = re.search(r"^\s*Interval\s*=\s*(\d+)", text, re.MULTILINE | re.IGNORECASE)
    data = re.search(r"^\s*\[HRData\][^\n]*\n([^\[]*)", text, re.MULTILINE | re.IGNORECASE)
    if not mode or not data:
        raise TachogramError(
            f"{path}: lacks Interval= or [HRData], so is no whole Polar file. Export it again."
        )
    if mode[1] != HRM_BEAT_TO_BEAT:
        raise TachogramError(
            f"{path}: holds a heart rate every {mode[1][:9]} s, not intervals. Record in R-R mode."
        )
    return _all_numbers(path, [line.split()[0] for line in data[1].split("\n") if line.strip()])


def kubios_intervals_ms(path: Path, text: str) -> Floats:
    """The intervals listed at the foot of a Kubios text report, for its first sample."""
    lines = text.partition("RR INTERVAL DATA")[2].split("\n")
    delimiter = ";" if ";" in "".join(lines[:4]) else ","
    rows = [[cell.strip() for cell in line.split(delimiter)] for line in lines]
    header = next((k for k, row in enumerate(rows) if "RR interval" in row), None)
    if header is None or header + 2 >= len(rows):
        raise TachogramError(f"{path}: this Kubios report lists no intervals. Export the RR data.")
    column = rows[header].index("RR interval")
    unit, *cells = (row[column] if column < len(row) else "" for row in rows[header + 1 :])
    return _all_numbers(path, [cell for cell in cells if cell]) * (1 if "ms" in unit else 1000)


def fit_intervals_ms(path: Path) -> Floats:
    """The `hrv` messages of a Garmin FIT file."""
    import fitdecode

    lengths_s: list[float] = []
    try:
        with (
            warnings.catch_warnings(action="ignore"),  # About fields that are not read.
            fitdecode.FitReader(path, check_crc=fitdecode.CrcCheck.RAISE) as frames,
        ):
            for frame in frames:
                if isinstance(frame, fitdecode.FitDataMessage) and frame.name == "hrv":
                    value = frame.get_value("time", fallback=None)
                    values = value if isinstance(value, tuple) else (value,)
                    lengths_s += [one for one in values if one is not None]
    except Exception as error:  # fitdecode lets the errors of its parts through.
        raise TachogramError(f"{path}: not a whole FIT file ({error}). Copy it again.") from None
    if not lengths_s:
        raise TachogramError(f"{path}: holds no RR intervals. Turn on 'Log HRV' on the device.")
    return 1000 * np.array(lengths_s)


def _all_numbers(path: Path, cells: list[str]) -> Floats:
    values = to_numbers(cells)
    if np.isnan(values).any():
        cell = cells[int(np.isnan(values).argmax())]
        raise TachogramError(f"{path}: {cell[:40]!r} among its intervals is no number. Correct it.")
    return values
