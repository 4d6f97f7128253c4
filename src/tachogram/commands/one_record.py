"""What the commands on one record share: it is a file, or a row of a sample sheet."""

from dataclasses import dataclass
from pathlib import Path
from typing import Any

from tachogram.advice import Audience
from tachogram.analysis.options import DEFAULTS, OPTIONS, Source
from tachogram.cohorts.report.record_pages import about, file_stem
from tachogram.cohorts.sheet.located import is_sheet, located_sheet
from tachogram.cohorts.sheet.samples import Sheet
from tachogram.cohorts.sheet.windows import with_windows
from tachogram.configuration import cohort_settings, load_config
from tachogram.errors import TachogramError
from tachogram.formats.companions import files_of
from tachogram.settings.analysis import AnalysisSettings
from tachogram.settings.loading import read_changes


@dataclass(frozen=True)
class Chosen:
    """A record, what to call it on a page and in a file's name, and the settings."""

    source: Source
    settings: AnalysisSettings
    title: str
    stem: str
    about: str = ""
    audience: Audience = Audience.COMMAND


def opened_sheet(options: dict[str, Any]) -> tuple[Sheet, Sheet, AnalysisSettings]:
    """A sheet, the same cut into its windows, and the settings of a run in this folder."""
    if given := [name for name in OPTIONS if options.get(name, DEFAULTS[name]) != DEFAULTS[name]]:
        raise TachogramError(
            f"{options['path']}: is a sample sheet, whose rows have their own options. Leave out "
            f"{OPTIONS[given[0]].flags[0]}, or make it the column {given[0]}."
        )
    config = load_config(read_changes(Path("config.yaml"), options["config"] or {}))
    sheet = located_sheet(options["path"], config.cohort.datasets)
    return sheet, with_windows(sheet, config.cohort.windows), cohort_settings(config).measurement


def chosen(options: dict[str, Any]) -> Chosen:
    """The record that a command line names."""
    path, name = options["path"], options["record"]
    if name is None and not is_sheet(path):
        source = Source(path, **{key: options[key] for key in OPTIONS if key in options})
        settings = cohort_settings(load_config(options["config"] or {})).measurement
        return Chosen(source, settings, path.name, path.stem)
    sheet, windowed, settings = opened_sheet(options)
    samples = {sample.labels["record"]: sample for sample in [*sheet.samples, *windowed.samples]}
    if name not in samples:
        problem = "is a sample sheet" if name is None else f"has no record {name}"
        raise TachogramError(
            f"{path}: {problem}. Name one with --record, such as {next(iter(samples))}."
        )
    if (sample := samples[name]).dataset:
        raise TachogramError(
            f"{path}: {name} has not been downloaded yet. Start `tachogram run` first."
        )
    return Chosen(
        sample.source, settings, name, file_stem(name), about(sample.labels), Audience.SHEET
    )


def page_path(output: Path | None, record: Chosen, kind: str) -> Path:
    """Where a page goes, which is never over one of the record's own files."""
    path, source = output or Path(f"{record.stem}.{kind}.html"), record.source
    inputs = [
        *files_of(source.path),
        *filter(None, [source.corrections, source.resp_file, source.events_file]),
    ]
    if path.suffix.lower() not in (".html", ".htm") or path.resolve() in map(Path.resolve, inputs):
        raise TachogramError(
            f"{path}: the output must end in .html, and must not be an input file."
        )
    return path
