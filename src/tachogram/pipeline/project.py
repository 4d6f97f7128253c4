"""What the rules need while Snakemake reads them: settings, datasets and job descriptions."""

import json
import shlex
import sys
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from tachogram.bundle import PACKAGE, WORKFLOW
from tachogram.claims.ledger import read_paper
from tachogram.cohorts.run.keys import key_of
from tachogram.cohorts.run.plan import Plan
from tachogram.configuration import cohort_settings, load_config
from tachogram.datasets.catalogue import read_catalogue
from tachogram.pipeline.cohort_plan import count_unmeasured, read_plan, write_plan
from tachogram.pipeline.console import Console
from tachogram.pipeline.fingerprint import closure, fingerprint
from tachogram.pipeline.tickets import MANIFEST
from tachogram.settings.kinds import Plain
from tachogram.settings.loading import as_plain
from tachogram.studies.registry import ledger_path

MEASUREMENT = "work/measurements/{measurement}"
# Snakemake's `script` would leave the interpreter's path unquoted, and import itself in each job.
JOB = "{params.python} {log:q} <<'END_OF_CALL'\n{params.call}\nEND_OF_CALL"


@dataclass(frozen=True)
class Job:
    """A call of `module:function`, and a hash of its code. It reruns when any of these changes.

    The `untracked` arguments change no result, and so rerun nothing.
    """

    function: str
    code: str
    arguments: Plain
    untracked: Plain = field(default_factory=dict)
    draws: bool = False


@dataclass(frozen=True)
class Measurement:
    """The job that makes one folder of per-record tables, and the manifests that it reads."""

    job: Job
    manifests: list[str]


def describe(function: str, uses: Sequence[str] = (), **arguments: Any) -> Job:
    """A job. `uses` names the modules that its function finds at run time, and does not import."""
    names = [f"tachogram.{name}" for name in (function, *uses)]
    draws = "tachogram.plots.style" in closure(*(name.partition(":")[0] for name in names))
    return Job(names[0], fingerprint(*names), as_plain(arguments), draws=draws)


class Project:
    """One run of the workflow. In a conda environment of Snakemake's, `python` is that one's."""

    def __init__(self, changes: Plain, console: Console, python: str = sys.executable) -> None:
        self.config, self.console, self.python = load_config(changes), console, python
        self.cohort_settings = cohort_settings(self.config)
        self.datasets = read_catalogue()
        self.measurements: dict[str, Measurement] = {}
        # By study, the datasets that its configuration puts in the roles that its claims name.
        self.roles: dict[str, dict[str, str]] = {}

    def job(self, function: str, uses: Sequence[str] = (), **arguments: Any) -> dict[str, object]:
        """The `params` of a rule that calls `module:function`."""
        job = describe(function, uses, **arguments)
        return self.job_for(lambda _: job) | {"function": job.function}

    def job_for(self, job_of: Callable[[Any], Job]) -> dict[str, object]:
        """The `params` of a rule whose job depends on its wildcards."""

        # Snakemake does not track parameters that are made from a job's files.
        def python(wildcards: Any, output: Any) -> str:
            return shlex.join([self.python, str(WORKFLOW / "scripts" / "job.py")])

        def call(wildcards: Any, input: Any, output: Any, threads: int) -> str:
            job = job_of(wildcards)
            files = {"inputs": dict(input.items()), "outputs": dict(output.items())}
            called = {"function": job.function, "arguments": job.arguments | job.untracked}
            return json.dumps(
                called
                | files
                | {"quiet": self.console.is_active, "with_pdf": self.config.pdf_figures}
                | {"counts_file": self.console.bar.path if self.console.bar else ""}
                | {"cores": threads},
                default=str,
            )

        def tracked(wildcards: Any) -> Plain:
            job = job_of(wildcards)
            return vars(job) | {"untracked": {}, "with_pdf": job.draws and self.config.pdf_figures}

        return {"job": tracked, "python": python, "call": call}

    def plan_cohort(self, from_sheet: bool) -> Plan:
        """The batches of the user's cohort, whose datasets join the catalogue."""
        if not self.config.samples:
            return Plan("")
        if from_sheet:
            version = key_of(self.batch_job().code, self.batch_job().arguments)
            write_plan(Path(self.config.samples), self.config.cohort, self.datasets, version)
        plan = read_plan()
        if self.console.bar:
            self.console.bar.expected_records = count_unmeasured(plan)
        self.datasets |= {dataset.name: dataset for dataset in plan.datasets}
        return plan

    def batch_job(self) -> Job:
        """The measuring of one batch of a cohort."""
        function = "cohorts.run.measure:measure_batch"
        code = fingerprint(f"tachogram.{function}")
        return describe(function, settings=self.cohort_settings.measurement, code=code)

    def paper_batch_job(self, paper: str) -> Job:
        """The measuring of one batch of a cohort by a paper's own method."""
        return describe(
            "cohorts.papers.measure:measure_batch",
            [f"studies.{paper}.cohort"],
            paper=paper,
            study=getattr(self.config, paper),
            settings=self.cohort_settings.measurement,
        )

    def paper_job(self, paper: str) -> Job:
        """A paper's own tables and figures for a cohort."""
        config = self.config
        shared = {"alpha": config.alpha, "seed": config.seed, "tolerance": config.tolerance}
        function, uses = "cohorts.papers.results:write_results", [f"studies.{paper}.cohort"]
        return describe(function, uses, paper=paper, study=getattr(config, paper), **shared)

    def fetch_job(self, dataset: str) -> Job:
        """The fetching of a dataset. Neither its code nor its timeouts rerun it."""
        arguments = as_plain({"dataset": self.datasets[dataset]})
        policy = as_plain({"policy": self.config.download})
        return Job("tachogram.pipeline.fetching:fetch_dataset", "", arguments, policy)

    def measurement(self, name: str, function: str, datasets: list[str], **settings: Any) -> str:
        """Register the per-record tables that `function` makes of datasets; return their folder."""
        job = describe(
            "pipeline.measuring:measure_datasets",
            [function],
            name=name,
            measure=f"tachogram.{function}",
            settings=settings,
            require_records=self.config.require_records,
        )
        manifests = [MANIFEST.format(dataset=dataset) for dataset in datasets]
        self.measurements[name] = Measurement(job, manifests)
        return MEASUREMENT.format(measurement=name)

    def measured_folders(self) -> list[str]:
        """The folders of all registered measurements."""
        return [MEASUREMENT.format(measurement=name) for name in self.measurements]

    def published(self, study: str) -> dict[str, float]:
        """A paper's printed numbers, for its figures to draw beside ours."""
        return read_paper(ledger_path(study)).published_values()

    def makers(self, rules: Sequence[Any]) -> dict[str, list[str]]:
        """For each file that these rules make, the functions behind it, from the records on."""
        made = {
            MEASUREMENT.format(measurement=name): [one.job.arguments["measure"]]
            for name, one in self.measurements.items()
        }
        for rule in rules:
            if function := rule.params.get("function"):
                before = [name for path in rule.input for name in made.get(str(path), [])]
                functions = list(dict.fromkeys([function, *before]))
                made |= {str(path): functions for path in rule.output}
        return {path: names for path, names in made.items() if path.startswith("results/")}

    def code_hash(self, makers: dict[str, list[str]]) -> str:
        """A hash of all the code and the libraries behind these results."""
        return fingerprint(*sorted({name for names in makers.values() for name in names}))

    def page_parts(self) -> list[str]:
        """The templates and captions of the pages, so that those follow them."""
        folders = (PACKAGE / "pages" / "templates", WORKFLOW / "captions")
        return sorted(str(path) for folder in folders for path in folder.rglob("*.*"))
