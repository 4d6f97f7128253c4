"""Find the header and the rows of a sample sheet, however it was saved."""

import difflib
import os
import re
import unicodedata
from collections.abc import Iterator
from pathlib import Path

from tachogram.analysis.options import OPTIONS
from tachogram.errors import TachogramError
from tachogram.formats.limits import SHEET_BYTES, check_file
from tachogram.formats.tables.grids import SPREADSHEETS, Grid, read_grid, text_grid
from tachogram.formats.text import decode, likely_code_pages, marked_encoding
from tachogram.notices.notice import Notice, notice

REQUIRED = ("record", "path")
USUAL = (*REQUIRED, "group")
COLUMNS = (
    *USUAL,
    "subject",
    "visit",
    "date",
    "condition",
    "dataset",
    *OPTIONS,
)
ALIASES = {alias: name for name, option in OPTIONS.items() for alias in option.aliases}
# Columns such as `steps` and `epoch` are covariates in sheets that are older than these options.
MISSPELT = [
    c
    for c in COLUMNS
    if c
    not in (
        "step_s",
        "epoch_s",
        "started",
        "resp_fs",
        "signal_kind",
        "detrend",
        "events",
        "event",
        "carry",
        "effort_end",
    )
]
HEADER_WITHIN = 50
# A row's line in the file, its cells by column, and the cells that have no column.
Row = tuple[int, dict[str, str], list[str]]


def column_name(cell: str) -> str:
    """A header cell in lower case, with underscores between its words."""
    name = re.sub(r"[\W_]+", "_", cell.casefold()).strip("_")
    return ALIASES.get(name, name)


def locate(folder: Path, text: str) -> Path:
    """The file that a cell names, allowing for Windows' slashes and for letter case."""
    literal = folder / os.path.expanduser(text)  # noqa: PTH111 (Path's version raises on ~name)
    if os.path.exists(literal):  # noqa: PTH110 (and on a name that is too long)
        return literal
    path = folder
    for part in Path(text.replace("\\", "/")).parts:
        alike = []
        if os.path.isdir(path) and not os.path.exists(path / part):  # noqa: PTH110, PTH112
            alike = [child for child in path.iterdir() if _folded(child.name) == _folded(part)]
        path = alike[0] if len(alike) == 1 else path / part
    return path


def _folded(name: str) -> str:
    return unicodedata.normalize("NFC", name).casefold()


def read_rows(path: Path) -> tuple[list[Row], list[str], list[Notice]]:
    """The filled rows, the header's problems, and notices on what was assumed."""
    check_file(path, SHEET_BYTES)
    content = path.read_bytes()
    if path.suffix.lower() in SPREADSHEETS or content.startswith(b"PK\x03\x04"):
        return (*_rows(path, read_grid(path)), [])
    if marked_encoding(content):
        return (*_rows(path, _split(path, decode(path, content))), [])
    # The right code page is the one under which the files exist.
    readings = {
        p: _rows(path, _split(path, decode(path, content, p))) for p in likely_code_pages(content)
    }

    def files_found(page: str) -> int:
        named = [cells.get("path", "") for _, cells, _ in readings[page][0]]
        return sum(locate(path.parent, text).is_file() for text in named if not text.isascii())

    page = max(readings, key=files_found)
    return (*readings[page], [notice("sheet_encoding_guessed", encoding=page)])


def _known(row: list[str]) -> int:
    return len({column_name(cell) for cell in row} & set(COLUMNS))


def _split(path: Path, text: str) -> Grid:
    """The delimiter is the one that shows the most known columns in a row near the top."""
    top = text.split("\n", HEADER_WITHIN)[:HEADER_WITHIN]
    delimiter = max(",;\t|", key=lambda mark: max(_known(line.split(mark)) for line in top))
    return text_grid(path, text, delimiter)


def _rows(path: Path, grid: Grid) -> tuple[list[Row], list[str]]:
    scores = [_known(row) for row in grid[:HEADER_WITHIN]]
    if not any(scores):
        raise TachogramError(f"{path}: has no header. Start it with the row: {', '.join(USUAL)}")
    header = scores.index(max(scores))
    names, rows = [column_name(cell) for cell in grid[header]], []
    for line, row in enumerate(grid[header + 1 :], header + 2):
        cells = [unicodedata.normalize("NFC", cell).strip() for cell in row]
        filled = [cell for cell in cells if cell]
        is_comment = (
            len(filled) < min(len(USUAL), len(names)) and bool(filled) and filled[0].startswith("#")
        )
        if filled and not is_comment and row != grid[header]:
            cells += [""] * (len(names) - len(cells))
            named = {name: cell for name, cell in zip(names, cells, strict=False) if name}
            rows.append((line, named, [cell for cell in cells[len(names) :] if cell]))
    return rows, [f"row {header + 1}: {problem}" for problem in _header_problems(names)]


def _header_problems(names: list[str]) -> Iterator[str]:
    for name in REQUIRED:
        if name not in names:
            yield f"the column {name} is missing. Add it."
    for name in filter(None, dict.fromkeys(names)):
        close = difflib.get_close_matches(name, [c for c in MISSPELT if c not in names], 1, 0.8)
        if names.count(name) > 1:
            yield f"the column {name} appears twice. Keep one."
        elif name not in COLUMNS and close:
            yield f"the column {name} looks like {close[0]}. Correct it, or rename the covariate."
