"""Whether a file is to be read as a sampled signal or as beats."""

import numpy as np

from tachogram.analysis.options import Source
from tachogram.formats.contents import Contents
from tachogram.formats.tables.column_names import ECG_NAME, INTERVAL_NAME, words


def holds_signal(contents: Contents, source: Source) -> bool:
    """The user's word goes first, then the format's, and then a table's names and values."""
    if source.ecg or source.resp or source.corrections:
        return True
    if not contents.columns:
        return contents.marks is None and contents.intervals_ms is None
    if source.column or source.unit or source.values:
        return False
    if any(INTERVAL_NAME.search(words(column.name)) for column in contents.columns):
        return False
    return any(
        source.fs or (ECG_NAME.search(column.name.strip()) and len(column.name) < 24)
        for column in contents.columns
        if not np.all(np.diff(column.first[:200]) > 0)
    )
