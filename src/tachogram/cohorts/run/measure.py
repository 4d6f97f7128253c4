"""Measure a batch of a cohort's records, each at most once."""

import json
import logging
from collections.abc import Callable, Iterator
from dataclasses import asdict, replace
from pathlib import Path

import msgspec
from msgspec import structs

from tachogram.advice import Audience
from tachogram.analysis.beats import Beats
from tachogram.analysis.load import in_window_of, read, whole_beats
from tachogram.analysis.measure.by_window import measure_epochs
from tachogram.analysis.measure.hours import hourly_indices
from tachogram.analysis.measure.record import measure_beats
from tachogram.analysis.options import Source
from tachogram.analysis.phases import MarkerError
from tachogram.arrays import Outputs
from tachogram.atomic import json_text, write_text
from tachogram.cohorts.run.keys import file_states, key_of
from tachogram.cohorts.run.plan import Batch, Outcome, Task
from tachogram.datasets.manifest import Manifest
from tachogram.errors import OUT_OF_MEMORY, TachogramError, prefix_errors_with_path
from tachogram.pages.record.page import record_body
from tachogram.progress import counted
from tachogram.settings.analysis import AnalysisSettings

CACHE = Path("work/cohorts/records")
log = logging.getLogger(__name__)


def measure_batch(
    task: Task, manifests: list[Manifest], settings: AnalysisSettings, code: str
) -> Outputs:
    """The outcome of each source. What was measured before comes from the cache."""
    outcomes, fresh, load = [], 0, _last_kept(settings)
    sources = counted(located(task, manifests), len(task.sources), "records", "This batch")
    for source, problem in sources:
        if problem:
            outcomes.append(Outcome(failure=problem))
            continue
        cached = CACHE / f"{key_of(source, file_states(source), settings, code)}.json"
        known = (
            msgspec.convert(json.loads(cached.read_bytes()), Outcome) if cached.is_file() else None
        )
        if known and (known.page or not task.with_pages):
            outcomes.append(structs.replace(known, page=known.page if task.with_pages else ""))
            continue
        fresh += 1
        outcomes.append(measure_source(source, settings, load, task.with_pages))
        if not outcomes[-1].failure:
            write_text(cached, json_text(outcomes[-1]))
    reused = len(outcomes) - fresh
    log.info("Measured %d records, and reused %d.", fresh, reused, extra={"is_progress": True})
    return {"batch": json_text(Batch(outcomes))}


def located(task: Task, manifests: list[Manifest]) -> Iterator[tuple[Source, str]]:
    """Each source with the path that it has here, and why its dataset is missing, if it is."""
    datasets = {manifest.name: manifest for manifest in manifests}
    for source, name in zip(task.sources, task.datasets, strict=True):
        if not (dataset := datasets.get(name)):
            yield source, ""
        elif dataset.status != "fetched":
            yield source, f"its dataset could not be downloaded: {dataset.reason}"
        else:
            yield replace(source, path=dataset.path(source.path.as_posix())), ""


def failure_text(source: Source, error: Exception) -> str:
    """Why a record has no result. Not even a fault of ours may cost the other records theirs."""
    if isinstance(error, TachogramError):
        return error.text(Audience.SHEET)
    if isinstance(error, MemoryError):
        return f"{source.path}: {OUT_OF_MEMORY}"
    return f"{source.path}: {type(error).__name__}: {error}. Please report this."


def _last_kept(settings: AnalysisSettings) -> Callable[[Source], Beats]:
    """A loader that keeps one whole recording, and lets go of it before it reads the next."""
    kept: dict[Source, Beats] = {}

    def load(source: Source) -> Beats:
        if source not in kept:
            kept.clear()
            kept[source] = whole_beats(read(source, settings), settings)
        return kept[source]

    return load


def measure_source(
    source: Source,
    settings: AnalysisSettings,
    load: Callable[[Source], Beats] | None = None,
    with_page: bool = False,
) -> Outcome:
    """A record's results, or why it has none. `load` may keep whole recordings for reuse."""
    try:
        whole = (load or _last_kept(settings))(source.whole())
        beats = in_window_of(source, whole)
        with prefix_errors_with_path(source.path):
            result = measure_beats(beats, settings)
            parts = (
                measure_epochs(beats, source.epoch_s, source.step_s, settings)
                if source.epoch_s
                else []
            )
        epochs = [part.row(Audience.SHEET) for part in parts]
        page = (
            record_body(beats, result, settings, Audience.SHEET, whole, parts) if with_page else ""
        )
    except Exception as error:
        causes = [error.cause] if isinstance(error, MarkerError) and error.cause else []
        return Outcome(notices=causes, failure=failure_text(source, error))
    sample = asdict(result.polar.sample) if result.polar else {}
    names = dict.fromkeys(name for row in epochs for name in row)
    return Outcome(
        result.row(Audience.SHEET),
        list(result.notices),
        {name: array.tolist() for name, array in sample.items()},
        {name: [row.get(name) for row in epochs] for name in names},
        # An hour in UTC is not the hour of the wearer's day.
        {} if beats.clock.is_utc else hourly_indices(beats, settings.segment_s),
        page,
        epoch_s=source.epoch_s,
    )
