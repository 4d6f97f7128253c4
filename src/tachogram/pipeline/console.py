"""What a run shows: progress, warnings and its closing lines. Snakemake's log keeps the rest."""

import logging
import re
import sys
from pathlib import Path

from tachogram.pipeline.run_bar import RunBar
from tachogram.pipeline.sheet_argument import SHEET_SUFFIXES

ROUTINE_EVENTS = {
    *("workflow_started", "job_info", "job_started", "job_finished", "group_info", "shellcmd"),
    *("resources_info", "run_info"),
}
ROUTINE_TEXTS = (
    *(
        "host:",
        "Assuming unrestricted",
        "Building DAG",
        "Using shell",
        "Provided ",
        "Rules claiming",
    ),
    *(
        "Conda environments: ignored",
        "Select jobs",
        "Complete log",
        "Elapsed time",
        "Removing output",
    ),
    *(
        "Shutting down",
        "Exiting because",
        "Will exit after",
        "Waiting for running",
        "Trying to restart",
    ),
    *("Job ", "SLURM run ID", "Submitting job"),
)
# Snakemake's own words on a failed job, whose message the closing lines give.
FAILURE_TEXTS = ("CalledProcessError", "At least one job did not complete")
UNKNOWN_TARGET = re.compile(r"MissingRuleException.*No rule to produce (.+?) \(if you", re.DOTALL)
STEPS = 5  # lines of progress in place of the bar, where the output is not a terminal


class Console(logging.Filter):
    """A filter for Snakemake's terminal, which shows progress in place of routine messages."""

    def __init__(self) -> None:
        super().__init__()
        self.failed_rules: list[str] = []
        self.is_active = self.was_interrupted = False
        self.bar: RunBar | None = None
        self.report: Path | None = None
        self._step = 0

    def attach(self, logger: logging.Logger) -> None:
        """Filter the default terminal. A logger plugin that the user chose is left alone."""
        for handler in logger.handlers:
            if handler.name == "DefaultStreamHandler":
                handler.filters.insert(0, self)
                self.is_active = True
        if self.is_active and sys.stderr.isatty():
            self.bar = RunBar()

    def close(self) -> None:
        """Erase the progress bar, before the closing lines are printed."""
        if self.bar:
            self.bar.close()

    def filter(self, record: logging.LogRecord) -> bool:
        """Whether a message is shown."""
        event, text = str(getattr(record, "event", "")), str(record.msg)
        if event == "progress":
            self._progress(getattr(record, "done", 0), getattr(record, "total", 1))
        elif event == "run_info" and self.bar:
            self.bar.count_jobs(0, getattr(record, "stats", {}).get("total", 0))
        elif text.startswith("Terminating processes on user request"):
            self.was_interrupted = True
        elif event == "job_error":
            self.failed_rules.append(getattr(record, "rule_name", "a job"))
        else:
            routine = event in ROUTINE_EVENTS or text.startswith(ROUTINE_TEXTS)
            if text.startswith("Job ") and record.levelno > logging.INFO:
                routine = False
            if not (routine or any(words in text for words in FAILURE_TEXTS)):
                if self.bar:
                    self.bar.clear()
                record.msg = self._reworded(text)
                return True
        return False

    def _reworded(self, text: str) -> str:
        """Snakemake prints these two messages without calling `onsuccess` or `onerror`."""
        if unknown := UNKNOWN_TARGET.search(text):
            return (
                f"Error: {unknown[1]} is neither a sample sheet ({', '.join(SHEET_SUFFIXES)}) nor "
                "a target. Check its spelling. `tachogram run --help` lists the targets."
            )
        if text.startswith("Nothing to be done") and self.report and self.report.is_file():
            return f"Nothing to be done: the requested results are up to date. See {self.report}."
        return text

    def _progress(self, done: int, total: int) -> None:
        if self.bar:
            self.bar.count_jobs(done, total)
        elif (step := STEPS * done // total) > self._step:
            self._step = step
            print(f"{done} of {total} jobs done", file=sys.stderr, flush=True)
