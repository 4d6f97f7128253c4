"""A table's columns. Its layout is found once, near the top, whatever they turn out to hold."""

import re
from contextlib import suppress
from functools import cache, cached_property, partial

import numpy as np

from tachogram.arrays import Floats
from tachogram.errors import TachogramError
from tachogram.formats.contents import (
    HEAD_VALUES,
    Channel,
    Column,
    Columns,
    Contents,
    on_clock,
)
from tachogram.formats.file import File, Format
from tachogram.formats.tables.grids import (
    Grid,
    delimiter_of,
    text_grid,
)
from tachogram.formats.tables.layout import Body, Layout, find_layout, take_body
from tachogram.formats.tables.numbers import checked_numbers, column_numbers, is_clock_text
from tachogram.formats.tables.preamble import read_preamble
from tachogram.formats.tables.streaming import stream_column
from tachogram.series.clock import Clock

TOP_LINES = 1000
FIRST_VALUES = 500


class Table:
    """A table in a workbook or a text. Of a long text, only the top is read until more is asked."""

    def __init__(self, file: File, sheet: Grid | None = None) -> None:
        self.file, self.path, is_workbook = file, file.path, sheet is not None
        self.delimiter = "" if is_workbook else delimiter_of(file.top)
        self.is_held = is_workbook or file.is_whole
        lines = [] if is_workbook else file.top.split("\n", TOP_LINES)
        self.is_top_whole = self.is_held and len(lines) <= TOP_LINES
        if not self.is_top_whole and len(lines) > 1:
            with suppress(TachogramError):  # The numbers may begin further down.
                grid = text_grid(self.path, "\n".join(lines[:TOP_LINES]), self.delimiter)
                self.layout: Layout = find_layout(self.path, grid, is_whole=False)
                self.top: Body = take_body(self.path, grid, self.layout)
                self.above = lines[: self.layout.first_line - 1]
                return
        if sheet is not None:
            grid = sheet
        else:
            text = file.text()
            self.delimiter = delimiter_of(text)
            grid = text_grid(self.path, text, self.delimiter)
        self.is_held = self.is_top_whole = True
        self.layout = find_layout(self.path, grid)
        self.top = take_body(self.path, grid, self.layout)
        self.above = [(self.delimiter or ";").join(r) for r in grid[: self.layout.first_line - 1]]

    @cached_property
    def body(self) -> Body:
        """Every row of data. A plain column, the commonest long file, skips the general way."""
        if self.is_top_whole:
            return self.top
        text, last = self.file.text(), self.top.lines[-1]
        if self.layout.width == 1:
            rest = text.split("\n", last)[-1]
            if re.fullmatch(r"[0-9.\n]*", rest) and "\n\n" not in f"\n{rest}".rstrip():
                cells = rest.split()
                lines = [*self.top.lines, *range(last + 1, last + 1 + len(cells))]
                return Body([self.top.columns[0] + cells], lines)
        return take_body(self.path, text_grid(self.path, text, self.delimiter), self.layout)

    def values(self, index: int) -> Floats:
        """A column in full precision."""
        return checked_numbers(self.path, self.body.columns[index], self.body.lines.__getitem__)

    def lenient(self, index: int) -> Floats:
        """The same, with NaN for whatever is not a number."""
        if self.is_held or "body" in vars(self):
            return column_numbers(self.body.columns[index])
        return stream_column(self.file, self.delimiter, self.layout, index, is_signal=False)

    def head(self, index: int) -> Floats:
        """Enough of the same to judge how the numbers behave."""
        if self.is_held or "body" in vars(self):
            return column_numbers(self.body.columns[index][:HEAD_VALUES])
        return stream_column(self.file, self.delimiter, self.layout, index, False, HEAD_VALUES)

    def cells(self, index: int) -> list[str]:
        """A column as it was written."""
        return self.body.columns[index]

    def samples(self, index: int) -> Floats:
        """A column as a signal. Where it is the only one, an empty line is a missing sample."""
        if not self.is_held:
            return stream_column(self.file, self.delimiter, self.layout, index, is_signal=True)
        cells, lines = self.body.columns[index], np.array(self.body.lines)
        values = checked_numbers(
            self.path, cells, self.body.lines.__getitem__, infinite_is_missing=True
        )
        if self.layout.width > 1 or self.layout.is_one_row:
            return values
        samples = np.full(lines[-1] - lines[0] + 1, np.nan)
        samples[lines - lines[0]] = values
        return samples

    def contents(self) -> Contents:
        """The columns."""
        columns = (
            Column(
                name,
                column_numbers(cells[:FIRST_VALUES]),
                partial(self.head, index),
                partial(self.values, index),
                partial(self.samples, index),
                cache(partial(self.lenient, index)),
                is_clock_text(cells),
                tuple(cells[:FIRST_VALUES]),
                partial(self.cells, index),
            )
            for index, (name, cells) in enumerate(
                zip(self.layout.names, self.top.columns, strict=True)
            )
        )
        facts = read_preamble(self.above[:TOP_LINES])
        clock = Clock(started=facts.started)
        table = Columns(tuple(columns), facts.rate_hz, facts.speaks_of_intervals, clock)
        return Contents(self.path, [table])


def as_channels(table: Columns, names: list[str], rate_hz: float | None) -> list[Channel]:
    """The columns of a table, which a format declares to be these signals."""
    names = names if len(names) == len(table.columns) else [""] * len(table.columns)
    channels = (Channel(n, rate_hz, c.samples) for n, c in zip(names, table.columns, strict=True))
    return on_clock(channels, table.clock)


TEXT = Format("text table", lambda _: True, lambda file: Table(file).contents())
