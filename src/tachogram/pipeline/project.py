"""What the rules need while Snakemake reads them: settings, datasets and job descriptions."""

from dataclasses import asdict
from pathlib import Path
from typing import Any

from tachogram.arrays import Settings
from tachogram.cohorts.keys import key_of
from tachogram.io.datasets import Dataset
from tachogram.pipeline.bundle import PACKAGE, SHOWN_PACKAGES, WORKFLOW
from tachogram.pipeline.catalogue import read_catalogue
from tachogram.pipeline.cohort_plan import read_plan, write_plan
from tachogram.pipeline.config import load_config
from tachogram.pipeline.fingerprint import fingerprint
from tachogram.pipeline.settings import analysis_settings
from tachogram.pipeline.tickets import MANIFEST
from tachogram.report.claims import read_paper

MEASUREMENT = "work/measurements/{measurement}"


class Project:
    """One run of the workflow."""

    def __init__(self, changes: Settings) -> None:
        self.config = load_config(changes)
        self.datasets = read_catalogue()
        self.measurements: dict[str, Settings] = {}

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
