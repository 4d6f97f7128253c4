"""Measure a batch of a cohort's records, each at most once."""

import json
import logging
from dataclasses import asdict
from pathlib import Path

from tachogram.analysis.loading import load_recording
from tachogram.analysis.record import measure_recording
from tachogram.analysis.source import Source
from tachogram.arrays import Settings
from tachogram.cohorts.keys import file_states, key_of
from tachogram.errors import TachogramError
from tachogram.io.atomic import write_text
from tachogram.io.datasets import Manifest

CACHE = Path("work/cohorts/records")
log = logging.getLogger(__name__)


def measure_batch(
    task: Settings, manifests: list[Settings], settings: Settings, code: str
) -> Settings:
    """The result or the failure of each source. What was measured before comes from the cache."""
    datasets = {fields["name"]: Manifest(**fields) for fields in manifests}
    results, fresh = [], 0
    for entry in task["sources"]:
        options = {name: value for name, value in entry.items() if name != "dataset"}
        options |= {name: Path(options[name]) for name in ("path", "corrections") if options[name]}
        if dataset := datasets.get(entry["dataset"]):
            if dataset.status != "fetched":
                results.append({"failure": f"its dataset could not be had: {dataset.reason}"})
                continue
            options["path"] = dataset.path(entry["path"])
        source = Source(**options)
        cached = CACHE / f"{key_of(asdict(source), file_states(source), settings, code)}.json"
        if cached.is_file():
            results.append(json.loads(cached.read_text(encoding="utf-8")))
            continue
        fresh += 1
        results.append(measure_source(source, settings))
        if "failure" not in results[-1]:
            write_text(cached, json.dumps(results[-1]))
    log.info("Measured %d records, and reused %d.", fresh, len(results) - fresh)
    return {"batch": {"results": results}}


def measure_source(source: Source, settings: Settings) -> Settings:
    """A record's columns and its polar sample, or why it has none."""
    try:
        result = measure_recording(load_recording(source, settings), settings)
    except TachogramError as error:
        return {"failure": str(error)}
    except Exception as error:  # Not even a fault of ours may cost the other records their results.
        return {"failure": f"{source.path}: {type(error).__name__}: {error}. Please report this."}
    sample = asdict(result.polar.sample) if result.polar else {}
    return {
        "values": result.values,
        "polar": {name: array.tolist() for name, array in sample.items()},
    }
