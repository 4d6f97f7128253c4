"""What the rules need while Snakemake reads them: settings, datasets and job descriptions."""

import json
import time
import uuid
from dataclasses import asdict
from pathlib import Path
from typing import Any

from tachogram.arrays import Settings
from tachogram.cohorts.keys import key_of
from tachogram.io.atomic import write_text
from tachogram.io.datasets import Dataset, Manifest
from tachogram.io.download import Policy
from tachogram.io.fetch import is_stale, mirror_in_use
from tachogram.pipeline.bundle import PACKAGE, SHOWN_PACKAGES, WORKFLOW
from tachogram.pipeline.cohort_plan import PREFIX, read_plan, write_plan
from tachogram.pipeline.config import load_config, read_yaml
from tachogram.pipeline.fingerprint import fingerprint
from tachogram.pipeline.settings import analysis_settings
from tachogram.report.claims import read_paper
from tachogram.report.notices import notices

MANIFEST = "work/manifests/{dataset}.json"
MEASUREMENT = "work/measurements/{measurement}"
TICKETS = Path("work/tickets")


def read_catalogue() -> dict[str, Dataset]:
    """The datasets of workflow/datasets.yaml, by name."""
    entries = read_yaml(WORKFLOW / "datasets.yaml")["datasets"]
    return {name: Dataset(name=name, **entry) for name, entry in entries.items()}


class Project:
    """One run of the workflow."""

    def __init__(self, changes: Settings) -> None:
        self.config = load_config(changes)
        self.mirror = mirror_in_use()
        self.datasets = read_catalogue()
        self.measurements: dict[str, Settings] = {}
        self.started_s = time.time()

    def plan_cohort(self, from_sheet: bool) -> Settings:
        """The batches of the user's cohort, whose datasets join the catalogue."""
        if not self.config["samples"]:
            return {"order": [], "batches": {}}
        if from_sheet:
            write_plan(self.config, self.datasets, key_of(self.batch_job()))
        plan = read_plan()
        self.datasets |= {entry["name"]: Dataset(**entry) for entry in plan["datasets"]}
        return plan

    def batch_job(self) -> Settings:
        """Describe the measuring of one batch of a cohort."""
        function = "cohorts.measure:measure_batch"
        code = fingerprint(f"tachogram.{function}")
        return self.job(function, settings=analysis_settings(self.config), code=code)

    def job(self, function: str, **arguments: Any) -> Settings:
        """Describe a call of `module:function`. A job reruns when its description changes."""
        function = f"tachogram.{function}"
        named = [arguments["measure"]] if "measure" in arguments else []
        return {"function": function, "code": fingerprint(function, *named), "arguments": arguments}

    def fetch_job(self, dataset: str) -> Settings:
        """Describe the fetching of a dataset. Timeouts change no result, so they rerun nothing."""
        return {
            "function": "tachogram.pipeline.fetching:fetch_dataset",
            "arguments": {"entry": asdict(self.datasets[dataset])},
        }

    def measurement(self, name: str, function: str, datasets: list[str], **settings: Any) -> str:
        """Register the per-record tables that `function` makes of datasets; return their folder."""
        job = self.job(
            "pipeline.measuring:measure_datasets",
            name=name,
            measure=f"tachogram.{function}",
            settings=settings,
            require_records=self.config["require_records"],
        )
        manifests = [MANIFEST.format(dataset=dataset) for dataset in datasets]
        self.measurements[name] = {"job": job, "manifests": manifests}
        return MEASUREMENT.format(measurement=name)

    def measured_folders(self) -> list[str]:
        """The folders of all registered measurements."""
        return [MEASUREMENT.format(measurement=name) for name in self.measurements]

    def published(self, study: str) -> dict[str, float]:
        """A paper's printed numbers, for its figures to draw beside ours."""
        return read_paper(WORKFLOW / "claims" / f"{study}.yaml").published_values()

    def shown_sources(self) -> list[Path]:
        """The templates, captions and code that the report shows, so that it follows them."""
        folders = [PACKAGE / name for name in ("report/templates", "studies", *SHOWN_PACKAGES)]
        files = (
            path for folder in (*folders, WORKFLOW / "captions") for path in folder.rglob("*.*")
        )
        return sorted(path for path in files if path.suffix != ".pyc")

    def ticket(self, name: str = "checkout") -> str:
        """The file that a job with no other input depends on."""
        return str(TICKETS.absolute() / name)

    def issue_tickets(self) -> None:
        """Write the tickets that are missing, and renew those of datasets worth fetching again.

        Tickets are never committed. In a fresh clone they are newer than the committed results,
        which makes Snakemake compute those again.
        """
        for name in ["checkout", *self.datasets]:
            ticket = Path(self.ticket(name))
            # A cohort's run leaves the papers' sources alone.
            in_use = name in self.datasets and name.startswith(PREFIX) == bool(
                self.config["samples"]
            )
            if not ticket.exists() or (in_use and self._needs_fetching(name)):
                write_text(ticket, uuid.uuid4().hex)

    def _needs_fetching(self, dataset: str) -> bool:
        path, policy = Path(MANIFEST.format(dataset=dataset)), Policy(**self.config["download"])
        return not path.is_file() or is_stale(
            Manifest.read(path), self.datasets[dataset], self.mirror, policy
        )

    def closing_lines(self) -> str:
        """What ends a run that judged no claims."""
        states: dict[str, Settings] = {}
        for folder in self.measured_folders():
            if (path := Path(folder) / "measurement.json").is_file():
                states |= json.loads(path.read_text(encoding="utf-8"))["datasets"]
        return "\n".join([*notices(states), "The tables and figures are in results/."])

    def errors(self) -> str:
        """The messages of this run's failed jobs, which Snakemake's own report scrolls away."""
        messages = []
        for log in sorted(Path("work/logs").rglob("*.log")):
            if log.stat().st_mtime >= self.started_s - 1:
                _, found, message = log.read_text(encoding="utf-8").partition("Error: ")
                messages += [f"Error: {message.strip()}"] if found else []
        return "\n".join(dict.fromkeys(messages))
