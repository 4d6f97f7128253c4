"""Measure a batch of a cohort's records, each at most once."""

import json
import logging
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
from tachogram.errors import TachogramError
from tachogram.settings.analysis import AnalysisSettings

CACHE = Path("work/cohorts/records")
log = logging.getLogger(__name__)


def measure_batch(
    task: Task, manifests: list[Manifest], settings: AnalysisSettings, code: str
) -> Outputs:
    """The outcome of each source. What was measured before comes from the cache."""
    datasets = {manifest.name: manifest for manifest in manifests}
    outcomes, fresh = [], 0
    for source, name in zip(task.sources, task.datasets, strict=True):
        if dataset := datasets.get(name):
            if dataset.status != "fetched":
                outcomes.append(Outcome(failure=f"its dataset could not be had: {dataset.reason}"))
                continue
            source = replace(source, path=dataset.path(source.path.as_posix()))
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


def measure_source(source: Source, settings: AnalysisSettings) -> Outcome:
    """A record's columns and its polar sample, or why it has none."""
    try:
        result = measure_recording(load_recording(source, settings), settings)
    except TachogramError as error:
        return Outcome(failure=str(error))
    except Exception as error:  # Not even a fault of ours may cost the other records their results.
        return Outcome(
            failure=f"{source.path}: {type(error).__name__}: {error}. Please report this."
        )
    sample = asdict(result.polar.sample) if result.polar else {}
    return Outcome(result.values, {name: array.tolist() for name, array in sample.items()})
