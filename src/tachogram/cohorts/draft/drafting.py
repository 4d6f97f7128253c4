"""From a folder to the rows of its sample sheet and their design."""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import pandas as pd

from tachogram.advice import Audience
from tachogram.analysis.options import Source
from tachogram.cohorts.draft.event_files import pair_events
from tachogram.cohorts.draft.finding import Files, find_recordings
from tachogram.cohorts.draft.guessing import guess_labels
from tachogram.cohorts.draft.pattern import NamePattern
from tachogram.cohorts.draft.people import settle_people
from tachogram.cohorts.draft.probing import marker_labels, probe
from tachogram.cohorts.draft.rows import in_sheet_order, path_cell, record_names, survives_a_sheet
from tachogram.cohorts.draft.signal_choice import other_signals
from tachogram.cohorts.draft.spelling import ROLES, Labels, spelt_alike
from tachogram.cohorts.draft.subjects_table import read_subjects
from tachogram.cohorts.sheet.visit_order import ordered_visits
from tachogram.cohorts.statistics.design import Design, design_of
from tachogram.configuration import load_config
from tachogram.errors import TachogramError
from tachogram.formats.export.csv_text import cell
from tachogram.formats.tables.numbers import to_number
from tachogram.notices.notice import Notice, notice
from tachogram.settings.run import CohortDesign

# The design's notices that the written configuration, or a notice of the draft, has answered.
ANSWERED = ("design_inferred", "subjects_taken_as_same")
MOST_MARKERS = 8


@dataclass(frozen=True)
class Draft:
    """A sheet that is yet to be written.

    `covariates` are the columns that could be named so, and `markers` the event labels that could
    start windows.
    """

    rows: list[Labels]
    columns: list[str]
    covariates: list[str]
    design: Design
    notices: list[Notice]
    markers: list[str]


def draft_cohort(
    folder: Path, pattern: str | None, table_path: Path | None, options: dict[str, Any]
) -> Draft:
    """`options` are the reading options that hold for every file."""
    Source.of(folder, **options)  # Refuses a bad option before the folder is searched.
    if table_path is None and (folder / "participants.tsv").is_file():
        table_path = folder / "participants.tsv"
    files = find_recordings(folder, table_path)
    files.sift(lambda path: None if survives_a_sheet(path) else "unnameable")
    events = {} if "events" in options else pair_events(files)
    rows, doubts = _labelled(files, pattern)
    names = [files.name_of(path) for path in files.kept]
    notices = [*files.notices(), *_on_labels(rows, names), *doubts]
    has_subjects = "subject" in rows[0]
    for row, path, record in zip(rows, files.kept, record_names(names), strict=True):
        row.update(record=record, path=path_cell(path), subject=row.get("subject") or record)
        if path in events:
            row["events"] = path_cell(events[path])
    subjects = list(dict.fromkeys(row["subject"] for row in rows))
    table = read_subjects(table_path, subjects) if table_path else None
    notices += settle_people(rows, table)

    cohort = load_config({}).cohort
    own_options = {p: _rate_of(row) | options for p, row in zip(files.kept, rows, strict=True)}
    needed, refusals = probe(files.kept, own_options, cohort.measurement)
    given = {_column_of(name): _option_cell(value) for name, value in options.items()}
    rows = in_sheet_order([row | given for row in rows])
    design, on_design = _design(rows, cohort.design)
    roles = [role for role in ROLES if any(row.get(role) for row in rows)]
    notices += [*_on_rows(rows, roles, has_subjects), *on_design, *refusals]
    markers = []
    if "condition" not in roles and "event" not in options:  # Windows would conflict with these.
        for path, events_path in events.items():
            if path in own_options:
                own_options[path] |= {"events": str(events_path.absolute())}
        markers = marker_labels(own_options, cohort.measurement)[:MOST_MARKERS]
    if markers:
        notices.append(notice("markers_not_used", labels=markers))
    if not has_subjects:
        roles.remove("subject")
    further = table.columns if table else []
    columns = [
        "record",
        "path",
        *roles,
        *(["events"] if events else []),
        *given,
        *map(_column_of, needed),
        *further,
    ]
    covariates = [name for name in further if name != "fs"]
    return Draft(rows, list(dict.fromkeys(columns)), covariates, design, notices, markers)


def _labelled(files: Files, pattern: str | None) -> tuple[list[Labels], list[Notice]]:
    """Keep one file for each recording, and give the labels of each."""
    stated: dict[Path, Labels] = {}
    if pattern is not None and files.kept:
        reader = NamePattern(pattern)
        for path in files.kept:
            name, above = files.name_of(path), files.folder.absolute().name
            whole = path.relative_to(files.folder).as_posix()
            if (found := reader.labels(name, whole, f"{above}/{name}")) is not None:
                stated[path] = found
        if not stated:
            raise TachogramError(
                f"{files.folder}: no recording fits the pattern {pattern}. One is named "
                f"{files.name_of(files.kept[0])}. Write the pattern like that name, with * for a "
                "part to ignore."
            )
        files.sift(lambda path: None if path in stated else "unmatched")
    files.sift(other_signals(files.kept, stated.get).get)
    if not files.kept:
        reasons = [one.happened(Audience.COMMAND) for one in files.notices()]
        advice = "docs/formats.md lists the formats that are read."
        raise TachogramError("\n  ".join([f"{files.folder}: has no recordings.", *reasons, advice]))
    if stated:
        return spelt_alike([stated[path] for path in files.kept]), []
    return guess_labels([files.name_of(path) for path in files.kept])


def _on_labels(rows: list[Labels], names: list[str]) -> Iterator[Notice]:
    for role in ROLES:
        sources = {row[role]: name for row, name in zip(rows, names, strict=True) if row.get(role)}
        # A label that is simply the file's name needs no checking.
        if any(label != name.rpartition("/")[2] for label, name in sources.items()):
            first, last = next(iter(sources)), next(reversed(sources))
            examples = [f"{text} from {sources[text]}" for text in dict.fromkeys((first, last))]
            yield notice("labels_from_names", column=role, count=len(sources), examples=examples)
    if "subject" in rows[0]:
        if odd := [name for row, name in zip(rows, names, strict=True) if not row["subject"]]:
            yield notice("subjects_unknown", records=odd)
        lettered = {row["subject"] for row in rows if re.search(r"\d[A-Za-z]$", row["subject"])}
        counts = Counter(name[:-1] for name in lettered)
        if alike := sorted(name for name in lettered if counts[name[:-1]] > 1):
            yield notice("subjects_alike", subjects=alike)


def _on_rows(rows: list[Labels], roles: list[str], has_subjects: bool) -> Iterator[Notice]:
    if not has_subjects and len(rows) > 1:
        yield notice("subjects_unknown", records=[row["record"] for row in rows])
    for role in roles:
        if empty := [row["record"] for row in rows if not row.get(role)]:
            yield notice("cells_to_fill", column=role, records=empty)
    cells: dict[tuple[str, ...], list[str]] = {}
    for row in rows:
        cells.setdefault(tuple(row.get(role, "") for role in roles), []).append(row["record"])
    if repeats := [records for records in cells.values() if len(records) > 1]:
        yield notice("recordings_share_labels", count=sum(map(len, repeats)), records=repeats[0])


def _design(rows: list[Labels], unstated: CohortDesign) -> tuple[Design, list[Notice]]:
    """The design that a run would infer from these rows."""
    visits, order, notices = ordered_visits([r.get("visit") or r.get("date", "") for r in rows])
    labels = ("record", "subject", "group", "condition")
    table = pd.DataFrame({name: [row.get(name, "") for row in rows] for name in labels})
    design = design_of(table.assign(visit=visits), [], order, unstated)
    return design, notices + [one for one in design.notices if one.code not in ANSWERED]


def _rate_of(row: Labels) -> dict[str, Any]:
    """The table of subjects may give each one's sampling rate."""
    rate_hz = to_number(row.get("fs", ""))
    return {"fs": rate_hz} if rate_hz > 0 else {}


def _column_of(option: str) -> str:
    return "channel" if option == "ecg" else option


def _option_cell(value: object) -> str:
    return path_cell(value) if isinstance(value, Path) else cell(value)
