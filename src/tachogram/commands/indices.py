"""`tachogram indices`."""

from collections import Counter
from functools import partial
from pathlib import Path
from typing import Any

from tachogram.advice import Audience
from tachogram.analysis.measure.record import Result
from tachogram.analysis.options import Source
from tachogram.api.arguments import settings_from
from tachogram.api.rows import measure_file
from tachogram.arrays import Cells
from tachogram.commands.terminal import NoticePrinter, emit_rows, say
from tachogram.errors import TachogramError
from tachogram.notices.catalogue import Severity
from tachogram.notices.tally import count_by_code
from tachogram.parallel import in_order
from tachogram.progress import with_bar
from tachogram.settings.analysis import AnalysisSettings


def run(options: dict[str, Any]) -> int:
    """One row for each file that can be read, or each label or epoch. The others set the status."""
    rows: list[Cells] = []
    paths, jobs, failed = options.pop("path"), options.pop("jobs"), 0
    measure = partial(
        _results_of, settings_from(options.pop("config")), options.pop("by_event"), options
    )
    if shared := [name for name, count in Counter(p.stem for p in paths).items() if count > 1]:
        say(f"Several files are named {shared[0]}. Their rows are in the order of the files.")
    printer = NoticePrinter()
    try:
        with in_order(measure, paths, jobs) as results:
            for own, path in zip(with_bar(results, len(paths), "files"), paths, strict=True):
                if isinstance(own, str):
                    say(f"Error: {own}")
                    failed += 1
                    continue
                rows += [result.row(Audience.COMMAND) for result in own]
                _tell(printer, path, own)
    finally:  # What is done is not lost to an interruption.
        if rows:
            emit_rows(rows)
    return int(bool(failed))


def _tell(printer: NoticePrinter, path: Path, results: list[Result]) -> None:
    """What all of a file's rows share is shown in full, and the rest is counted by code."""
    shared = [one for one in results[0].notices if all(one in r.notices for r in results)]
    printer.show(path, shared)
    others = {
        str(n): [one for one in r.notices if one not in shared] for n, r in enumerate(results)
    }
    for tally in count_by_code(others):
        if (first := tally.first).severity is not Severity.INFO:
            rows = f"{len(tally.by_record)} of {len(results)} rows"
            say(f"{path}: {first.severity}: {first.title}, in {rows}. [{first.code}]")


def _results_of(
    settings: AnalysisSettings, by_event: bool, options: dict[str, Any], path: Path
) -> list[Result] | str:
    """A file's results, or why it has none."""
    try:
        return measure_file(Source(path, **options), settings, by_event)
    except TachogramError as error:
        from tachogram.cohorts.sheet.located import is_sheet

        if is_sheet(path):
            return f"{path}: is a sample sheet. Analyse it with `tachogram run {path}`."
        return error.text(Audience.COMMAND)
