"""The last lines of a run."""

import gc
import threading
import time
from pathlib import Path

from tachogram.datasets.states import dataset_states, dataset_warnings

STARTED_S = time.time()


def _is_new(path: Path) -> bool:
    return path.is_file() and path.stat().st_mtime >= STARTED_S - 1


def after_success(summary: str, measured_folders: list[str]) -> str:
    """The summary if this run wrote it, and otherwise what must be said of the records."""
    if _is_new(Path(summary)):
        return "\n" + Path(summary).read_text(encoding="utf-8").rstrip()
    states = dataset_states(map(Path, measured_folders))
    return "\n".join([*dataset_warnings(states), "The tables and figures are in results/."])


def after_failure(failed_rules: list[str], was_interrupted: bool = False) -> str:
    """The messages of this run's failed jobs."""
    if was_interrupted:
        return "The run was interrupted. Finished work is kept, so run it again to continue."
    logs = filter(_is_new, sorted(Path("work/logs").rglob("*.log")))
    texts = [f"\n{log.read_text(encoding='utf-8', errors='replace')}" for log in logs]
    messages = dict.fromkeys(
        filter(None, (text.partition("\nError: ")[2].strip() for text in texts))
    )
    lines = [f"Error: {message}" for message in messages]
    if failed_rules and not lines:
        lines.append(
            f"Error: {', '.join(dict.fromkeys(failed_rules))} failed. If no cause is named above, "
            "the system stopped it, most often for lack of memory. Try fewer --cores."
        )
    return "\n".join([*lines, "The run stopped. Its full log is in .snakemake/log/."])


def hasten_exit() -> None:
    """Spare Snakemake a last search for cycles, and a second's wait for its scheduler's timers."""
    gc.freeze()
    for thread in threading.enumerate():
        if isinstance(thread, threading.Timer):
            thread.cancel()
