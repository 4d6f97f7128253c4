"""The sources of a sample sheet, for a look at each before a run."""

from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

from tachogram.analysis.options import Source
from tachogram.cohorts.sheet import read_sheet
from tachogram.cohorts.sheet_cells import REQUIRED, read_rows
from tachogram.datasets import download
from tachogram.datasets.catalogue import read_catalogue, sheet_datasets
from tachogram.datasets.fetch import mirror_in_use
from tachogram.datasets.manifest import CACHE
from tachogram.errors import TachogramError
from tachogram.formats.file import File
from tachogram.formats.tables.grids import SPREADSHEETS
from tachogram.settings.run import AddedDataset


def is_sheet(path: Path) -> bool:
    """Whether a file has a sample sheet's header, or most of one."""
    try:
        file = File(path)
        if file.suffix not in SPREADSHEETS and "path" not in file.top[:5000].lower():
            return False
        rows = read_rows(path)[0]
    except (TachogramError, OSError):
        return False
    return bool(rows) and sum(name in rows[0][1] for name in REQUIRED) >= 2


def sheet_sources(
    path: Path, added: dict[str, AddedDataset]
) -> Iterator[tuple[str, Source | None]]:
    """A heading for each row, and its source unless that is still to be fetched."""
    known, mirror = sheet_datasets(added, read_catalogue()), mirror_in_use()
    folders = [CACHE] + (
        [download.as_folder(mirror)] if mirror and not download.is_url(mirror) else []
    )
    sheet = read_sheet(path, known)
    for note in sheet.notes:
        yield note, None
    for sample in sheet.samples:
        labels, source = sample.labels, sample.source
        parts = [
            f"{n} {labels[n]}" for n in ("subject", "group", "condition", "visit") if labels[n]
        ]
        heading = f"{labels['record']}: {source.path} ({', '.join(parts)})"
        if not sample.dataset:
            yield heading, source
            continue
        places = (folder / known[sample.dataset].folder / source.path for folder in folders)
        if found := next(filter(Path.is_file, places), None):
            yield heading, replace(source, path=found)
        else:
            yield (
                f"{heading}: not inspected, as a run has yet to fetch it from {sample.dataset}",
                None,
            )
