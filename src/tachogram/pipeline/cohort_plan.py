"""Split a sample sheet into batches, and leave a task file for each.

A batch is named after its records, their files and the settings, so one that exists is up to date.
Only the main process reads the sheet: a cluster job finds its task on disk.
"""

import re
from collections.abc import Iterator
from itertools import groupby
from pathlib import Path, PurePosixPath

from msgspec.structs import replace

from tachogram.analysis.options import Source
from tachogram.atomic import json_text, write_text
from tachogram.cohorts.papers.roles import cast
from tachogram.cohorts.run.keys import file_states, key_of, states_of
from tachogram.cohorts.run.plan import PaperPlan, Plan, Task
from tachogram.cohorts.sheet.samples import Sample, read_sheet
from tachogram.cohorts.sheet.windows import with_windows
from tachogram.datasets.catalogue import Dataset, sheet_datasets
from tachogram.formats.companions import with_ending
from tachogram.pipeline.files import load
from tachogram.settings.run import CohortSection

PLAN = "work/cohorts/plan.json"
TASK = "work/cohorts/tasks/{batch}.json"
BATCH = "work/cohorts/batches/{batch}.json"
PAPER_BATCH = "work/cohorts/papers/{paper}/{batch}"
PAPER_SUMMARY = "work/cohorts/papers/{paper}.txt"
BATCH_BYTES = 200 * 2**20  # Long ECGs make short batches.
FEWEST_TO_HALVE = 20
PREFIX = "cohort_"


def write_plan(
    path: Path, cohort: CohortSection, catalogue: dict[str, Dataset], version: str
) -> None:
    """Check the sheet, and write the plan and its tasks where they have changed."""
    known = sheet_datasets(cohort.datasets, catalogue)
    sheet = with_windows(read_sheet(path, known), cohort.windows)
    batches: dict[str, list[str]] = {}

    def write_tasks(samples: list[Sample], example: str | None = None) -> list[str]:
        order = []
        most = cohort.batch_records
        if FEWEST_TO_HALVE <= len(samples) <= most:  # One batch would leave a second core idle.
            most = -(-len(samples) // 2)
        for members in _batches(samples, most):
            datasets = [sample.dataset and PREFIX + sample.dataset for sample, _ in members]
            records = [sample.labels["record"] for sample, _ in members if example]
            shown = example if example and example in records else ""
            with_pages = example is None and len(sheet.samples) <= cohort.most_pages
            task = Task([one.source for one, _ in members], datasets, records, shown, with_pages)
            order.append(key_of(task, [states for _, states in members], version))
            _write_if_changed(Path(TASK.format(batch=order[-1])), task)
            batches[order[-1]] = sorted(set(datasets) - {""})
        return order

    # The windows of one file go into one batch, where its beats are detected once.
    first_of: dict[Source, int] = {}
    firsts = [first_of.setdefault(s.source.whole(), i) for i, s in enumerate(sheet.samples)]
    rows = sorted(range(len(firsts)), key=firsts.__getitem__)
    order, papers = write_tasks([sheet.samples[row] for row in rows]), {}
    for paper, roles in cohort.papers.items():
        names, members = cast(paper, roles or {}, sheet.samples)
        playing = {member["record"] for member in members}
        samples = [sample for sample in sheet.samples if sample.labels["record"] in playing]
        example = members[0]["record"]
        papers[paper] = PaperPlan(write_tasks(samples, example), names, members)

    wanted: dict[str, set[Path]] = {}
    for sample in filter(lambda sample: sample.dataset, sheet.samples):
        wanted.setdefault(sample.dataset, set()).add(sample.source.path)
        if sample.source.events and not sample.source.events_file:
            wanted[sample.dataset].add(_events_in_dataset(sample.source.path, sample.source.events))
    plan = Plan(
        path.name,
        order,
        batches,
        [
            _narrowed(replace(known[name], name=PREFIX + name), paths)
            for name, paths in wanted.items()
        ],
        [sample.labels for sample in sheet.samples],
        [sample.covariates for sample in sheet.samples],
        sheet.visits,
        sheet.notices,
        papers,
        rows if rows != sorted(rows) else [],
        str(path),
    )
    _write_if_changed(Path(PLAN), plan)


def read_plan() -> Plan:
    """The plan that the main process left."""
    return load(PLAN, Plan)


def count_unmeasured(plan: Plan) -> int:
    """The number of records in the batches that have yet to run."""
    waiting = {batch for batch in plan.order if not Path(BATCH.format(batch=batch)).exists()}
    return sum(len(load(TASK.format(batch=batch), Task).sources) for batch in waiting)


def _events_in_dataset(path: Path, events: str) -> Path:
    is_whole_name = Path(events).suffix and events[0] not in "_-"
    return path.parent / events if is_whole_name else with_ending(path, events)


def _narrowed(dataset: Dataset, paths: set[Path]) -> Dataset:
    """Only these files and their headers. Fetching then follows what the headers name."""
    names = sorted(PurePosixPath(path.as_posix()) for path in paths)
    own = "|".join(re.escape(str(name)) for name in names)
    headers = "|".join(re.escape(str(name).removesuffix(name.suffix) + ".hea") for name in names)
    return replace(dataset, pattern=dataset.pattern or f"{own}|{headers}", records=own)


def _batches(samples: list[Sample], most: int) -> Iterator[list[tuple[Sample, object]]]:
    members: list[tuple[Sample, object]] = []
    size = 0
    for _, same in groupby(samples, lambda sample: sample.source.whole()):
        windows = list(same)
        source = windows[0].source
        states = (
            states_of([source.corrections, source.events_file])
            if windows[0].dataset
            else file_states(source)
        )
        members += [(sample, states) for sample in windows]
        size += sum(state[0] for state in states)
        if len(members) >= most or size > BATCH_BYTES:
            yield members
            members, size = [], 0
    if members:
        yield members


def _write_if_changed(path: Path, content: Plan | Task) -> None:
    text = json_text(content)
    if not path.is_file() or path.read_text(encoding="utf-8") != text:
        write_text(path, text)
