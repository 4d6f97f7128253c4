"""The workflow as a whole: the default study, and large cohorts."""

import json
import shutil
import sys
import tempfile
from collections.abc import Iterator
from itertools import cycle, islice
from pathlib import Path

from intervals import rdann
from timing import Line, as_long, mirror, run_for_memory, run_process, timed

from tachogram.pipeline.cohort_plan import PLAN

RUN = ["tachogram", "run", "--cores", "2"]
ANNOTATIONS = ("nsr2db/*/*.ecg", "chf2db/*/*.ecg", "nsrdb/*/*.atr", "cudb/*/*.atr", "edb/*/*.atr")
TRIAL = Path(__file__).parents[1] / "examples/trial.csv"
SUMMARY_JOB = """
from pathlib import Path
from tachogram.configuration import cohort_settings, load_config
from tachogram.pipeline import cohort_plan
from tachogram.cohorts.results import write_results
plan = cohort_plan.read_plan()
batches = [Path(cohort_plan.BATCH.format(batch=name)) for name in plan.order]
write_results(plan, batches, [], cohort_settings(load_config({})))
"""


def study() -> Iterator[Line]:
    """The default study from cached files, against wfdb reading five databases' annotations."""
    paths = [path for pattern in ANNOTATIONS for path in mirror().glob(pattern)]

    def theirs() -> float:
        return timed(lambda: [len(rdann(path).sample) for path in paths], 1)[0]

    def ours() -> float:
        for made in ("work", "results", ".snakemake"):
            shutil.rmtree(folder / made)
        return run_process(RUN, folder)

    with tempfile.TemporaryDirectory() as name:
        run_process(RUN, folder := Path(name))
        yield as_long("The whole study on two cores", ours, theirs, 0.75, 3)


def trial() -> Iterator[Line]:
    """The example trial in an empty folder, against a dry run of it in another."""

    def seconds(*options: str) -> float:
        with tempfile.TemporaryDirectory() as name:
            return run_process([*RUN, TRIAL, *options], Path(name))

    work = "The example trial to its report, and its dry run"
    yield as_long(work, seconds, lambda: seconds("--dry-run"), 2, 9)


def _cohort(folder: Path, size: int) -> tuple[float, float, float]:
    """Seconds, peak MB and MB written for real 24 h records, linked under as many names."""
    rows = ["record,path,group"]
    for number, path in enumerate(islice(cycle(sorted(mirror().glob("*2db/*/*.ecg"))), size)):
        for suffix in (".ecg", ".hea"):
            (folder / f"r{number}{suffix}").symlink_to(path.with_suffix(suffix))
        rows.append(f"r{number},r{number}.ecg,{path.stem[:3]}")
    (folder / "samples.csv").write_text("\n".join(rows))
    seconds, peak_mb = run_for_memory([*RUN, "--config", "samples=samples.csv"], folder)
    if len((folder / "results/cohorts/indices.csv").read_text().splitlines()) != size + 1:
        raise SystemExit("Some records were not measured.")
    written = sum(path.stat().st_size for path in folder.glob("*/**/*") if path.is_file())
    return seconds, peak_mb, written / 2**20


def scale() -> Iterator[Line]:
    """2,000 records against 200."""
    with tempfile.TemporaryDirectory() as small, tempfile.TemporaryDirectory() as large:
        small_s, _, _ = _cohort(Path(small), 200)
        large_s, peak_mb, written_mb = _cohort(Path(large), 2000)
    ratio = large_s / small_s
    yield Line(
        "2,000 records of 24 h against 200",
        f"{large_s:.0f} s",
        f"{small_s:.0f} s",
        f"{ratio:.1f} times as long",
        "11",
        ratio <= 11,
    )
    yield Line(
        "Memory: the largest job of those",
        f"wrote {written_mb:.0f} MB",
        "",
        f"{peak_mb:.0f} MB",
        "1000",
        peak_mb < 1000,
    )


def summary() -> Iterator[Line]:
    """The one job that sees the whole cohort, on 100,000 rows made from 200 measured ones."""
    size = 100_000
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        _cohort(folder, 200)
        plan = json.loads((folder / PLAN).read_text())
        copies = size // len(plan["labels"])
        labels = [
            row | dict.fromkeys(("record", "subject"), f"{row['record']}_{copy}")
            for copy in range(copies)
            for row in plan["labels"]
        ]
        plan |= {"labels": labels, "covariates": [{}] * size, "order": plan["order"] * copies}
        (folder / PLAN).write_text(json.dumps(plan))
        seconds, peak_mb = run_for_memory([sys.executable, "-c", SUMMARY_JOB], folder)
    yield Line(
        "Statistics and report of 100,000 rows",
        f"{seconds:.0f} s",
        "",
        f"{peak_mb:.0f} MB",
        "the rule's 4000",
        peak_mb < 4000,
    )
