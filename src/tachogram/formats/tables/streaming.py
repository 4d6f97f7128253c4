"""One column of a text that is too long to hold as cells."""

import re

import numpy as np

from tachogram.arrays import Floats
from tachogram.formats import file as files
from tachogram.formats.limits import SIGNAL_TEXT_BYTES, check_file
from tachogram.formats.tables.layout import Layout
from tachogram.formats.tables.numbers import checked_numbers, column_numbers


def stream_column(
    file: files.File, delimiter: str, layout: Layout, index: int, is_signal: bool
) -> Floats:
    """A signal comes in single precision and checked. Other columns come in full, unchecked."""
    import pandas as pd

    check_file(file.path, SIGNAL_TEXT_BYTES)
    decimal = "," if delimiter != "," and re.search(r"\d,\d", file.top[-2000:]) else "."
    parts = []
    with pd.read_csv(
        file.path,
        sep=r"\s+" if delimiter == " " else delimiter,
        decimal=decimal,
        encoding=file.encoding,
        encoding_errors="replace",
        skiprows=layout.first_line - 1,
        names=range(layout.width),
        usecols=[index],
        index_col=False,
        skip_blank_lines=layout.width > 1,
        chunksize=files.BLOCK,
        low_memory=False,
    ) as chunks:
        for chunk in chunks:
            column = chunk[index]
            if column.dtype.kind not in "fiu":
                cells, lines = (
                    column.fillna("").astype(str).tolist(),
                    chunk.index + layout.first_line,
                )
                column = (
                    checked_numbers(file.path, cells, lines, infinite_is_missing=True)
                    if is_signal
                    else column_numbers(cells)
                )
            parts.append(np.array(column, dtype=np.float32 if is_signal else float))
    return np.concatenate(parts)
