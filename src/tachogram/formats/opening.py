"""The one way into a recording's file."""

from dataclasses import replace
from pathlib import Path

from tachogram.errors import TachogramError
from tachogram.formats.contents import Contents
from tachogram.formats.file import File, Format
from tachogram.formats.readers import (
    annotations,
    apple_watch,
    bids,
    biopac,
    biopac_text,
    biosppy,
    brainvision,
    edf,
    eeglab,
    empatica,
    fit,
    foreign,
    ishne,
    kubios,
    labchart,
    matlab,
    npy,
    opensignals,
    polar_hrm,
    siemens,
    suunto,
    wav,
    wfdb_records,
    workbook,
    xdf,
)
from tachogram.formats.tables import reader

# The first that claims a file reads it. Those that look at its text come after `foreign`.
BY_BYTES = (
    ishne,
    siemens,
    eeglab,
    wfdb_records,
    annotations,
    edf,
    npy,
    fit,
    workbook,
    biopac,
    wav,
    xdf,
    matlab,
)
BY_TEXT = (
    polar_hrm,
    kubios,
    labchart,
    biopac_text,
    opensignals,
    biosppy,
    apple_watch,
    empatica,
    bids,
)
FORMATS = (
    *(module.FORMAT for module in (*BY_BYTES, brainvision, suunto, foreign, *BY_TEXT)),
    reader.TEXT,
)


def format_of(file: File) -> Format:
    """The first format that claims the file. Plain text claims any."""
    return next(format_ for format_ in FORMATS if format_.claims(file))


def open_file(path: Path) -> Contents:
    """What the file holds."""
    file = File(path)
    format_ = format_of(file)
    if file.is_packed and format_.needs_path:
        raise TachogramError(f"{path}: is {format_.name} inside gzip. Unpack it first.")
    return replace(
        format_.read(file), format=f"{format_.name}, gzip" if file.is_packed else format_.name
    )
