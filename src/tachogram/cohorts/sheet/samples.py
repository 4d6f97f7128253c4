"""The sample sheet: one row for each recording. All of its problems are reported together."""

import math
import os
import re
import unicodedata
from collections.abc import Collection, Iterator
from dataclasses import dataclass, replace
from pathlib import Path, PurePosixPath
from typing import Any

from tachogram.advice import Audience, worded
from tachogram.analysis.options import OPTIONS, Option, Source, option_problems
from tachogram.cohorts.sheet.cells import COLUMNS, REQUIRED, locate, read_rows
from tachogram.cohorts.sheet.marker_columns import covariate_columns
from tachogram.cohorts.sheet.saved_corrections import on_unused, place_of, saved_in
from tachogram.cohorts.sheet.visit_order import ordered_visits
from tachogram.errors import TachogramError
from tachogram.formats.tables.numbers import MISSING, to_number, to_seconds
from tachogram.notices.notice import Notice, notice

SHOWN_PROBLEMS = 200
UNIT_WORDS = {"msec": "ms", "milliseconds": "ms", "sec": "s", "seconds": "s"}


@dataclass(frozen=True)
class Sample:
    """A recording, whose it is, and its covariates. With a `dataset`, the path is within that.

    `corrections` is where a served review saves, whether or not it has yet.
    """

    labels: dict[str, str]
    covariates: dict[str, str]
    source: Source
    dataset: str
    corrections: Path


@dataclass(frozen=True)
class Sheet:
    """The samples, their visits from first to last, and notices on what was assumed."""

    samples: list[Sample]
    visits: list[str]
    notices: list[Notice]


def read_sheet(path: Path, datasets: Collection[str] = ()) -> Sheet:
    """Read and check a sheet. `datasets` are the names that its dataset column may use."""
    rows, problems, notices = read_rows(path)
    samples, absent, saved = [], [], saved_in(path.parent)
    first_row: dict[str, int] = {}
    spellings: dict[tuple[str, str], str] = {}

    def spelt_alike(column: str, text: str) -> str:
        """Control and control are one group."""
        key = unicodedata.normalize("NFKC", text).casefold().rstrip(".")
        return spellings.setdefault((column, key), text)

    visits, order, visit_notices = ordered_visits(
        [spelt_alike("visit", c.get("visit") or c.get("date", "")) for _, c, _ in rows]
    )
    dates = ordered_visits([cells.get("date", "") for _, cells, _ in rows])[0]
    has_groups = any(cells.get("group") for _, cells, _ in rows)
    covariates, on_markers = covariate_columns(
        [cells for _, cells, _ in rows], lambda cells: Source(**_options(cells, path.parent)[0])
    )
    for (line, cells, surplus), visit, date in zip(rows, visits, dates, strict=True):
        options, found = _options(
            {n: t for n, t in cells.items() if n not in covariates}, path.parent
        )
        found += _cell_problems(cells, surplus, datasets)
        if has_groups and not cells["group"]:
            found.append("group is empty. Fill it in, or delete the row.")
        if (record := cells.get("record")) and first_row.setdefault(record, line) != line:
            found.append(f"the record {record} is in row {first_row[record]} too. Rename one.")
        problems += [f"row {line}: {problem}" for problem in found]
        if cells.get("path") and not cells.get("dataset") and not os.path.isfile(options["path"]):  # noqa: PTH113
            absent.append(
                (line, f"{cells['path']} does not exist. Paths are relative to the sheet.")
            )
        if not problems:
            labels = {"record": cells["record"], "subject": cells.get("subject") or cells["record"]}
            labels |= {
                name: spelt_alike(name, cells.get(name, "")) for name in ("group", "condition")
            }
            if "condition" not in cells and "event" in options:
                labels["condition"] = spelt_alike("condition", options["event"])
            extra = {
                n: "" if t.lower() in MISSING else t
                for n, t in cells.items()
                if n not in COLUMNS or n in covariates
            }
            source, dataset = Source(**options), cells.get("dataset", "")
            place = source.corrections or place_of(path.parent, source, dataset)
            source = replace(source, corrections=place) if place in saved else source
            samples.append(
                Sample(labels | {"visit": visit, "date": date}, extra, source, dataset, place)
            )
    if not rows:
        problems.append("there is no row below the header. Add one for each recording.")
    # A few absent files are just unreadable records, and need not hold up the rest.
    if problems or len(absent) == len(rows):
        problems += [f"row {line}: {problem}" for line, problem in absent]
        problems.sort(key=lambda text: int(text.split()[1][:-1]) if text.startswith("row") else 0)
        if len(problems) > SHOWN_PROBLEMS:
            problems[SHOWN_PROBLEMS:] = [f"and {len(problems) - SHOWN_PROBLEMS} more"]
        raise TachogramError("\n  ".join([f"The sample sheet {path} cannot be used:", *problems]))
    if any(
        _may_be_clock(cells.get(name, "")) for _, cells, _ in rows for name in ("start_s", "end_s")
    ):
        notices.append(notice("window_may_be_clock_time"))
    notices += on_unused(saved - {sample.corrections for sample in samples})
    return Sheet(samples, order, notices + on_markers + visit_notices)


def _may_be_clock(cell: str) -> bool:
    return bool(re.fullmatch(r"0?[1-9](:\d\d){2}|[12]\d(:\d\d){1,2}", cell))


def _options(cells: dict[str, str], folder: Path) -> tuple[dict[str, Any], list[str]]:
    """The arguments of a `Source`, and what is wrong with them."""
    text, problems = cells.get("path", ""), []
    options: dict[str, Any] = {"path": Path(text) if cells.get("dataset") else locate(folder, text)}
    for name, option in OPTIONS.items():
        text = cells.get(name, "")
        if text and (
            text.lower() not in MISSING
            or text.lower() in option.choices
            or (name, text.lower()) == ("events", "none")
        ):
            try:
                options[name] = _value(option, text, folder)
            except TachogramError as error:
                problems.append(f"{name} is {text!r}, {error}")
    return options, problems + [
        f"{worded(one, Audience.SHEET)}." for one in option_problems(options)
    ]


def _value(option: Option, text: str, folder: Path) -> str | float | Path:
    """A cell as its kind of option, allowing for how people write."""
    if option.kind == "word":
        return UNIT_WORDS.get(text.lower(), text.lower())
    if option.kind == "file":
        return locate(folder, text)
    if option.kind == "name or file" and Path(text).suffix and locate(folder, text).is_file():
        return str(locate(folder, text).absolute())
    if option.kind not in ("hz", "seconds", "number"):
        return text
    text = text.lower().removesuffix("hz" if option.kind == "hz" else "s")
    value = to_seconds(text) if ":" in text and "-" not in text else to_number(text)
    if option.kind == "hz" and re.fullmatch(r"\d{1,2}[.,]\d{3} *", text):
        return round(value * 1000)  # 1,000 Hz: nothing here is sampled at 1 Hz.
    if re.fullmatch(r"[1-9]\d{0,2},\d{3} *", text):
        raise TachogramError(
            "whose comma could be a decimal or a thousands separator. Write it without the comma."
        )
    if not math.isfinite(value):
        raise TachogramError("and must be a number.")
    return value


def _cell_problems(
    cells: dict[str, str], surplus: list[str], datasets: Collection[str]
) -> Iterator[str]:
    for name in REQUIRED:
        if cells.get(name) == "":
            yield f"{name} is empty. Fill it in, or delete the row."
    if surplus:
        yield f"{surplus[0]!r} lies beyond the last column. Quote a cell that holds the delimiter."
    if dataset := cells.get("dataset"):
        inside = PurePosixPath(cells.get("path", ""))
        if dataset not in datasets:
            yield f"the dataset {dataset} is unknown. Add it to cohort.datasets in config.yaml."
        elif inside.is_absolute() or ".." in inside.parts:
            yield f"the path {inside} must name a file within the dataset."
