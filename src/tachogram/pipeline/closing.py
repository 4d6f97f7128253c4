"""The last lines of a run, which Snakemake's own messages would otherwise bury."""

import json
import time
from pathlib import Path

from tachogram.arrays import Settings
from tachogram.report.notices import notices

STARTED_S = time.time()


def _is_new(path: Path) -> bool:
    return path.is_file() and path.stat().st_mtime >= STARTED_S - 1


def after_success(summary: str, measured_folders: list[str]) -> str:
    """The summary if this run wrote it, and otherwise what must be said of the records."""
    if _is_new(Path(summary)):
        return "\n" + Path(summary).read_text(encoding="utf-8")
    states: dict[str, Settings] = {}
    for folder in measured_folders:
        if (path := Path(folder) / "measurement.json").is_file():
            states |= json.loads(path.read_text(encoding="utf-8"))["datasets"]
    return "\n".join([*notices(states), "The tables and figures are in results/."])


def after_failure() -> str:
    """The messages of this run's failed jobs."""
    logs = filter(_is_new, sorted(Path("work/logs").rglob("*.log")))
    messages = [log.read_text(encoding="utf-8").partition("Error: ")[2].strip() for log in logs]
    return "\n".join(f"Error: {message}" for message in dict.fromkeys(messages) if message)
