"""`tachogram inspect`."""

from collections.abc import Iterator
from pathlib import Path
from typing import Any

from tachogram.advice import Audience
from tachogram.analysis.inspection import inspect
from tachogram.analysis.options import Source
from tachogram.cohorts.report.record_pages import about
from tachogram.cohorts.sheet.located import is_sheet, located_sheet
from tachogram.commands.terminal import emit, printable, say
from tachogram.configuration import load_config
from tachogram.errors import TachogramError
from tachogram.settings.run import CohortSection


def run(options: dict[str, Any]) -> int:
    """A few lines for each file or row. Those that would be refused set the status."""
    paths, cohort = options.pop("path"), load_config(options.pop("config") or {}).cohort
    count = refused = 0
    for path in paths:
        if is_sheet(path):
            audience, rows = Audience.SHEET, list(_rows_of(path, cohort))
        else:
            audience, rows = Audience.COMMAND, [(str(path), Source(path, **options))]
        for heading, source in rows:
            lines = [heading]
            try:
                for name, text in inspect(source, cohort.measurement, audience) if source else ():
                    lines.append(f"  {name:12}{text}")
            except TachogramError as error:
                lines.append(f"  {'REFUSED':12}{error.text(audience)}")
                refused += 1
            count += bool(source)
            emit("".join(printable(line).replace("\n", "?") + "\n" for line in lines))
    if count > 1:
        say(f"{count - refused} of {count} recordings can be read.")
    return int(bool(refused))


def _rows_of(path: Path, cohort: CohortSection) -> Iterator[tuple[str, Source | None]]:
    """A heading for each row, and its source unless that is still to be fetched."""
    sheet = located_sheet(path, cohort.datasets)
    yield from ((f"{one.severity}: {one.text(Audience.SHEET)}", None) for one in sheet.notices)
    for sample in sheet.samples:
        heading = f"{sample.labels['record']}: {sample.source.path} ({about(sample.labels)})"
        if sample.dataset:
            yield (
                f"{heading}: not inspected, because it is not yet downloaded from {sample.dataset}",
                None,
            )
        else:
            yield heading, sample.source
