"""Find the table of numbers in a grid, among titles, comments and footers."""

import re
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from tachogram.errors import TachogramError
from tachogram.io.column_names import INTERVAL_NAME, RATE_NAME, TIME_NAME, words
from tachogram.io.grids import Grid, text_grid
from tachogram.io.limits import MOST_BEATS, check_count
from tachogram.io.numbers import MISSING, UNIT_SUFFIX, is_number

MOST_COLUMNS = 2000
PLAIN_AFTER = 200  # lines
SUMMARY_NAME = re.compile(r"(sub|grand )?(total|sum|mean|average|median|count|min|max|sd)", re.I)
UNIT_CELL = re.compile(r"\W*(ms|s|sec|bpm|units?|text)?\W*", re.IGNORECASE)
# A spreadsheet's error, or a number with a slip in it, which no title or footer looks like.
BAD_VALUE = re.compile(r"#[A-Z/0]+[!?]|(?i:[-+]?inf(inity)?)|([a-z]+ |[~<>])?\d[\d.,]+\S{0,2}\d*")


@dataclass(frozen=True)
class Table:
    """The data rows of a grid as columns, with their names and their lines in the file."""

    names: list[str]
    columns: list[list[str]]
    lines: list[int]


def text_table(path: Path, text: str) -> Table:
    """The table in a text. A plain column, the commonest long file, skips the general search."""
    *start, rest = text.split("\n", PLAIN_AFTER)
    if (
        len(start) == PLAIN_AFTER
        and re.fullmatch(r"[0-9.\n]*", rest)
        and "\n\n" not in rest.rstrip()
    ):
        with suppress(TachogramError):
            table, cells = find_table(path, text_grid(path, "\n".join(start))), rest.split()
            if len(table.columns) == 1 and table.lines[-1] == PLAIN_AFTER:
                lines = range(PLAIN_AFTER + 1, PLAIN_AFTER + 1 + len(cells))
                return Table(table.names, [table.columns[0] + cells], [*table.lines, *lines])
    return find_table(path, text_grid(path, text))


def find_table(path: Path, grid: Grid) -> Table:
    """Leave out what stands above and below the numbers, and rows that are empty or comments."""
    rows = [(line, row) for line, row in enumerate(grid, 1) if "".join(row).strip()]
    check_count(path, len(rows), MOST_BEATS, "rows")
    data = [(line, row) for line, row in rows if not _is_comment(row[0])]
    if len(data) == 1 and sum(map(is_number, data[0][1][:9])) > 2:  # One long row of values.
        line, row = data[0]
        check_count(path, len(row), MOST_BEATS, "values")
        return Table([""], [[cell for cell in row if cell.strip()]], [line] * len(row))
    check_count(path, max((len(row) for _, row in data), default=0), MOST_COLUMNS, "columns")
    # The middle of the file shows which columns hold numbers, and so which rows are data.
    middle = [row for _, row in data[len(data) // 2 :][:50] if any(map(is_number, row))]
    width = max(map(len, middle), default=0)
    numeric = [
        i for i in range(width) if 2 * sum(is_number(_cell(r, i)) for r in middle) > len(middle)
    ]

    def is_data(row: list[str]) -> bool:
        # A bad first or last value counts as data, so that it is reported and not passed over.
        cells = [_cell(row, i) for i in numeric]
        values = [is_number(cell) or bool(BAD_VALUE.fullmatch(cell)) for cell in cells]
        fits = all(ok or not c or c.lower() in MISSING for ok, c in zip(values, cells, strict=True))
        return fits and any(values) and not SUMMARY_NAME.match(row[0].strip())

    first = next((k for k, (_, row) in enumerate(data) if is_data(row)), None)
    if first is None:
        raise TachogramError(f"{path}: holds no column of numbers. Export the intervals as CSV.")
    last = next(k for k in range(len(data) - 1, -1, -1) if is_data(data[k][1]))
    above = [row for line, row in rows if line < data[first][0]]
    repeated = [row for row in above[-2:] if _cell(row, 0).lower() not in MISSING]
    body = [(line, row) for line, row in data[first : last + 1] if row not in repeated]
    for line, row in body:
        if len(row) > width and any(map(is_number, row[width:])):
            raise TachogramError(
                f"{path}, line {line}: has more numbers than the rest. Correct it."
            )
    columns = [[row[i] if i < len(row) else "" for _, row in body] for i in range(width)]
    units = [UNIT_SUFFIX.search(column[0].strip()) for column in columns]
    names = [
        f"{name} {unit[1]}" if unit else name
        for name, unit in zip(_names(above, width), units, strict=True)
    ]
    return Table(names, columns, [line for line, _ in body])


def _is_comment(cell: str) -> bool:
    return (
        cell.lstrip().startswith(("#", "//")) and not BAD_VALUE.fullmatch(cell) and cell != "#N/A"
    )


def _cell(row: list[str], index: int) -> str:
    return row[index].strip() if index < len(row) else ""


def _names(above: Grid, width: int) -> list[str]:
    above = [row for row in above if not all(cell.strip().lower() in MISSING for cell in row)]
    if not above:
        return [""] * width
    if width == 1:
        above = [[" ".join(row)] for row in above]
    # A row of units, or a rule, may stand between the names and the numbers.
    header = above[-2:] if all(map(UNIT_CELL.fullmatch, above[-1])) else above[-1:]
    if header[0][0].strip() == "#" and len(header[0]) == width + 1:
        header = [header[0][1:]]
    text = words(" ".join(header[0]))
    named = any(name.search(text) for name in (INTERVAL_NAME, TIME_NAME, RATE_NAME))
    doubtful = len(header[0]) != width or _is_comment(header[0][0])
    if sum(map(bool, header[0])) < width - 1 or (doubtful and not named):
        return [""] * width  # A title, not a header.
    return [" ".join(_cell(row, i) for row in header).strip("# ") for i in range(width)]
