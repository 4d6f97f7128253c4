"""Measure a batch of a cohort's records, each at most once."""

import json
import logging
from collections.abc import Iterator
from dataclasses import asdict, replace
from pathlib import Path

from tachogram.analysis.loading import load_recording
from tachogram.analysis.measure import measure_recording
from tachogram.analysis.options import Source
from tachogram.arrays import Outputs
from tachogram.atomic import json_text, write_text
from tachogram.cohorts.keys import file_states, key_of
from tachogram.cohorts.plan import Batch, Outcome, Task
from tachogram.datasets.manifest import Manifest
from tachogram.errors import OUT_OF_MEMORY, TachogramError
from tachogram.settings.analysis import AnalysisSettings

CACHE = Path("work/cohorts/records")
log = logging.getLogger(__name__)


def measure_batch(
    task: Task, manifests: list[Manifest], settings: AnalysisSettings, code: str
) -> Outputs:
    """The outcome of each source. What was measured before comes from the cache."""
    outcomes, fresh = [], 0
    for source, problem in located(task, manifests):
        if problem:
            outcomes.append(Outcome(failure=problem))
            continue
        cached = CACHE / f"{key_of(source, file_states(source), settings, code)}.json"
        if cached.is_file():
            outcomes.append(Outcome(**json.loads(cached.read_bytes())))
            continue
        fresh += 1
        outcomes.append(measure_source(source, settings))
        if not outcomes[-1].failure:
            write_text(cached, json_text(outcomes[-1]))
    log.info("Measured %d records, and reused %d.", fresh, len(outcomes) - fresh)
    return {"batch": json_text(Batch(outcomes))}


def located(task: Task, manifests: list[Manifest]) -> Iterator[tuple[Source, str]]:
    """Each source with the path that it has here, and why its dataset is missing, if it is."""
    datasets = {manifest.name: manifest for manifest in manifests}
    for source, name in zip(task.sources, task.datasets, strict=True):
        if not (dataset := datasets.get(name)):
            yield source, ""
        elif dataset.status != "fetched":
            yield source, f"its dataset could not be had: {dataset.reason}"
        else:
            yield replace(source, path=dataset.path(source.path.as_posix())), ""


def failure_text(source: Source, error: Exception) -> str:
    """Why a record has no result. Not even a fault of ours may cost the other records theirs."""
    if isinstance(error, TachogramError):
        return str(error)
    if isinstance(error, MemoryError):
        return f"{source.path}: {OUT_OF_MEMORY}"
    return f"{source.path}: {type(error).__name__}: {error}. Please report this."


def measure_source(source: Source, settings: AnalysisSettings) -> Outcome:
    """A record's columns and its polar sample, or why it has none."""
    try:
        result = measure_recording(load_recording(source, settings), settings)
    except Exception as error:
        return Outcome(failure=failure_text(source, error))
    sample = asdict(result.polar.sample) if result.polar else {}
    return Outcome(result.values, {name: array.tolist() for name, array in sample.items()})
