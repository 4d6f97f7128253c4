"""The one way into a recording's file."""

from pathlib import Path

from tachogram.formats import annotations, edf, fit, kubios, npy, polar_hrm, wfdb_records
from tachogram.formats.contents import Contents
from tachogram.formats.file import File
from tachogram.formats.tables import reader

# The first that claims a file reads it. Those that look at text follow the binary ones.
FORMATS = (
    wfdb_records.FORMAT,
    annotations.FORMAT,
    edf.FORMAT,
    npy.FORMAT,
    fit.FORMAT,
    reader.WORKBOOK,
    polar_hrm.FORMAT,
    kubios.FORMAT,
    reader.TEXT,
)


def open_file(path: Path) -> Contents:
    """What the file holds."""
    file = File(path)
    return next(format_ for format_ in FORMATS if format_.claims(file)).read(file)
