"""One column of a text that is too long to hold as cells."""

import re
from functools import partial
from itertools import islice

import numpy as np

from tachogram.arrays import Floats
from tachogram.formats import file as files
from tachogram.formats.limits import MOST_SAMPLES, SIGNAL_TEXT_BYTES, check_count
from tachogram.formats.tables.layout import Layout
from tachogram.formats.tables.numbers import checked_numbers, column_numbers

LONGEST_CELL = 1000  # A damaged file may have a line of megabytes, which is not a number either.


def stream_column(
    file: files.File,
    delimiter: str,
    layout: Layout,
    index: int,
    is_signal: bool,
    rows: int | None = None,
) -> Floats:
    """A signal comes in single precision and checked. Other columns come in full, unchecked."""
    import pandas as pd

    decimal = "," if delimiter != "," and re.search(r"\d,\d", file.top[-2000:]) else "."
    parts, count = [], 0
    with (
        file.open(SIGNAL_TEXT_BYTES) as stream,
        pd.read_csv(
            stream,
            sep=r"\s+" if delimiter == " " else delimiter,
            decimal=decimal,
            encoding=file.encoding,
            encoding_errors="replace",
            skiprows=layout.first_line - 1,
            nrows=rows,
            names=range(layout.width),
            usecols=[index],
            index_col=False,
            skip_blank_lines=layout.width > 1,
            chunksize=files.BLOCK,
            low_memory=False,
        ) as chunks,
    ):
        for chunk in chunks:
            column = chunk[index]
            if column.dtype.kind not in "fiu":
                cells = [cell[:LONGEST_CELL] for cell in column.fillna("").astype(str).tolist()]
                line_of = partial(_line_of, file, layout, count)
                column = (
                    checked_numbers(file.path, cells, line_of, infinite_is_missing=True)
                    if is_signal
                    else column_numbers(cells)
                )
            parts.append(np.array(column, dtype=np.float32 if is_signal else float))
            check_count(file.path, count := count + len(column), MOST_SAMPLES, "samples")
    return np.concatenate(parts)


def _line_of(file: files.File, layout: Layout, earlier_rows: int, row: int) -> int:
    """The line of a row, which is further down by the empty lines that were skipped."""
    filled = (
        number
        for number, line in enumerate(file.lines(), 1)
        if number >= layout.first_line and (layout.width == 1 or line.strip())
    )
    return next(islice(filled, earlier_rows + row, None), layout.first_line + earlier_rows + row)
