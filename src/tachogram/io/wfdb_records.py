"""WFDB records: beats from annotation files, and what the header says."""

import re
from pathlib import Path
from typing import Any

import numpy as np

from tachogram.errors import TachogramError
from tachogram.io.annotations import read_annotations
from tachogram.series.beats import Beats


def read_header(path: Path) -> Any:
    """The header of the record that `path` belongs to, as wfdb parses it."""
    import wfdb  # Slow to import, and not needed for other formats.

    header = path.with_suffix(".hea")
    if not header.is_file():
        raise TachogramError(
            f"{path}: its header {header.name} is missing. Put it in the same folder, "
            "or give the sampling rate with --fs (the column fs in a sample sheet)."
        )
    try:
        return wfdb.rdheader(str(header.absolute().with_suffix("")))
    except (ValueError, IndexError, KeyError, TypeError) as error:
        raise TachogramError(
            f"{header}: not a WFDB header ({error}). Copy or download it again."
        ) from None


def read_beats(path: Path, rate_hz: float | None = None) -> Beats:
    """All marks of an annotation file, on its own clock, or else `rate_hz`, or the header's."""
    marks = read_annotations(path)
    rate_hz = marks.rate_hz or rate_hz or float(read_header(path).fs)
    if not rate_hz > 0:
        raise TachogramError(f"{path}: the header's sampling rate is zero. Correct the header.")
    beats = Beats(marks.samples, rate_hz, marks.symbols)
    if np.any(np.diff(beats.ticks) < 0):
        raise TachogramError(f"{path}: its marks are out of order. Sort them with WFDB's sortann.")
    return beats


def read_subject(path: Path) -> tuple[float, str]:
    """Age in years and sex (M, F or unknown), from the header's comments."""
    comments = " ".join(read_header(path).comments)
    found = re.search(r"Age: *(\S+) +Sex: *(\S)", comments) or re.match(r"(\d+) ([MF])\b", comments)
    if not found:
        return float("nan"), "unknown"
    age_years = float(found[1]) if re.fullmatch(r"\d+(\.\d+)?", found[1]) else float("nan")
    return age_years, found[2] if found[2] in "MF" else "unknown"
