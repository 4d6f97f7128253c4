"""What a run shows: progress, warnings and its closing lines. Snakemake's log keeps the rest."""

import logging
import sys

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
STEPS = 5  # lines of progress where the output is no terminal


class Console(logging.Filter):
    """A filter for Snakemake's terminal, which turns its count of jobs into a line of progress."""

    def __init__(self) -> None:
        super().__init__()
        self.failed_rules: list[str] = []
        self.is_active = False
        self._step = 0

    def attach(self, logger: logging.Logger) -> None:
        """Filter the default terminal. A logger plugin that the user chose is left alone."""
        for handler in logger.handlers:
            if handler.name == "DefaultStreamHandler":
                handler.filters.insert(0, self)
                self.is_active = True

    def filter(self, record: logging.LogRecord) -> bool:
        """Whether a message is shown."""
        event, text = str(getattr(record, "event", "")), str(record.msg)
        if event == "progress":
            self._progress(getattr(record, "done", 0), getattr(record, "total", 1))
        elif event == "job_error":
            self.failed_rules.append(getattr(record, "rule_name", "a job"))
        else:
            routine = event in ROUTINE_EVENTS or text.startswith(ROUTINE_TEXTS)
            if text.startswith("Job ") and record.levelno > logging.INFO:
                routine = False
            return not (routine or any(words in text for words in FAILURE_TEXTS))
        return False

    def _progress(self, done: int, total: int) -> None:
        line = f"{done} of {total} jobs done"
        if sys.stderr.isatty():
            # The cursor goes back to the start, so that any other message takes the line over.
            print(f"\x1b[K{line}", end="\n" if done == total else "\r", file=sys.stderr, flush=True)
        elif (step := STEPS * done // total) > self._step:
            self._step = step
            print(line, file=sys.stderr, flush=True)
