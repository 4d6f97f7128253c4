"""Try some of the files, without detecting beats, to learn which options they will need."""

import re
from collections import defaultdict
from contextlib import suppress
from pathlib import Path
from typing import Any

from tachogram.advice import PLACEHOLDER, Audience
from tachogram.analysis.load import read
from tachogram.analysis.options import OPTIONS, Source
from tachogram.cohorts.sheet.cells import column_name
from tachogram.errors import TachogramError
from tachogram.notices.notice import Notice, notice
from tachogram.settings.analysis import SeriesMeasurement

# These keep the trial to a few seconds, whatever the size of the study.
MOST_FILES, MOST_BYTES, LARGEST_BYTES = 200, 8 * 2**20, 64 * 2**20
FILES_FOR_MARKERS = 3


def probe(
    paths: list[Path], options: dict[Path, dict[str, Any]], settings: SeriesMeasurement
) -> tuple[list[str], list[Notice]]:
    """The options that are missing, and a notice for each way in which files were refused."""
    tried = _sample(paths)
    refused: dict[tuple[str, ...], list[str]] = defaultdict(list)
    for path in tried:
        try:
            read(Source.of(path, **options[path]), settings)
        except TachogramError as error:
            named = (column_name(name) for name, _ in PLACEHOLDER.findall(error.template))
            missing = [n for n in dict.fromkeys(named) if n in OPTIONS and n not in options[path]]
            refused[tuple(missing)].append(error.text(Audience.SHEET).rstrip("."))
    notices = []
    for names, errors in refused.items():
        if names:
            notices.append(
                notice("option_needed", count=len(errors), tried=len(tried), error=errors[0])
            )
        else:
            notices.append(
                notice("files_refused", count=len(errors), tried=len(tried), error=errors[0])
            )
    return list(dict.fromkeys(name for names in refused for name in names)), notices


def marker_labels(options: dict[Path, dict[str, Any]], settings: SeriesMeasurement) -> list[str]:
    """The labels of the events in the first few files, in the order in which they occur."""
    labels: list[str] = []
    for path in _sample(list(options))[:FILES_FOR_MARKERS]:
        with suppress(TachogramError):  # `probe` reports unreadable files.
            labels += [one.label for one in read(Source.of(path, **options[path]), settings).events]
    return list(dict.fromkeys(labels))


def _sample(paths: list[Path]) -> list[Path]:
    """The smallest file of each extension, then of each kind of name, then others."""
    sizes = {path: path.stat().st_size for path in paths}
    small = sorted((p for p in paths if sizes[p] <= LARGEST_BYTES), key=sizes.__getitem__)
    chosen = dict.fromkeys({path.suffix.lower(): path for path in reversed(small)}.values())
    kinds = {re.sub(r"\d+", "", path.name): path for path in reversed(small)}
    spent = 0
    for path in (*kinds.values(), *small):
        if path not in chosen and len(chosen) < MOST_FILES and spent + sizes[path] <= MOST_BYTES:
            chosen[path] = None
            spent += sizes[path]
    return [path for path in paths if path in chosen]
