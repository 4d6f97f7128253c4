"""Split a sample sheet into batches, and leave a task file for each.

A batch is named after its records, their files and the settings, so one that exists is up to date.
Only the main process reads the sheet: a cluster job finds its task on disk.
"""

import json
import re
from collections.abc import Iterator
from dataclasses import asdict
from pathlib import Path, PurePosixPath

from tachogram.arrays import Settings
from tachogram.cohorts.keys import file_states, key_of
from tachogram.cohorts.sheet import Sample, read_sheet
from tachogram.io.atomic import write_text
from tachogram.io.datasets import Dataset

PLAN = "work/cohorts/plan.json"
TASK = "work/cohorts/tasks/{batch}.json"
BATCH = "work/cohorts/batches/{batch}.json"
BATCH_BYTES = 200 * 2**20  # Long ECGs make short batches.
PREFIX = "cohort_"


def write_plan(config: Settings, catalogue: dict[str, Dataset], version: str) -> None:
    """Check the sheet, and write the plan and its tasks where they have changed."""
    known = _known_datasets(config["cohort"]["datasets"], catalogue)
    sheet = read_sheet(Path(config["samples"]), known)
    order, batches = [], {}
    for members in _batches(sheet.samples, config["cohort"]["batch_records"]):
        sources = [
            asdict(s.source) | {"dataset": s.dataset and PREFIX + s.dataset} for s, _ in members
        ]
        batch = key_of(sources, [states for _, states in members], version)
        _write_if_changed(Path(TASK.format(batch=batch)), {"sources": sources})
        batches[batch] = sorted({source["dataset"] for source in sources} - {""})
        order.append(batch)
    wanted: dict[str, set[str]] = {}
    for sample in filter(lambda sample: sample.dataset, sheet.samples):
        wanted.setdefault(sample.dataset, set()).add(_pattern(sample.source.path))
    datasets = [
        known[name] | {"name": PREFIX + name, "pattern": "|".join(sorted(patterns))}
        for name, patterns in wanted.items()
    ]
    plan = {
        "sheet": Path(config["samples"]).name,
        "order": order,
        "batches": batches,
        "datasets": datasets,
        "labels": [sample.labels for sample in sheet.samples],
        "covariates": [sample.covariates for sample in sheet.samples],
        "visits": sheet.visits,
        "notes": sheet.notes,
    }
    _write_if_changed(Path(PLAN), plan)


def read_plan() -> Settings:
    """The plan that the main process left."""
    return json.loads(Path(PLAN).read_text(encoding="utf-8"))


def _known_datasets(added: Settings, catalogue: dict[str, Dataset]) -> dict[str, Settings]:
    physionet = catalogue["nsr2db"].sources
    folders = {d.folder.partition("/")[0]: d.folder for d in catalogue.values() if not d.pinned}
    folders |= {name: f"{name}/{entry['version']}" for name, entry in added.items()}
    return {
        name: {"folder": folder, "sources": added.get(name, {}).get("sources", physionet)}
        for name, folder in folders.items()
    }


def _pattern(path: Path) -> str:
    """A file, its header, and for a header the signal files and segments of the same name."""
    name = PurePosixPath(path.as_posix())
    stem = re.escape(str(name).removesuffix(name.suffix))
    others = r"(_\w+)?\.(hea|dat|mat)" if name.suffix == ".hea" else r"\.hea"
    return f"{re.escape(str(name))}|{stem}{others}"


def _batches(samples: list[Sample], most: int) -> Iterator[list[tuple[Sample, object]]]:
    members: list[tuple[Sample, object]] = []
    size = 0
    for sample in samples:
        states = [] if sample.dataset else file_states(sample.source)
        members.append((sample, states))
        size += sum(state[0] for state in states)
        if len(members) == most or size > BATCH_BYTES:
            yield members
            members, size = [], 0
    if members:
        yield members


def _write_if_changed(path: Path, content: Settings) -> None:
    text = json.dumps(content, default=str)
    if not path.is_file() or path.read_text(encoding="utf-8") != text:
        write_text(path, text)
